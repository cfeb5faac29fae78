import { defineBlock } from "../core/block.js";
import { at, indices } from "../core/lists.js";
import {
  CLOCK,
  input,
  inputBit,
  output,
  outputBit,
  RESET,
  registered,
  type TimedModule,
} from "../core/module.js";
import { integer } from "../core/parameters.js";
import { ones, widthOf } from "../math/bits.js";
import { sumOf } from "../parts/bit-heap.js";
import { Datapath } from "../parts/datapath/datapath.js";
import { schedule } from "../parts/datapath/schedule.js";
import { bits, resize, unsignedBounds } from "../parts/datapath/value.js";
import { delayLine, validLine } from "../parts/delay.js";

export interface CarryShape {
  readonly lanes: number;
  readonly wordWidth: number;
  readonly digitWidth: number;
}

/** What lies above the last digit is below (2^wordWidth - 1) / (2^digitWidth - 1) in any frame. */
export function carryWidthOf({ wordWidth, digitWidth }: CarryShape): number {
  return widthOf((ones(wordWidth) - 1n) / ones(digitWidth));
}

function planGroupSum(shape: CarryShape, size: number): Datapath {
  const { wordWidth, digitWidth } = shape;
  const path = new Datapath(
    "group_sum",
    `sum = the words, each ${digitWidth} bits above the last.`,
  );
  const words = path.input("words", unsignedBounds(size * wordWidth));
  const terms = indices(size).map((lane) => ({
    value: bits(words, lane * wordWidth, wordWidth),
    shift: lane * digitWidth,
  }));
  const sum = sumOf(path, "total", terms, { comment: "Neighbouring words overlap, and add up." });
  path.output("sum", resize(sum, size * digitWidth + carryWidthOf(shape)));
  return path;
}

/**
 * Lanes are grouped so that a group's digits are as wide as its overflow. Adding each overflow to
 * the next group then leaves carries of one bit, which is all that the look-ahead can take.
 */
function planGroups(shape: CarryShape): { first: number; count: number; size: number }[] {
  const size = Math.ceil(carryWidthOf(shape) / shape.digitWidth);
  const count = Math.floor(shape.lanes / size);
  if (count < 2) return [{ first: 0, count: 1, size: shape.lanes }];
  const rest = shape.lanes % size;
  if (rest === 0) return [{ first: 0, count, size }];
  return [
    { first: 0, count: count - 1, size },
    { first: count - 1, count: 1, size: size + rest },
  ];
}

function planBody(shape: CarryShape): Pick<TimedModule, "template" | "view" | "latency"> {
  const { wordWidth, digitWidth } = shape;
  if (wordWidth <= digitWidth) {
    const view = { ...shape, valid: validLine(1), last: delayLine(1, 1) };
    return { template: "bigint/carry-free", view, latency: 1 };
  }
  const groups = planGroups(shape);
  const paths = groups.map(({ size }) => planGroupSum(shape, size));
  const summing = Math.max(...paths.map((path) => path.levels));
  const runs = groups.map((run, index) => ({
    ...run,
    label: index === 0 ? "g_group" : "g_top_group",
    end: run.first + run.count,
    wordBits: run.size * wordWidth,
    digitBits: run.size * digitWidth,
    adder: schedule(at(paths, index), summing),
  }));
  const groupCount = at(runs, -1).end;
  const resolving = groupCount === 1 ? 1 : 3;
  return {
    template: groupCount === 1 ? "bigint/carry-accumulator" : "bigint/carry-look-ahead",
    view: {
      runs,
      group: at(runs, 0),
      groupCount,
      carryWidth: carryWidthOf(shape),
      validToSum: validLine(summing),
      lastToSum: delayLine(1, summing),
      validToOutput: validLine(resolving),
      lastToOutput: delayLine(1, resolving),
    },
    latency: summing + resolving,
  };
}

/** Turns frames of overlapping words into digits, a whole beat every cycle. */
export function planCarryResolver(shape: CarryShape): TimedModule {
  const { lanes, wordWidth, digitWidth } = shape;
  const body = planBody(shape);
  const carry = output("carry", carryWidthOf(shape), "what lies above the frame's digits so far");
  return {
    ...body,
    role: "carry_resolver",
    summary:
      `the ${digitWidth}-bit digits of the sum of words[i] * 2^(${digitWidth}*i) over a frame.\n` +
      `${lanes} words a cycle, frames back to back; latency ${body.latency}.`,
    ports: [
      CLOCK,
      RESET,
      inputBit("in_valid"),
      inputBit("in_last", "the frame's last beat"),
      input("words", lanes * wordWidth, `${wordWidth} bits each, least significant first`),
      outputBit("out_valid"),
      outputBit("out_last"),
      registered(output("digits", lanes * digitWidth)),
      wordWidth > digitWidth ? registered(carry) : carry,
    ],
  };
}

export const carryResolver = defineBlock({
  name: "carry-resolver",
  summary: "Turns a stream of overlapping words into the digits of their sum, with look-ahead",
  kind: "pipeline",
  parameters: {
    lanes: integer({ summary: "Words in a beat", default: 16, min: 1, max: 1024 }),
    wordWidth: integer({ summary: "Bits in a word", default: 64, min: 1, max: 512 }),
    digitWidth: integer({
      summary: "Bits in a digit: how far each word lies above the one before",
      default: 24,
      min: 1,
      max: 512,
    }),
  },
  build(params) {
    const top = planCarryResolver(params);
    return {
      top,
      facts: { latency: top.latency },
      notes: [
        "A frame is any number of beats, least significant first, and ends with `in_last`. Fill a short last beat with zeros. The next frame may start in the next cycle.",
        "With `out_last`, the frame's sum is its digits with `carry` above them.",
      ],
    };
  },
});
