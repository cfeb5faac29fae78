import { modPow } from "../bigint/modexp.model.js";
import type { NttSpec } from "./ntt.model.js";

// Which transform a design's parameters name. It is stated here a second time on purpose: were it
// taken from the generator, a wrong preset or default root would be judged by itself.

export interface NamedTransform extends NttSpec {
  readonly points: number;
}

const GOLDILOCKS = 2n ** 64n - 2n ** 32n + 1n;
const FIPS = { points: 256, ring: "negacyclic", order: "bit-reversed" } as const;

const STANDARDS = {
  "ml-kem": { ...FIPS, modulus: 3329n, root: 17n, incomplete: true },
  "ml-dsa": { ...FIPS, modulus: 8380417n, root: 1753n },
  "falcon-512": { modulus: 12289n, ring: "negacyclic", points: 512 },
  "falcon-1024": { modulus: 12289n, ring: "negacyclic", points: 1024 },
} as const;

/** Goldilocks, BabyBear, KoalaBear, BN254 and BLS12-381, as their own libraries have them. */
const GENERATORS = new Map([
  [GOLDILOCKS, 7n],
  [2n ** 31n - 2n ** 27n + 1n, 31n],
  [2n ** 31n - 2n ** 24n + 1n, 3n],
  [0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001n, 5n],
  [52435875175126190479447740508185965837690552500527637822603658699938581184513n, 7n],
]);

/** By Euler's criterion, for an odd prime q. */
function leastNonResidue(q: bigint): bigint {
  let candidate = 2n;
  while (modPow(candidate, (q - 1n) / 2n, q) === 1n) candidate++;
  return candidate;
}

export function namedTransform(
  params: Partial<NamedTransform> & { readonly preset?: keyof typeof STANDARDS },
): NamedTransform {
  const given: Partial<NamedTransform> = {
    ...params,
    ...(params.preset && STANDARDS[params.preset]),
  };
  const { modulus: q = GOLDILOCKS, points = 256, ring } = given;
  const order = BigInt(ring === "negacyclic" ? 2 * points : points);
  const root = given.root ?? modPow(GENERATORS.get(q) ?? leastNonResidue(q), (q - 1n) / order, q);
  return { ...given, modulus: q, points, root };
}
