/** a · b */
export function bigMultiply(a: bigint, b: bigint): bigint {
  return a * b;
}
