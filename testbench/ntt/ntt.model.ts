import { modPow } from "../bigint/modexp.model.js";

export interface NttSpec {
  readonly modulus: bigint;
  /** Of order N in a cyclic ring, and 2N in a negacyclic one. */
  readonly root: bigint;
  /** Cyclic unless given. */
  readonly ring?: "cyclic" | "negacyclic";
  /** Of the transformed side; natural unless given. */
  readonly order?: "natural" | "bit-reversed";
  /** As in FIPS 203: even and odd coefficients are transformed apart, each on N/2 points. */
  readonly incomplete?: boolean;
}

/** Up to here a transform is the definition's own sums. Longer ones split into short ones. */
const MOST_SUMMED = 256;
const SHORT = 4;

const reciprocal = (value: bigint, q: bigint): bigint => modPow(value, q - 2n, q);

/** x[j] · first · ratio^j */
function weighted(x: readonly bigint[], first: bigint, ratio: bigint, q: bigint): bigint[] {
  let weight = first;
  return x.map((value) => {
    const product = (value * weight) % q;
    weight = (weight * ratio) % q;
    return product;
  });
}

const everyOther = (x: readonly bigint[], start: number): bigint[] =>
  x.filter((_, index) => index % 2 === start);

/** y[k] = Σ x[j] · root^(jk) */
function cyclic(x: readonly bigint[], root: bigint, q: bigint, most = MOST_SUMMED): bigint[] {
  const n = x.length;
  if (n <= most) {
    const powers = weighted(
      x.map(() => 1n),
      1n,
      root,
      q,
    );
    return x.map((_, k) => x.reduce((sum, v, j) => sum + v * (powers[(j * k) % n] ?? 0n), 0n) % q);
  }
  const half = (start: number): bigint[] =>
    cyclic(everyOther(x, start), (root * root) % q, q, SHORT);
  const [even, odd] = [half(0), weighted(half(1), 1n, root, q)];
  return [
    ...even.map((value, k) => (value + (odd[k] ?? 0n)) % q),
    ...even.map((value, k) => (value + q - (odd[k] ?? 0n)) % q),
  ];
}

function interleaved(x: readonly bigint[], each: (half: bigint[]) => bigint[]): bigint[] {
  const odd = each(everyOther(x, 1));
  return each(everyOther(x, 0)).flatMap((value, k) => [value, odd[k] ?? 0n]);
}

function ordered(y: readonly bigint[], { order }: NttSpec): bigint[] {
  if (order !== "bit-reversed") return [...y];
  let positions = [0];
  while (positions.length < y.length) {
    positions = [...positions.map((p) => 2 * p), ...positions.map((p) => 2 * p + 1)];
  }
  return positions.map((position) => y[position] ?? 0n);
}

/** y[k] = Σ x[j] · root^(jk), or in a negacyclic ring Σ x[j] · root^(j(2k + 1)). */
export function forwardNtt(x: readonly bigint[], spec: NttSpec): bigint[] {
  const { modulus: q, root } = spec;
  if (spec.incomplete)
    return interleaved(x, (half) => forwardNtt(half, { ...spec, incomplete: false }));
  if (spec.ring !== "negacyclic") return ordered(cyclic(x, root, q), spec);
  return ordered(cyclic(weighted(x, 1n, root, q), (root * root) % q, q), spec);
}

/** Undoes `forwardNtt`, scaling included. */
export function inverseNtt(y: readonly bigint[], spec: NttSpec): bigint[] {
  const { modulus: q } = spec;
  if (spec.incomplete)
    return interleaved(y, (half) => inverseNtt(half, { ...spec, incomplete: false }));
  const back = reciprocal(spec.root, q);
  const twist = spec.ring === "negacyclic" ? back : 1n;
  const sums = cyclic(ordered(y, spec), (back * twist) % q, q);
  return weighted(sums, reciprocal(BigInt(y.length), q), twist, q);
}
