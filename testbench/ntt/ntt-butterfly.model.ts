export interface Pair {
  x: bigint;
  y: bigint;
}

/** x = a + b·w, y = a − b·w, modulo q */
export function cooleyTukey(a: bigint, b: bigint, w: bigint, q: bigint): Pair {
  const product = (b * w) % q;
  return { x: (a + product) % q, y: (a - product + q) % q };
}

/** x = a + b, y = (a − b)·w, modulo q */
export function gentlemanSande(a: bigint, b: bigint, w: bigint, q: bigint): Pair {
  return { x: (a + b) % q, y: ((a - b + q) * w) % q };
}
