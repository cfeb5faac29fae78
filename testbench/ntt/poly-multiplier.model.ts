import { forwardNtt, inverseNtt, type NttSpec } from "./ntt.model.js";

/** Schoolbook multiplication takes about a second here. */
const MOST_SCHOOLBOOK = 4096;

/**
 * a · b modulo X^N − 1, or X^N + 1 in a negacyclic ring: by schoolbook multiplication, or above
 * 4,096 coefficients by transforms, which alone need the root.
 */
export function polynomialProduct(
  a: readonly bigint[],
  b: readonly bigint[],
  spec: Pick<NttSpec, "modulus" | "ring"> & { readonly root?: bigint },
): bigint[] {
  const { modulus: q, ring, root } = spec;
  if (a.length > MOST_SCHOOLBOOK && root !== undefined) {
    const transform = { modulus: q, ring, root };
    const factors = forwardNtt(b, transform);
    const products = forwardNtt(a, transform).map((value, k) => (value * (factors[k] ?? 0n)) % q);
    return inverseNtt(products, transform);
  }
  // X^N times b, and then b: a term that wraps round takes its factor from the first half.
  const extended = [...b.map((value) => (ring === "negacyclic" ? q - value : value)), ...b];
  return a.map(
    (_, k) => a.reduce((sum, value, j) => sum + value * (extended[b.length + k - j] ?? 0n), 0n) % q,
  );
}
