/** a · b mod q */
export function modMultiply(a: bigint, b: bigint, q: bigint): bigint {
  return (a * b) % q;
}
