const P = 2n ** 64n - 2n ** 32n + 1n;

/** y[k] = Σ x[n] · 2^(±192·n·k / radix) mod p, unscaled. 2^192 = 1, so exponents wrap at 192. */
export function shiftTransform(x: readonly bigint[], inverse = false): bigint[] {
  const step = inverse ? 192 - 192 / x.length : 192 / x.length;
  return x.map(
    (_, k) => x.reduce((sum, value, n) => sum + (value << BigInt((step * n * k) % 192)), 0n) % P,
  );
}
