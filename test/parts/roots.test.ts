import { expect, test } from "vitest";
import { indices } from "../../generators/core/lists.js";
import { GOLDILOCKS, NAMED_MODULI, powMod } from "../../generators/math/modular.js";
import {
  isPrime,
  nearestPrimeWithRoot,
  powerOfTwoOrder,
  rootOfOrder,
} from "../../generators/math/roots.js";

test("primality agrees with trial division", () => {
  const byDivision = (n) =>
    n > 1 && indices(Math.floor(Math.sqrt(n)) - 1).every((i) => n % (i + 2));
  const numbers = indices(30000);
  expect(numbers.filter((n) => isPrime(BigInt(n)))).toEqual(numbers.filter(byDivision));
});

test("large primes pass, and strong pseudoprimes and squares do not", () => {
  for (const prime of [...Object.values(NAMED_MODULI), 2n ** 521n - 1n])
    expect(isPrime(prime)).toBe(true);
  for (const composite of [3215031751n, 3317044064679887385961981n, GOLDILOCKS ** 2n])
    expect(isPrime(composite)).toBe(false);
});

test("default roots are powers of the customary generator, or of the least non-residue", () => {
  expect(rootOfOrder(64, GOLDILOCKS)).toBe(2n ** 39n);
  expect(rootOfOrder(2 ** 27, NAMED_MODULI.babybear)).toBe(powMod(31n, 15n, NAMED_MODULI.babybear));
  expect(rootOfOrder(4096, 12289n)).toBe(11n ** 3n);
  for (const prime of Object.values(NAMED_MODULI))
    expect(powerOfTwoOrder(rootOfOrder(256, prime), prime)).toBe(256n);
  expect(powerOfTwoOrder(11n, 12289n)).toBeUndefined();
});

test("the nearest prime with a root keeps the width where it can", () => {
  expect(nearestPrimeWithRoot(4097n, 16)).toBe(4129n);
  expect(nearestPrimeWithRoot(3329n, 512)).toBe(7681n);
  expect(nearestPrimeWithRoot(2n ** 60n - 1n, 8192)).toBe(1152921504606830593n);
});
