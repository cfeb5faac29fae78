// The parts that all elements share.
import {
  CLOCK,
  input,
  inputBit,
  type Module,
  output,
  outputBit,
  type Port,
  RESET,
  registered,
} from "../../core/module.js";
import { indexWidth, widthOf } from "../../math/bits.js";
import { delayLine, validLine } from "../../parts/delay.js";
import { intersectionStrobes } from "./element.js";
import { type AsnPlan, DECAY_WIDTH, RATE_WIDTH } from "./plan.js";

const START = inputBit("start", "an iteration's inputs are taken");

/** The bits that number a place in a weight or a trace: at least those of a place in a bus word. */
export function placeWidth({ weightWidth, traceWidth }: AsnPlan): number {
  return Math.max(5, indexWidth(Math.max(weightWidth, traceWidth)));
}

export function sequencer(plan: AsnPlan): Module {
  const { sumCycles, droppedBits, weightWidth, traceWidth, levels } = plan;
  const strobe = (name: string, summary?: string): Port => registered(outputBit(name, summary));
  return {
    role: "sequencer",
    summary: `times an iteration: ${sumCycles} cycles to sum, ${droppedBits} + rate to drop bits, ${weightWidth} to update.`,
    ports: [
      CLOCK,
      RESET,
      inputBit("in_valid"),
      outputBit("in_ready"),
      strobe("out_valid"),
      inputBit("pause"),
      input("rate", RATE_WIDTH),
      inputBit("decay_due", "this iteration halves the traces"),
      input("threshold_low", sumCycles),
      inputBit("bus_waits", "a bus access goes before the next iteration"),
      inputBit("begin_turn", "turn the weights or the traces once, for the bus"),
      inputBit("is_trace"),
      outputBit("idle"),
      outputBit("turning"),
      output("place", placeWidth(plan), "the bit that is passing in that turn"),
      { ...START, direction: "output" },
      ...(plan.hasGenerator ? [outputBit("clearing", "follows reset")] : []),
      ...intersectionStrobes(plan).map(({ name, summary }) =>
        (name === "weight_top" ? outputBit : strobe)(name, summary),
      ),
      strobe("sum_last", "the products' last bit"),
      strobe("zeroing", "every register that shifts takes a zero"),
      strobe("trace_add", "the inputs of the iteration before join the traces"),
      strobe("z_subtract", "a bit of the payoff's change is made"),
      strobe("z_top", "its top bit"),
      outputBit("noise_step", "this and the next two keep pace with the trees' outputs"),
      outputBit("threshold_bit"),
      outputBit("decide", "the sums' last bit"),
    ],
    template: "asn/sequencer",
    view: {
      ...plan,
      rateWidth: RATE_WIDTH,
      countWidth: widthOf(droppedBits + 2 ** RATE_WIDTH),
      placeWidth: placeWidth(plan),
      sumIndexWidth: indexWidth(sumCycles),
      clearCycles: Math.max(weightWidth, traceWidth),
      strobeLine: validLine(levels),
      bitLine: delayLine(1, levels),
    },
  };
}

export function inputBuffer({ xWidth }: AsnPlan): Module {
  return {
    role: "input_buffer",
    summary: "turns one input, and its value in the iteration before, into bit streams.",
    ports: [
      CLOCK,
      START,
      inputBit("trace_add"),
      input("x", xWidth),
      input("last_x", xWidth),
      outputBit("x_bit", "from the cycle after start; then zeros"),
      outputBit("last_x_bit", "while trace_add is high"),
    ],
    template: "asn/input-buffer",
    view: { xWidth },
  };
}

export function zDifference(plan: AsnPlan): Module {
  return {
    role: "z_difference",
    summary: "the payoff's change, z - last_z, as a sign and a bit-serial size.",
    ports: [
      CLOCK,
      START,
      input("z", plan.zWidth),
      input("last_z", plan.zWidth),
      inputBit("z_subtract"),
      inputBit("z_top"),
      inputBit("send", "the next bit of the size is due"),
      registered(outputBit("change")),
      registered(outputBit("worse", "the change is negative")),
    ],
    template: "asn/z-difference",
    view: plan,
  };
}

export const decayCounter: Module = {
  role: "decay_counter",
  summary: "marks one iteration in every decay + 1 for halving the traces.",
  ports: [
    CLOCK,
    RESET,
    inputBit("step", "an iteration has done with decay_due"),
    input("decay", DECAY_WIDTH),
    inputBit("load_decay_count"),
    input("value", DECAY_WIDTH),
    registered(output("decay_count", DECAY_WIDTH)),
    outputBit("decay_due"),
  ],
  template: "asn/decay-counter",
  view: { width: DECAY_WIDTH },
};
