import { modPow } from "./modexp.model.js";

/** a · b · 2^−montgomeryBits mod m, for an odd m. */
export function montgomeryMultiply(
  a: bigint,
  b: bigint,
  m: bigint,
  montgomeryBits: number,
): bigint {
  // (m + 1) / 2 is one half modulo m.
  return (a * b * modPow((m + 1n) / 2n, BigInt(montgomeryBits), m)) % m;
}
