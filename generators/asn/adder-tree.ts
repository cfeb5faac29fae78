import { defineBlock, type Hardware } from "../core/block.js";
import { refuse } from "../core/errors.js";
import { at, indices } from "../core/lists.js";
import { choice, integer, toggle } from "../core/parameters.js";
import { pow2 } from "../math/bits.js";
import { sumOf } from "../parts/bit-heap.js";
import { Datapath } from "../parts/datapath/datapath.js";
import { latencyParameter, schedulePipeline } from "../parts/datapath/schedule.js";
import { bits, unsignedBounds } from "../parts/datapath/value.js";
import { splitSum } from "../parts/split-sum.js";
import { serialTree } from "./serial-tree.js";

/** Longer sums are built from halves, which keeps each module to a page. */
const MOST_IN_ONE_MODULE = 16;
const WIDEST_PORT = 2 ** 20;

/** y = the sum of the words of x. */
function planParallelTree(operands: number, width: number, signed: boolean): Datapath {
  const bounds = signed
    ? { min: -pow2(width - 1), max: pow2(width - 1) - 1n }
    : unsignedBounds(width);
  const words = `${signed ? "signed" : "unsigned"} ${width}-bit words`;
  return splitSum(operands, {
    itemWidth: width,
    mostItems: MOST_IN_ONE_MODULE,
    start: (count) => new Datapath(`sum${count}`, `y is the exact sum of x's ${count} ${words}.`),
    leaf(path, count) {
      const x = path.input("x", unsignedBounds(count * width));
      const terms = indices(count).map((index) => ({
        value: { ...bits(x, index * width, width), ...bounds },
      }));
      return sumOf(path, "tree", terms, { comment: "Each sum is wide enough never to overflow." });
    },
  });
}

function serialHardware(operands: number, width: number, signed: boolean): Hardware {
  const top = serialTree(operands, signed);
  const high = `, and \`y_high\` holds its other ${top.latency} while \`out_last\` is high`;
  return {
    top,
    facts: { latency: top.latency, sumWidth: width + top.latency },
    notes: [
      `A word is ${width} beats, lowest bit first, with \`in_last\` on its top bit. \`y\` gives the sum's low ${width} bits in the same way${operands > 1 ? high : ""}.`,
      "Hold `enable` for the whole word. The next word may start on the next cycle, and `in_valid` may drop between any two beats.",
    ],
  };
}

export const adderTree = defineBlock({
  name: "adder-tree",
  summary: "Exact sum of many operands, word-parallel or bit-serial",
  kind: "pipeline",
  parameters: {
    operands: integer({ summary: "Words added", default: 16, min: 1, max: 16384 }),
    width: integer({ summary: "Bits in each word", default: 20, min: 1, max: 4096 }),
    signed: toggle("The words and their sum are in two's complement"),
    style: choice("Whole words each cycle, or one bit of each word", ["parallel", "serial"]),
    latency: latencyParameter,
  },
  build({ operands, width, signed, style, latency }) {
    if (style === "serial") {
      if (latency !== undefined) {
        refuse(
          "latency",
          `latency = ${latency} cannot be set on the serial tree, which has one register a level.`,
          "Leave --latency out, or use --style parallel.",
        );
      }
      return serialHardware(operands, width, signed);
    }
    if (operands * width > WIDEST_PORT) {
      refuse(
        "operands",
        `operands = ${operands} of ${width} bits make x wider than ${WIDEST_PORT} bits.`,
        `Use --operands ${Math.floor(WIDEST_PORT / width)}, or --style serial.`,
      );
    }
    const path = planParallelTree(operands, width, signed);
    const top = schedulePipeline(path, latency);
    return { top, facts: { latency: top.latency, sumWidth: at(path.outputs, 0).value.width } };
  },
});
