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
import { indexWidth } from "../../math/bits.js";
import { serialTree } from "../serial-tree.js";
import type { AsnPlan } from "./plan.js";
import { WORD_BITS } from "./register-map.js";

/** The sequencer's lines to every intersection. */
export function intersectionStrobes({ saturate }: AsnPlan): Port[] {
  return [
    inputBit("summing", "the shift-adder makes weight * x"),
    inputBit("flush", "empties the shift-adder"),
    inputBit("learning", "the shift-adder makes trace * change"),
    inputBit("weight_shift"),
    inputBit("trace_shift"),
    ...(saturate
      ? [
          inputBit("weight_top", "the weight's top bit is being added"),
          inputBit("trace_top", "the trace's top bit is being added"),
        ]
      : []),
  ];
}

const CHANGE = [
  inputBit("change", "the size of the payoff's change, lowest bit first"),
  inputBit("worse", "the payoff fell"),
];

function shiftAdder(width: number): Module {
  return {
    role: "shift_adder",
    summary:
      "a row of one-bit adders that adds an operand and shifts right each cycle.\nGating the operand with a multiplier's bits gives the product, lowest bit first.",
    ports: [
      CLOCK,
      inputBit("flush", "empties it after this cycle"),
      inputBit("sign_extend", "the operand is signed"),
      input("operand", width),
      outputBit("product"),
    ],
    template: "asn/shift-adder",
    view: { width },
  };
}

function intersection(plan: AsnPlan): Module {
  const width = Math.max(plan.weightWidth, plan.traceWidth);
  return {
    role: "intersection",
    summary: "one weight and its trace, in shift registers that share a multiplier.",
    ports: [
      CLOCK,
      ...intersectionStrobes(plan),
      ...CHANGE,
      inputBit("x", "the input, lowest bit first"),
      inputBit("credit", "added to the trace as it turns"),
      inputBit("load", "the register that shifts takes load_bit"),
      inputBit("load_bit"),
      outputBit("product"),
      outputBit("weight_bit"),
      outputBit("trace_bit"),
    ],
    template: "asn/intersection",
    view: { ...plan, width, shiftAdder: shiftAdder(width) },
  };
}

function noiseSourcePorts(plan: AsnPlan): Port[] {
  if (!plan.hasGenerator) return [inputBit("start"), input("noise", plan.noiseWidth)];
  return [
    inputBit("clearing", "the generator takes its seed"),
    input("seed", WORD_BITS),
    inputBit("load_noise", "the generator takes bus_data"),
    input("bus_data", WORD_BITS),
    output("noise_state", WORD_BITS),
  ];
}

const NOISE_STEP = inputBit("noise_step", "a bit of noise is used");

function noiseSource(plan: AsnPlan): Module {
  return {
    role: plan.hasGenerator ? "noise_generator" : "noise_buffer",
    summary: plan.hasGenerator
      ? "a linear-feedback shift register of period 2^32 - 1."
      : "holds the noise from the pins, and gives it lowest bit first.",
    ports: [CLOCK, NOISE_STEP, ...noiseSourcePorts(plan), outputBit("noise_bit")],
    template: "asn/noise-source",
    view: plan,
  };
}

const SUM_VALID = inputBit("valid", "a bit of the sum is here");

function noiseAdder(plan: AsnPlan): Module {
  const { levels } = plan;
  return {
    role: "noise_adder",
    summary: "adds signed noise to a bit-serial sum whose high bits come with its last.",
    ports: [
      CLOCK,
      SUM_VALID,
      inputBit("noise_off"),
      NOISE_STEP,
      inputBit("noise_bit"),
      inputBit("sum_bit"),
      input("sum_high", levels + 1),
      outputBit("total_bit"),
      output("total_high", levels + 1),
    ],
    template: "asn/noise-adder",
    view: plan,
  };
}

function comparator({ levels }: AsnPlan): Module {
  return {
    role: "comparator",
    summary: "compares a signed bit-serial sum with the threshold.",
    ports: [
      CLOCK,
      SUM_VALID,
      inputBit("total_bit"),
      input("total_high", levels + 1),
      inputBit("threshold_bit"),
      input("threshold_high", levels + 1),
      outputBit("above", "with the last bit: the sum exceeds the threshold"),
    ],
    template: "asn/comparator",
    view: {},
  };
}

export function element(plan: AsnPlan): Module {
  const { inputs, levels } = plan;
  return {
    role: "element",
    summary: `one output: ${inputs} intersections, their adder tree, noise and the threshold.`,
    ports: [
      CLOCK,
      RESET,
      ...intersectionStrobes(plan),
      inputBit("sum_last", "the products' last bit"),
      ...CHANGE,
      input("x_bits", inputs, "one bit of each input"),
      input("last_x_bits", inputs, "one bit of each input of the iteration before"),
      inputBit("eligible", "last_x_bits are added to the traces"),
      input("enable", inputs),
      inputBit("noise_off"),
      inputBit("raw_sum"),
      NOISE_STEP,
      ...noiseSourcePorts(plan),
      inputBit("threshold_bit"),
      input("threshold_high", levels + 1),
      outputBit("above", "the decision, in the cycle of the sum's last bit"),
      registered(output("sum", plan.sumWidth)),
      input("load", inputs, "the intersections that take load_bit"),
      inputBit("load_bit"),
      input("input_index", indexWidth(inputs), "the intersection to read"),
      inputBit("is_trace", "its trace, not its weight"),
      registered(outputBit("read_bit", "that register's lowest bit, a cycle later")),
    ],
    template: "asn/element",
    view: {
      ...plan,
      intersection: intersection(plan),
      tree: serialTree(inputs, true),
      noiseSource: noiseSource(plan),
      noiseAdder: noiseAdder(plan),
      comparator: comparator(plan),
    },
  };
}
