import { refuse } from "../core/errors.js";
import { at, cheapest } from "../core/lists.js";
import { abbreviateInteger } from "../core/numbers.js";
import { bigInteger, choice } from "../core/parameters.js";
import { bitLength, pow2 } from "../math/bits.js";
import { GOLDILOCKS, NAMED_MODULI } from "../math/modular.js";
import { sumOf } from "./bit-heap.js";
import { Datapath } from "./datapath/datapath.js";
import {
  type Bounds,
  levelOf,
  modulusConstant,
  resize,
  type Value,
  verilog,
} from "./datapath/value.js";
import { dspParameter, karatsubaParameter, multiply, type Tiling } from "./product.js";
import { addIfNegative, foldDensity, type Reduction, reduce } from "./reduction.js";

export const modulusParameter = bigInteger({
  summary: "The modulus q, odd",
  default: GOLDILOCKS,
  min: 3n,
  max: pow2(1024) - 1n,
  names: NAMED_MODULI,
});

/** The parameters of any block that is built on the modular multiplier. */
export const multiplierParameters = {
  modulus: modulusParameter,
  dsp: dspParameter,
  karatsuba: karatsubaParameter,
  reduction: choice("How the product is reduced; auto takes the cheapest", [
    "auto",
    "fold",
    "table",
    "barrett",
  ]),
};

export interface MultiplierSpec extends Tiling {
  readonly modulus: bigint;
  readonly reduction?: Reduction | "auto";
}

/** What a DSP is worth when plans are compared. */
const LUTS_PER_DSP = 100;
/** Tables grow with the square of the width: `auto` stops at the first, and users at the second. */
const WIDEST_TABLES = { chosen: 32, allowed: 256 };
/** Above this many digits for each folded bit, a modulus is not sparse. */
const DENSEST_FOLD = 8;

export const residueBounds = (q: bigint): Bounds => ({ min: 0n, max: q - 1n });

function candidateReductions({ modulus, dsp, reduction = "auto" }: MultiplierSpec): Reduction[] {
  const shown = abbreviateInteger(modulus);
  if (modulus % 2n === 0n)
    refuse(
      "modulus",
      `modulus = ${shown} is even, and must be odd.`,
      `Use --modulus ${abbreviateInteger(modulus + 1n)}.`,
    );
  const size = bitLength(modulus);
  const isSparse = foldDensity(modulus, 2 * size) <= DENSEST_FOLD;
  if (reduction === "fold" && !isSparse) {
    refuse(
      "reduction",
      `reduction = fold needs a modulus with few signed digits, and ${shown} has too many.`,
      "Use --reduction auto.",
    );
  }
  if (reduction === "table" && size > WIDEST_TABLES.allowed) {
    refuse(
      "reduction",
      `reduction = table stops at ${WIDEST_TABLES.allowed} bits, and the modulus has ${size}.`,
      "Use --reduction barrett.",
    );
  }
  if (reduction !== "auto") return [reduction];
  const tablesSuit = size <= (dsp === "none" ? WIDEST_TABLES.allowed : WIDEST_TABLES.chosen);
  return [
    ...(isSparse ? (["fold"] as const) : []),
    ...(tablesSuit ? (["table"] as const) : []),
    "barrett",
  ];
}

/** y = a · b mod q, exact and canonical, by the cheapest reduction. */
export function planModMultiplier(spec: MultiplierSpec): { path: Datapath; reduction: Reduction } {
  const q = spec.modulus;
  const plans = candidateReductions(spec).map((reduction) => {
    const path = new Datapath(
      "mod_mul",
      `y = a * b mod q, for a and b in [0, q), where q = ${abbreviateInteger(q)}.`,
    );
    const product = multiply(
      path,
      "product",
      path.input("a", residueBounds(q)),
      path.input("b", residueBounds(q)),
      spec,
    );
    path.output("y", reduce(path, "result", product, q, reduction, spec.dsp));
    return { path, reduction };
  });
  return cheapest(plans, ({ path: { cost } }) => cost.luts + LUTS_PER_DSP * cost.dsps);
}

/** a · b mod q, through an instance of a planned multiplier. */
export function modMultiply(
  path: Datapath,
  name: string,
  multiplier: Datapath,
  a: Value,
  b: Value,
  comment: string,
): Value {
  return at(path.call(multiplier, name, [a, b], comment), 0);
}

/** (a − b) mod q, in two levels. */
export function modSubtract(path: Datapath, name: string, a: Value, b: Value, q: bigint): Value {
  const difference = sumOf(path, `${name}_signed`, [{ value: a }, { value: b, negative: true }], {
    comment: "A difference of residues lies in (-q, q).",
  });
  return addIfNegative(path, name, difference, q);
}

/** (a + b) mod q: two levels after the later operand, and three after the earlier. */
export function modAdd(path: Datapath, name: string, a: Value, b: Value, q: bigint): Value {
  const [early, late] = levelOf(a) <= levelOf(b) ? [a, b] : [b, a];
  const width = bitLength(q) + 1;
  const comment = "Taking q off beforehand puts a sum of residues in [-q, q).";
  const lowered = path.step(
    `${name}_lowered`,
    { min: -q, max: -1n },
    verilog`${resize(early, width)} - ${resize(modulusConstant(q), width)}`,
    { comment, late: true },
  );
  return addIfNegative(
    path,
    name,
    sumOf(path, `${name}_signed`, [{ value: lowered }, { value: late }], { comment }),
    q,
  );
}
