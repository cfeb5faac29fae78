import { refuse } from "../../core/errors.js";
import { choice, flagOf, integer, optional, type ValuesOf } from "../../core/parameters.js";
import { dspParameter, karatsubaParameter } from "../../parts/product.js";
import { chooseLayout, lanesParameter } from "../convolver/layout.js";
import type { Engine } from "./engine.js";
import { planNttEngine } from "./ntt-engine.js";
import { DEFAULT_WORD_WIDTH, MOST_DEFAULT_CELLS, planSystolicEngine } from "./systolic-engine.js";

/** Where ntt first costs less area × cycles than systolic, in `npm run bench -- montgomery`. */
export const CROSSOVER_BITS = 6144;

export const engineParameters = {
  bits: integer({ summary: "Bits in the modulus, at most", default: 12_288, min: 2, max: 1 << 20 }),
  engine: optional(
    choice("Products by transform, or by a chain of word-wide cells", ["ntt", "systolic"]),
    `ntt from ${CROSSOVER_BITS} bits up, unless a flag of the other engine is given`,
  ),
  lanes: { ...lanesParameter, summary: `ntt: ${lanesParameter.summary.toLowerCase()}` },
  wordWidth: optional(
    integer({ summary: "systolic: bits in a word", default: DEFAULT_WORD_WIDTH, min: 2, max: 128 }),
    String(DEFAULT_WORD_WIDTH),
  ),
  cells: optional(
    integer({ summary: "systolic: cells in the chain", default: 1, min: 1, max: 1024 }),
    `as many as stay busy, up to ${MOST_DEFAULT_CELLS}`,
  ),
  dsp: dspParameter,
  karatsuba: karatsubaParameter,
};

const OWNERS = [
  ["lanes", "ntt"],
  ["wordWidth", "systolic"],
  ["cells", "systolic"],
] as const;

export function planEngine(params: ValuesOf<typeof engineParameters>): Engine {
  const given = OWNERS.filter(([key]) => params[key] !== undefined);
  const name =
    params.engine ?? given[0]?.[1] ?? (params.bits < CROSSOVER_BITS ? "systolic" : "ntt");
  for (const [key, owner] of given) {
    if (owner === name) continue;
    const flag = flagOf(key);
    refuse(
      flag,
      `${flag} shapes the ${owner} engine, and this design has the ${name} engine.`,
      `Leave out --${flag}, or use --engine ${owner} with its own flags alone.`,
    );
  }
  const engine =
    name === "ntt"
      ? planNttEngine(chooseLayout(params.bits, params.lanes), params)
      : planSystolicEngine(params);
  const { beats, beatBits, modulusCycles } = engine;
  const shared = { montgomeryBits: beats * beatBits, beatBits, beats, modulusCycles };
  return { ...engine, facts: { engine: name, ...shared, ...engine.facts } };
}
