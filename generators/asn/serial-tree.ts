import {
  CLOCK,
  input,
  inputBit,
  type Module,
  output,
  outputBit,
  RESET,
  registered,
  type TimedModule,
} from "../core/module.js";
import { ceilLog2 } from "../math/bits.js";
import { delayLine } from "../parts/delay.js";

/** Unsigned words, summed as two halves and one bit-serial adder. `count` is at least 2. */
function subtree(count: number, known: Map<number, Module>): Module {
  const made = known.get(count);
  if (made) return made;
  const levels = ceilLog2(count);
  const half = (name: string, first: number, size: number): object => {
    const own = ceilLog2(size);
    // A shallower half ends a level early, and waits for the other.
    const wait = own < levels - 1 && delayLine(own + 1, 1);
    const tree = size > 1 && subtree(size, known);
    return { name, first, size, levels: own, tree, wait, sum: wait ? `${name}_early` : name };
  };
  const lower = Math.ceil(count / 2);
  const module: Module = {
    role: `sum${count}`,
    summary: `adds ${count} unsigned bit-serial words; latency ${levels}.`,
    ports: [
      CLOCK,
      RESET,
      input("valid", levels, "bit l: a beat enters level l of the tree"),
      input("last", levels, "bit l: that beat ends its word"),
      input("x", count),
      registered(outputBit("y")),
      registered(output("y_high", levels, "with the last bit of y, the bits above it")),
    ],
    template: "asn/serial-subtree",
    view: {
      levels,
      level: levels - 1,
      halves: [half("lower", 0, lower), half("upper", lower, count - lower)],
    },
  };
  known.set(count, module);
  return module;
}

/**
 * The ASN's tree of one-bit adders. The carries that remain after a word's last bit are summed
 * beside it, so no cycle goes on flushing them and words of any length follow back to back.
 */
export function serialTree(operands: number, signed: boolean): TimedModule {
  const levels = ceilLog2(operands);
  return {
    role: "tree",
    summary: [
      `the exact sum of ${operands} ${signed ? "signed" : "unsigned"} bit-serial words, lowest bit first.`,
      `One bit of every word a cycle, words back to back; latency ${levels}.`,
    ].join("\n"),
    ports: [
      CLOCK,
      RESET,
      inputBit("in_valid"),
      inputBit("in_last", "the words' top bit"),
      input("x", operands, "one bit of each word"),
      input("enable", operands, "a word whose bit is low counts as zero"),
      outputBit("out_valid"),
      outputBit("out_last"),
      outputBit("y", "one bit of the sum"),
      ...(levels > 0 ? [output("y_high", levels, "with out_last, the sum's bits above y")] : []),
    ],
    template: "asn/serial-tree",
    view: { operands, signed, levels, adders: levels > 0 && subtree(operands, new Map()) },
    latency: levels,
  };
}
