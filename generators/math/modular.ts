export const GOLDILOCKS = 2n ** 64n - 2n ** 32n + 1n;
const ML_KEM = 3329n;
const ML_DSA = 8380417n;

export const NAMED_MODULI: Record<string, bigint> = {
  goldilocks: GOLDILOCKS,
  babybear: 2013265921n,
  koalabear: 2130706433n,
  "ml-kem": ML_KEM,
  kyber: ML_KEM,
  "ml-dsa": ML_DSA,
  dilithium: ML_DSA,
  falcon: 12289n,
  bn254: 21888242871839275222246405745257275088548364400416034343698204186575808495617n,
  "bls12-381": 0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001n,
};

/** The remainder in [0, modulus), whatever the sign of `value`. */
export function mod(value: bigint, modulus: bigint): bigint {
  const rest = value % modulus;
  return rest < 0n ? rest + modulus : rest;
}

export function powMod(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n % modulus;
  let square = mod(base, modulus);
  for (let rest = exponent; rest > 0n; rest >>= 1n) {
    if (rest & 1n) result = (result * square) % modulus;
    square = (square * square) % modulus;
  }
  return result;
}

/** By the extended Euclidean algorithm; `value` must be coprime to `modulus`. */
export function inverseMod(value: bigint, modulus: bigint): bigint {
  let [remainder, next] = [modulus, mod(value, modulus)];
  let [coefficient, nextCoefficient] = [0n, 1n];
  while (next !== 0n) {
    const quotient = remainder / next;
    [remainder, next] = [next, remainder - quotient * next];
    [coefficient, nextCoefficient] = [nextCoefficient, coefficient - quotient * nextCoefficient];
  }
  if (remainder !== 1n) throw new RangeError(`${value} has no inverse modulo ${modulus}`);
  return mod(coefficient, modulus);
}
