// Plays Node's stimulus on a design's pins, a cycle at a time, for either simulator.
// Commands arrive on standard input and answers leave on descriptor 3, so a $display cannot
// disturb them. Both are 64-bit little-endian words; ../wire-format.ts is the other end.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace gatewright {

using Word = uint64_t;

// All the ports of one direction, each from a word boundary.
struct Bus {
  struct Port {
    size_t offset;
    size_t words;
    Word topMask;
  };
  std::vector<Port> ports;
  std::vector<Word> value;
  // Set where a bit is X or Z. A two-state simulator leaves it zero on outputs.
  std::vector<Word> unknown;
  // The first ports are data that Node packs; the rest are the driver's own handshake and reset.
  size_t payloadPorts = 0;
  size_t payloadWords = 0;
};

class Driver {
 public:
  Driver();
  // Sets `in` for the next cycle. False when Node has no more to say.
  bool drive();
  // Reads `out`, which the simulator has filled just before the clock edge.
  void sample();

  Bus in, out;
  Word seed = 0;

 private:
  enum class Fault : Word {
    None, Hang, ExtraOutput, Unknown, DroppedValid, ChangedPayload, ValidInReset
  };

  // An outgoing valid/ready channel, held to the AXI rules on every cycle.
  struct Monitor {
    Word valid, ready, payload;
    bool waiting = false;
    std::vector<Word> held;
  };

  bool readCommand();
  bool commandIsDone() const;
  void driveStream();
  void driveStep(const Word* step);
  void driveUndefined(size_t port);
  void setInput(Word port, bool level);
  void choosePace();
  void checkReset();
  void sampleStream();
  void sampleStep();
  void checkMonitor(Monitor& monitor);
  bool isHigh(Word port);
  Word unknownPorts() const;
  void recordReply();
  void fail(Fault fault, Word port);
  void answer();
  void showLife();
  Word random();
  bool chance(unsigned percent) { return percent && random() % 100 < percent; }
  const Word* currentStep() const { return &steps_[next_ * (2 + in.payloadWords)]; }

  // From the set-up message.
  bool isStream_;
  Word resetPort_, resetLevel_, quietPorts_, patience_;
  Word inValid_, inReady_, outValid_, outReady_;
  std::vector<Monitor> monitors_;

  // The command in hand.
  bool busy_ = false, resetting_ = false, stressed_ = false, draining_ = false;
  std::vector<Word> steps_;
  size_t stepCount_ = 0, next_ = 0;
  Word stopAt_ = 0, idleLeft_ = 0;

  Word cycle_ = 0, owed_ = 0, waited_ = 0, randomState_ = 0;
  bool offering_ = false, sawValid_ = false;
  unsigned gapPercent_ = 0, stallPercent_ = 0, paceLeft_ = 0;
  bool readyFollowsValid_ = false;

  std::vector<Word> accepted_, replies_;
  Fault fault_ = Fault::None;
  Word faultPort_ = 0;
  std::chrono::steady_clock::time_point lastWord_;
};

}  // namespace gatewright
