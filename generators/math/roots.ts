import { bitLength, pow2 } from "./bits.js";
import { GOLDILOCKS, NAMED_MODULI, powMod } from "./modular.js";

const SMALL_PRIMES = [
  2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97,
].map(BigInt);

/** The exponent of the greatest power of two that divides a positive number. */
export function twoAdicity(value: bigint): number {
  return bitLength(value & -value) - 1;
}

/** The least prime factor below 100, if there is one besides the number itself. */
export function smallFactor(value: bigint): bigint | undefined {
  return SMALL_PRIMES.find((prime) => value % prime === 0n && value !== prime);
}

function passesMillerRabin(value: bigint, base: bigint): boolean {
  const halvings = twoAdicity(value - 1n);
  let power = powMod(base, (value - 1n) >> BigInt(halvings), value);
  if (power === 1n) return true;
  for (let left = halvings; left > 0; left--, power = (power * power) % value) {
    if (power === value - 1n) return true;
  }
  return false;
}

/** The Jacobi symbol (top / bottom), for an odd positive `bottom`. */
function jacobi(top: bigint, bottom: bigint): number {
  let [a, n, sign] = [((top % bottom) + bottom) % bottom, bottom, 1];
  while (a !== 0n) {
    for (; a % 2n === 0n; a >>= 1n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
    if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
    [a, n] = [n % a, a];
  }
  return n === 1n ? sign : 0;
}

/** The Lucas test: V(n + 1) = 2 for x^2 - Px + 1, at the least P whose discriminant is no square. */
function passesLucas(value: bigint): boolean {
  let p = 3n;
  // Only a square has no such P at all; any prime has one far below this bound.
  for (; jacobi(p * p - 4n, value) !== -1; p++) if (p > 10_000n) return false;
  let [low, high] = [2n, p];
  for (const digit of (value + 1n).toString(2)) {
    const middle = (low * high - p) % value;
    [low, high] =
      digit === "1" ? [middle, (high * high - 2n) % value] : [(low * low - 2n) % value, middle];
  }
  return (low - 2n) % value === 0n;
}

/** Miller-Rabin to 25 bases, which is exact below 2^81, and then a Lucas test. */
export function isPrime(value: bigint): boolean {
  if (value < 2n || smallFactor(value) !== undefined) return false;
  if (value < 100n * 100n) return true;
  return SMALL_PRIMES.every((base) => passesMillerRabin(value, base)) && passesLucas(value);
}

/** The generators that each field's own libraries use, so that default roots agree with theirs. */
const CUSTOMARY_GENERATORS = new Map([
  [GOLDILOCKS, 7n],
  [NAMED_MODULI.babybear, 31n],
  [NAMED_MODULI.koalabear, 3n],
  [NAMED_MODULI.bn254, 5n],
  [NAMED_MODULI["bls12-381"], 7n],
]);

/** The default root of a power-of-two `order`, which must divide `prime` - 1. */
export function rootOfOrder(order: number, prime: bigint): bigint {
  if ((prime - 1n) % BigInt(order) !== 0n) {
    throw new RangeError(`${prime} has no root of order ${order}`);
  }
  let generator = CUSTOMARY_GENERATORS.get(prime) ?? 2n;
  while (jacobi(generator, prime) !== -1) generator++;
  return powMod(generator, (prime - 1n) / BigInt(order), prime);
}

/** The multiplicative order of `value` if that is a power of two. */
export function powerOfTwoOrder(value: bigint, prime: bigint): bigint | undefined {
  let power = value % prime;
  for (let order = 1n; (prime - 1n) % order === 0n; order *= 2n) {
    if (power === 1n) return order;
    power = (power * power) % prime;
  }
  return undefined;
}

/** first, first·ratio, first·ratio², ... */
export function powersOf(ratio: bigint, count: number, modulus: bigint, first = 1n): bigint[] {
  const powers: bigint[] = [];
  for (let power = first; powers.length < count; power = (power * ratio) % modulus) {
    powers.push(power);
  }
  return powers;
}

/** The prime nearest `near` with a root of the given even order: as wide as `near`, or else wider. */
export function nearestPrimeWithRoot(near: bigint, order: number): bigint {
  const step = BigInt(order);
  const [floor, ceiling] = [pow2(bitLength(near) - 1), pow2(bitLength(near))];
  let below = ((near - 1n) / step) * step + 1n;
  let above = below + step;
  while (below >= floor || above < ceiling) {
    const goesDown = below >= floor && (above >= ceiling || near - below <= above - near);
    const candidate = goesDown ? below : above;
    if (isPrime(candidate)) return candidate;
    if (goesDown) below -= step;
    else above += step;
  }
  while (!isPrime(above)) above += step;
  return above;
}
