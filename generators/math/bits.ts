/** The bits that a non-negative number needs: 0 for 0. */
export function bitLength(value: bigint | number): number {
  const hex = value.toString(16);
  return hex.length * 4 - Math.clz32(Number.parseInt(hex.charAt(0), 16)) + 28;
}

/** The width of a signal that holds 0 to `max`. Never zero. */
export function widthOf(max: bigint | number): number {
  return Math.max(1, bitLength(max));
}

/** The width of a signal that tells `count` things apart. Never zero. */
export function indexWidth(count: number): number {
  return widthOf(Math.max(count - 1, 0));
}

export function ceilLog2(count: number): number {
  return count <= 1 ? 0 : bitLength(count - 1);
}

/** The width that holds `min` to `max`, in two's complement if `min` is negative. */
export function rangeWidth(min: bigint, max: bigint): number {
  if (min >= 0n) return widthOf(max);
  return Math.max(bitLength(-min - 1n), max > 0n ? bitLength(max) : 0) + 1;
}

export function pow2(exponent: number): bigint {
  return 1n << BigInt(exponent);
}

export function ones(width: number): bigint {
  return pow2(width) - 1n;
}

export interface SignedDigit {
  readonly shift: number;
  readonly negative: boolean;
}

/** The fewest signed powers of two that sum to `value` (its non-adjacent form), lowest first. */
export function signedDigits(value: bigint): SignedDigit[] {
  const digits: SignedDigit[] = [];
  for (let rest = value, shift = 0; rest !== 0n; rest >>= 1n, shift++) {
    if (rest & 1n) {
      const negative = (rest & 3n) === 3n;
      digits.push({ shift, negative });
      rest += negative ? 1n : -1n;
    }
  }
  return digits;
}
