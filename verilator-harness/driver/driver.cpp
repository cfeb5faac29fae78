#include "driver.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <iterator>

namespace gatewright {
namespace {

constexpr Word NO_PORT = 0xff;
enum Command : Word { RESET = 1, FEED = 2 };
enum Frame : Word { ANSWER = 1, ALIVE = 2 };

FILE* answers() {
  static FILE* const file = fdopen(3, "wb");
  if (!file) std::exit(70);
  return file;
}

void readWords(Word* words, size_t count) {
  if (std::fread(words, sizeof(Word), count, stdin) != count) std::exit(70);
}

Word readWord() {
  Word word;
  readWords(&word, 1);
  return word;
}

void writeWords(const std::vector<Word>& words) {
  if (words.empty()) return;
  if (std::fwrite(words.data(), sizeof(Word), words.size(), answers()) != words.size()) std::exit(70);
}

void readBus(Bus& bus) {
  const size_t count = readWord();
  bus.payloadPorts = readWord();
  size_t offset = 0;
  for (size_t port = 0; port < count; port++) {
    const size_t width = readWord();
    const size_t words = (width + 63) / 64;
    bus.ports.push_back({offset, words, ~Word{0} >> (words * 64 - width)});
    offset += words;
    if (port < bus.payloadPorts) bus.payloadWords = offset;
  }
  bus.value.resize(offset);
  bus.unknown.resize(offset);
}

}  // namespace

Driver::Driver() : lastWord_(std::chrono::steady_clock::now()) {
  randomState_ = seed = readWord();
  readBus(in);
  readBus(out);
  isStream_ = readWord();
  for (Word* field : {&resetPort_, &resetLevel_, &quietPorts_, &patience_, &inValid_, &inReady_,
                      &outValid_, &outReady_}) {
    *field = readWord();
  }
  monitors_.resize(readWord());
  for (Monitor& monitor : monitors_) {
    for (Word* field : {&monitor.valid, &monitor.ready, &monitor.payload}) *field = readWord();
  }
}

bool Driver::drive() {
  while (!busy_ || commandIsDone()) {
    if (busy_ || fault_ != Fault::None) answer();
    if (fault_ != Fault::None || !readCommand()) return false;
  }
  if (isStream_ && !resetting_) {
    driveStream();
  } else if (next_ < stepCount_) {
    driveStep(currentStep());
  } else {
    for (size_t port = 0; port < in.ports.size(); port++) {
      if (quietPorts_ >> port & 1) setInput(port, false);
      else driveUndefined(port);
    }
  }
  setInput(resetPort_, resetting_ == bool(resetLevel_));
  return true;
}

bool Driver::readCommand() {
  Word command;
  if (std::fread(&command, sizeof command, 1, stdin) != 1) return false;
  busy_ = true;
  resetting_ = command == RESET;
  next_ = stepCount_ = 0;
  if (resetting_) {
    owed_ = waited_ = 0;
    offering_ = sawValid_ = false;
    for (Monitor& monitor : monitors_) monitor.waiting = false;
    return true;
  }
  stepCount_ = readWord();
  owed_ += readWord();
  stressed_ = readWord();
  draining_ = readWord();
  idleLeft_ = readWord();
  const Word limit = readWord();
  stopAt_ = limit ? cycle_ + limit : ~Word{0};
  steps_.resize(stepCount_ * (2 + in.payloadWords));
  readWords(steps_.data(), steps_.size());
  return true;
}

bool Driver::commandIsDone() const {
  if (fault_ != Fault::None) return true;
  if (resetting_) return false;
  if (cycle_ >= stopAt_) return true;
  return next_ == stepCount_ && !(draining_ && owed_) && !idleLeft_;
}

// Traffic changes its mood now and then, so that queues both fill and run dry.
void Driver::choosePace() {
  static const struct {
    unsigned gap, stall;
  } paces[] = {{0, 0}, {30, 30}, {0, 50}, {50, 0}, {0, 90}, {90, 0}, {10, 10}, {0, 100}, {100, 0}};
  const auto pace = paces[random() % std::size(paces)];
  gapPercent_ = pace.gap;
  stallPercent_ = pace.stall;
  readyFollowsValid_ = chance(25);
  paceLeft_ = 4 + random() % (pace.gap == 100 || pace.stall == 100 ? 64 : 200);
}

void Driver::driveStream() {
  if (stressed_ && paceLeft_-- == 0) choosePace();
  offering_ = offering_ || (next_ < stepCount_ && !(stressed_ && chance(gapPercent_)));
  if (offering_) driveStep(currentStep());
  else for (size_t port = 0; port < in.payloadPorts; port++) driveUndefined(port);
  setInput(inValid_, offering_);
  const bool stalls = stressed_ && (chance(stallPercent_) || (readyFollowsValid_ && !sawValid_));
  setInput(outReady_, !stalls);
}

// A step is: the ports that it drives and the port that it waits for; its cycles; its payload.
void Driver::driveStep(const Word* step) {
  std::copy_n(step + 2, in.payloadWords, in.value.begin());
  std::fill_n(in.unknown.begin(), in.payloadWords, 0);
  for (size_t port = 0; port < in.payloadPorts; port++) {
    if (step[0] >> port & 1) continue;
    if (quietPorts_ >> port & 1) setInput(port, false);
    else driveUndefined(port);
  }
}

// X in a four-state simulator, and noise in a two-state one.
void Driver::driveUndefined(size_t port) {
  const Bus::Port& place = in.ports[port];
  for (size_t word = place.offset; word < place.offset + place.words; word++) {
    in.value[word] = random();
    in.unknown[word] = ~Word{0};
  }
}

void Driver::setInput(Word port, bool level) {
  if (port == NO_PORT) return;
  const Bus::Port& place = in.ports[port];
  std::fill_n(&in.value[place.offset], place.words, 0);
  std::fill_n(&in.unknown[place.offset], place.words, 0);
  in.value[place.offset] = level;
}

void Driver::sample() {
  for (const Bus::Port& port : out.ports) {
    out.value[port.offset + port.words - 1] &= port.topMask;
    out.unknown[port.offset + port.words - 1] &= port.topMask;
  }
  if (resetting_) {
    checkReset();
    resetting_ = busy_ = false;
  } else {
    if (idleLeft_ && next_ == stepCount_ && !owed_) idleLeft_--;
    for (Monitor& monitor : monitors_) checkMonitor(monitor);
    if (isStream_) sampleStream();
    else if (next_ < stepCount_) sampleStep();
  }
  if (fault_ == Fault::None) cycle_++;
  showLife();
}

// An asynchronous reset acts before the clock edge. A two-state simulator may miss the first one's fall.
void Driver::checkReset() {
  if (resetLevel_ || cycle_ == 0) return;
  if (isStream_ && isHigh(outValid_)) fail(Fault::ValidInReset, outValid_);
  for (const Monitor& monitor : monitors_) {
    if (isHigh(monitor.valid)) fail(Fault::ValidInReset, monitor.valid);
  }
}

void Driver::sampleStream() {
  waited_++;
  const bool canTake = inReady_ == NO_PORT || isHigh(inReady_);
  if (offering_ && canTake) {
    accepted_.push_back(cycle_);
    next_++;
    offering_ = false;
    waited_ = 0;
  }
  sawValid_ = isHigh(outValid_);
  if (sawValid_ && !owed_) return fail(Fault::ExtraOutput, outValid_);
  if (sawValid_ && (outReady_ == NO_PORT || in.value[in.ports[outReady_].offset])) {
    recordReply();
    sawValid_ = false;
    waited_ = 0;
  }
  // Cycles that the driver itself wastes are not held against the design.
  const bool heldBack = sawValid_ || (next_ < stepCount_ && !offering_) || (!owed_ && !offering_);
  if (heldBack && waited_) waited_--;
  if (waited_ > patience_) fail(Fault::Hang, offering_ && !canTake ? inReady_ : outValid_);
}

void Driver::sampleStep() {
  const Word* step = currentStep();
  const Word until = step[0] >> 32;
  if (waited_++ == 0) accepted_.push_back(cycle_);
  const bool timeIsUp = waited_ >= step[1];
  if (until == NO_PORT ? timeIsUp : isHigh(until)) {
    recordReply();
    next_++;
    waited_ = 0;
  } else if (timeIsUp) {
    fail(Fault::Hang, until);
  }
}

void Driver::checkMonitor(Monitor& monitor) {
  const bool valid = isHigh(monitor.valid);
  if (monitor.waiting && !valid) return fail(Fault::DroppedValid, monitor.valid);
  if (!valid) return;
  const Word unknown = unknownPorts();
  for (size_t port = 0; port < out.ports.size(); port++) {
    if (!(monitor.payload >> port & 1)) continue;
    if (unknown >> port & 1) return fail(Fault::Unknown, port);
    const Bus::Port& place = out.ports[port];
    const auto now = out.value.begin() + place.offset;
    if (monitor.waiting && !std::equal(now, now + place.words, &monitor.held[place.offset])) {
      return fail(Fault::ChangedPayload, port);
    }
  }
  monitor.waiting = !(in.value[in.ports[monitor.ready].offset] & 1);
  if (monitor.waiting) monitor.held = out.value;
}

bool Driver::isHigh(Word port) {
  const size_t offset = out.ports[port].offset;
  if (!(out.unknown[offset] & 1)) return out.value[offset] & 1;
  fail(Fault::Unknown, port);
  return false;
}

Word Driver::unknownPorts() const {
  Word ports = 0;
  for (size_t port = 0; port < out.ports.size(); port++) {
    const auto first = out.unknown.begin() + out.ports[port].offset;
    const auto isSet = [](Word word) { return word != 0; };
    if (std::any_of(first, first + out.ports[port].words, isSet)) ports |= Word{1} << port;
  }
  return ports;
}

void Driver::recordReply() {
  replies_.push_back(cycle_);
  replies_.push_back(unknownPorts());
  replies_.insert(replies_.end(), out.value.begin(), out.value.begin() + out.payloadWords);
  owed_--;
}

void Driver::fail(Fault fault, Word port) {
  if (fault_ != Fault::None) return;
  fault_ = fault;
  faultPort_ = port;
}

void Driver::answer() {
  writeWords({ANSWER, cycle_, Word(fault_), faultPort_, accepted_.size(), replies_.size()});
  writeWords(accepted_);
  writeWords(replies_);
  std::fflush(answers());
  accepted_.clear();
  replies_.clear();
  busy_ = false;
}

// Silence means that simulated time has stopped, and Node then ends the process.
void Driver::showLife() {
  const auto now = std::chrono::steady_clock::now();
  if (now - lastWord_ < std::chrono::milliseconds(250)) return;
  lastWord_ = now;
  writeWords({ALIVE, cycle_, 0, 0, 0, 0});
  if (std::fflush(answers())) std::exit(70);
}

// SplitMix64.
Word Driver::random() {
  Word mixed = randomState_ += 0x9e3779b97f4a7c15;
  mixed = (mixed ^ mixed >> 30) * 0xbf58476d1ce4e5b9;
  mixed = (mixed ^ mixed >> 27) * 0x94d049bb133111eb;
  return mixed ^ mixed >> 31;
}

}  // namespace gatewright
