import { chunks, indices } from "../../generators/core/lists.js";
import { bitLength, ones } from "../../generators/math/bits.js";
import type { ntt } from "../../generators/ntt/ntt.js";
import { type Field, listOf, residue } from "../core/fields.js";
import { bit, pack, pin, unpack } from "../core/packing.js";
import type { Pins, Subject, Traffic, Transaction } from "../core/testbench.js";
import { type NamedTransform, namedTransform } from "./transform.model.js";

/** What `ntt` and `poly-multiplier` share: frames of coefficients in, and one polynomial out. */
export interface PolynomialStream {
  readonly transform: NamedTransform;
  readonly polynomial: Field<bigint[]>;
  /** Zero but for one coefficient. */
  monomial(degree: number, coefficient: bigint): bigint[];
  filled(coefficient: (index: number) => bigint): bigint[];
  readonly cases: number;
  readonly timing: { readonly computeCycles: number; readonly patience: number };
  /** `extra` gives a beat's other pins. */
  transact(
    coefficients: readonly bigint[],
    traffic: Traffic,
    extra?: (beat: number) => Pins,
  ): Transaction<{ y: bigint[] }>;
}

/** Coefficients in about a second's worth of frames, at up to 64 bits each. */
const COEFFICIENTS_A_RUN = 32768;

export function polynomialStream(
  subject: Pick<Subject<typeof ntt>, "params" | "width" | "fact">,
): PolynomialStream {
  const transform = namedTransform(subject.params);
  const { modulus, points } = transform;
  const words = 2 * subject.params.butterflies;
  const [width, slot] = [bitLength(modulus), subject.width("s_axis_tdata") / words];
  const padding = pack(
    indices(words).map(() => ones(slot) - ones(width)),
    slot,
  );
  const beats = (coefficients: readonly bigint[]): bigint[] =>
    chunks(coefficients, words).map((some) => pack(some, slot));
  const filled = (coefficient: (index: number) => bigint): bigint[] =>
    indices(points).map(coefficient);
  const computeCycles = subject.fact("computeCycles");
  const weight = points * Math.ceil(width / 64) ** 2;
  return {
    transform,
    polynomial: listOf(residue(modulus), points),
    monomial: (degree, coefficient) => filled((index) => (index === degree ? coefficient : 0n)),
    filled,
    cases: Math.max(3, Math.min(400, Math.floor(COEFFICIENTS_A_RUN / weight))),
    timing: { computeCycles, patience: computeCycles + 64 },
    transact: (coefficients, { random, stressed }, extra) => ({
      steps: beats(coefficients).map((data, beat, all) => ({
        pins: {
          s_axis_tdata: stressed ? data | (padding & random.bits(words * slot)) : data,
          s_axis_tlast: bit(beat === all.length - 1),
          ...extra?.(beat),
        },
      })),
      outputBeats: points / words,
      read: (replies) => ({
        y: replies.flatMap((reply) => unpack(pin(reply, "m_axis_tdata"), words, slot)),
      }),
      expect: ({ y }) =>
        beats(y).map((data, beat, all) => ({
          m_axis_tdata: data,
          m_axis_tlast: bit(beat === all.length - 1),
        })),
    }),
  };
}
