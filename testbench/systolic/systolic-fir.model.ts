/** y[n] = Σ h[k] · x[n − k], as long as x. Before x[0] lies `earlier`, and before that, zeros. */
export function firFilter(
  h: readonly bigint[],
  x: readonly bigint[],
  earlier: readonly bigint[] = [],
): bigint[] {
  const signal = [...earlier, ...x];
  return x.map((_, n) =>
    h.reduce((sum, tap, k) => sum + tap * (signal[earlier.length + n - k] ?? 0n), 0n),
  );
}
