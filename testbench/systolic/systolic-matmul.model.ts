export type Matrix = readonly (readonly bigint[])[];

/** a × b, exactly. Each row of a is as long as b is tall. */
export function matrixProduct(a: Matrix, b: Matrix): bigint[][] {
  return a.map((row) =>
    (b[0] ?? []).map((_, j) => row.reduce((sum, x, k) => sum + x * (b[k]?.[j] ?? 0n), 0n)),
  );
}
