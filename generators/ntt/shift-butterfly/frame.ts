import { indices } from "../../core/lists.js";
import { GOLDILOCKS } from "../../math/modular.js";
import { Datapath } from "../../parts/datapath/datapath.js";
import { bits, joined, narrowed, unsignedBounds, type Value } from "../../parts/datapath/value.js";
import { residueBounds } from "../../parts/modular.js";

/** The order of 2 modulo the Goldilocks prime. */
export const ORDER = 192;
const WORD = 64;

/** The exponent of 2 in root^power, for the root of order `radix`. */
export function exponentOf(power: number, radix: number, inverse: boolean): number {
  const forward = ((ORDER / radix) * power) % ORDER;
  return inverse ? (ORDER - forward) % ORDER : forward;
}

/** The `count` residues of a vector port. */
export function residuesOf(vector: Value, count: number): Value[] {
  return indices(count).map((index) =>
    narrowed(bits(vector, WORD * index, WORD), residueBounds(GOLDILOCKS)),
  );
}

export function vectorInput(path: Datapath, count: number): Value[] {
  return residuesOf(
    path.input("x", unsignedBounds(WORD * count), { summary: `${count} residues` }),
    count,
  );
}

/** What every architecture shares: the ports, and what they mean. */
export function transformFrame(
  radix: number,
  inverse: boolean,
  transform: (path: Datapath, x: Value[]) => Value[],
): Datapath {
  const root = `2^(${inverse ? "-" : ""}${ORDER / radix}*n*k)`;
  const path = new Datapath(
    `${inverse ? "inverse_" : ""}radix${radix}`,
    `y[k] = the sum of x[n] * ${root} modulo q = 2^64 - 2^32 + 1, for n and k below ${radix}.`,
  );
  path.output("y", joined(transform(path, vectorInput(path, radix))), `${radix} residues`);
  return path;
}
