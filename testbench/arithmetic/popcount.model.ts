/** The number of ones in x's binary form. */
export function popcount(x: bigint): bigint {
  return BigInt(x.toString(2).replaceAll("0", "").length);
}
