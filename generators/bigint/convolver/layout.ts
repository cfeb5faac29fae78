import { at, cheapest, indices } from "../../core/lists.js";
import { optional, powerOfTwo } from "../../core/parameters.js";
import { ones } from "../../math/bits.js";
import { GOLDILOCKS } from "../../math/modular.js";

/** Bits in a residue modulo the Goldilocks prime. */
export const WORD = 64;
const MOST_LANES = 16;
const BITS_PER_DEFAULT_LANE = 768;
const WIDEST_DIGIT = 31;

export const lanesParameter = optional(
  powerOfTwo({
    summary: "Digits of each operand in a beat; the transform has twice as many multipliers",
    default: MOST_LANES,
    min: 1,
    max: MOST_LANES,
  }),
  `one for each ${BITS_PER_DEFAULT_LANE} bits, up to ${MOST_LANES}`,
);

/**
 * How numbers are cut into digits, and their transform into passes. The upper half of an operand's
 * points is zero, so the transform's first radix-2 layer costs nothing: it leaves two halves, a
 * cyclic and a negacyclic transform of the same digits.
 */
export interface Layout {
  readonly lanes: number;
  readonly digitWidth: number;
  readonly beatBits: number;
  /** Beats in an operand. */
  readonly beats: number;
  /** Twice `lanes`: the points in a cycle, the banks and the multipliers. */
  readonly radix: number;
  readonly radixBits: number;
  /** Each half has 2^halfBits points. Index bit `halfBits` tells the halves apart. */
  readonly halfBits: number;
  /** For each pass, the lowest of the `radixBits` index bits that differ between its lanes. */
  readonly passes: readonly number[];
  /** The last pass's radix. Where it is below `radix`, several transforms share a cycle. */
  readonly lastRadix: number;
}

function defaultLanes(bits: number): number {
  const lanes = 2 ** Math.floor(Math.log2(bits / BITS_PER_DEFAULT_LANE));
  return Math.min(MOST_LANES, Math.max(1, lanes));
}

/** The shortest transform in which no coefficient of the product can reach the prime. */
export function chooseLayout(bits: number, lanes = defaultLanes(bits)): Layout {
  const radix = 2 * lanes;
  const radixBits = Math.log2(radix);
  const digitsOf = (width: number): number => Math.ceil(bits / (lanes * width)) * lanes;
  const safeWidths = indices(WIDEST_DIGIT)
    .map((less) => WIDEST_DIGIT - less)
    .filter((width) => BigInt(digitsOf(width)) * ones(width) ** 2n < GOLDILOCKS);
  const widest = at(safeWidths, 0);
  // At least two passes, and a row bit below the first pass's, which single-port banks alternate on.
  const halfBits = Math.max(Math.ceil(Math.log2(digitsOf(widest))), radixBits + 1, 3);
  // Whole bytes spare the host any shifting, so they win where the length stays the same.
  const inBytes = safeWidths.filter((width) => width % 8 === 0 && digitsOf(width) <= 2 ** halfBits);
  const digitWidth =
    inBytes.length > 0 ? cheapest(inBytes, (width) => width * digitsOf(width)) : widest;
  return {
    lanes,
    digitWidth,
    beatBits: lanes * digitWidth,
    beats: digitsOf(digitWidth) / lanes,
    radix,
    radixBits,
    halfBits,
    passes: indices(Math.ceil(halfBits / radixBits)).map((pass) =>
      Math.max(0, halfBits - (pass + 1) * radixBits),
    ),
    lastRadix: 2 ** (halfBits % radixBits || radixBits),
  };
}
