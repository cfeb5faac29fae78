import { UsageError } from "../../core/errors.js";
import { abbreviateInteger } from "../../core/numbers.js";
import { bitLength, pow2 } from "../../math/bits.js";

export interface MontgomeryConstants {
  /** −1/m mod R, which goes beside m in a modulus frame. */
  readonly negatedInverse: bigint;
  /** R² mod m, which goes beside the base in a `modexp` request. */
  readonly rSquared: bigint;
}

/** What the host supplies with the modulus `m`. R is 2^montgomeryBits, from the manifest's facts. */
export function montgomeryConstants(m: bigint, montgomeryBits: number): MontgomeryConstants {
  if (m < 1n || m % 2n === 0n) {
    throw new UsageError(`m = ${abbreviateInteger(m)} must be odd and positive.`);
  }
  if (!Number.isInteger(montgomeryBits) || montgomeryBits < bitLength(m)) {
    throw new UsageError(
      `montgomeryBits = ${montgomeryBits} must be a whole number, and at least m's ${bitLength(m)} bits.`,
    );
  }
  // Newton's step doubles the right bits, where Euclid's would take minutes at a million bits.
  let inverse = 1n;
  for (let right = 1; right < montgomeryBits; right *= 2) {
    inverse = BigInt.asUintN(2 * right, inverse * (2n - BigInt.asUintN(2 * right, m) * inverse));
  }
  return {
    negatedInverse: BigInt.asUintN(montgomeryBits, -inverse),
    rSquared: pow2(2 * montgomeryBits) % m,
  };
}
