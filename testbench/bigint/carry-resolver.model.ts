/** Σ words[i] · 2^(i · digitWidth) */
export function resolveCarries(words: readonly bigint[], digitWidth: number): bigint {
  if (words.length <= 1) return words[0] ?? 0n;
  const half = words.length >> 1;
  const upper = resolveCarries(words.slice(half), digitWidth);
  return resolveCarries(words.slice(0, half), digitWidth) + (upper << BigInt(half * digitWidth));
}
