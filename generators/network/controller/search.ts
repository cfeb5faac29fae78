import { indices } from "../../core/lists.js";
import { CLOCK, input, inputBit, type Module, output, RESET } from "../../core/module.js";
import { indexWidth } from "../../math/bits.js";
import { registerFile } from "../../parts/memory.js";
import type { Level } from "../topology.js";

/** A priority encoder. */
export function firstOne(count: number): Module {
  const indexBits = indexWidth(count);
  const placesWith = (bit: number): string =>
    indices(count)
      .map((place) => (place >> bit) & 1)
      .reverse()
      .join("");
  return {
    role: `first_of${count}`,
    summary: "finds the lowest of the candidates that is set.",
    ports: [
      input("candidates", count),
      output("first", count, "that bit alone"),
      output("index", indexBits, "its place"),
    ],
    template: "network/first-one",
    view: {
      count,
      masks: indices(indexBits).map((bit) => BigInt(`0b${placesWith(bit)}`).toString(16)),
    },
  };
}

/** The thesis's MEM1 and MEM2: which middle switches each edge switch already uses. */
export function middleSearch(level: Level, edges: number, freesBy: "link" | "all"): Module {
  const { middles } = level;
  const [edgeBits, middleBits] = [indexWidth(edges), indexWidth(middles)];
  const freesLinks = freesBy === "link";
  return {
    role: "middle_search",
    summary:
      "finds, within the cycle, a middle switch that is free from one edge switch to another.\n" +
      `The other links of the two take at most ${middles - 1} of the ${middles}, so one always is.`,
    ports: [
      CLOCK,
      RESET,
      input("ingress", edgeBits, "the link's switch in the first stage"),
      input("egress", edgeBits, "its switch in the last stage"),
      output("middle", middleBits, "a free middle switch"),
      inputBit("claim", "takes that one"),
      ...(freesLinks
        ? [inputBit("free", "gives back free_middle"), input("free_middle", middleBits)]
        : [inputBit("free_all")]),
    ],
    template: "network/middle-search",
    view: {
      edges,
      used: middles,
      freesLinks,
      sides: ["ingress", "egress"],
      table: registerFile({ depth: edges, width: middles }),
      picker: firstOne(middles),
    },
  };
}
