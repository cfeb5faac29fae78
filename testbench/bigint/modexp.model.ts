/** base^exponent mod m */
export function modPow(base: bigint, exponent: bigint, m: bigint): bigint {
  let result = 1n % m;
  for (const digit of exponent.toString(2)) {
    result = (result * result) % m;
    if (digit === "1") result = (result * base) % m;
  }
  return result;
}
