/** The sum of those x[i] for which bit i of `enable` is set: by default, of all. */
export function adderTree(x: readonly bigint[], enable = -1n): bigint {
  return x.reduce((sum, word, i) => ((enable >> BigInt(i)) & 1n ? sum + word : sum), 0n);
}
