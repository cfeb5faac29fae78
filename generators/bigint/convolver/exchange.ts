import { chunks, indices } from "../../core/lists.js";
import { CLOCK, input, output, type TimedModule } from "../../core/module.js";
import { slice } from "../../core/verilog.js";
import { delayLine } from "../../parts/delay.js";
import { type Lanes, laneMux } from "../../parts/lane-mux.js";

/** Exchanges lanes by `count` bits of their numbers, from bit `low` up. */
function exchangeStep(role: string, lanes: Lanes, low: number, count: number): TimedModule {
  return laneMux({
    role,
    summary: `lane l takes lane l ^ ${low > 0 ? `(select << ${low})` : "select"}.`,
    lanes,
    selectWidth: count,
    wirings: indices(2 ** count - 1).map((index) => {
      const mask = (index + 1) << low;
      return { name: `xor${mask}`, source: `lane ^ ${mask}` };
    }),
    isRegistered: true,
  });
}

/** Lane l takes lane l ^ select. That is its own inverse, so it leads both to the banks and back. */
export function laneExchange(lanes: Lanes): TimedModule {
  const pairs = chunks(indices(lanes.laneBits), 2);
  if (pairs.length === 1) return exchangeStep("exchange", lanes, 0, lanes.laneBits);
  const bits = 2 ** lanes.laneBits * lanes.width;
  return {
    role: "exchange",
    summary: `lane l takes lane l ^ select.\nLatency ${pairs.length}.`,
    ports: [CLOCK, input("select", lanes.laneBits), input("d", bits), output("q", bits)],
    template: "bigint/convolver/exchange",
    view: {
      bits,
      steps: pairs.map(({ length }, step) => ({
        select: slice("select", 2 * step, length),
        selectWidth: length,
        mux: exchangeStep(`exchange_step${step}`, lanes, 2 * step, length),
        delay: step > 0 && delayLine(length, step),
      })),
    },
    latency: pairs.length,
  };
}
