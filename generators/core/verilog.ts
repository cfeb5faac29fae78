import { bitLength } from "../math/bits.js";

/** Verilator refuses longer literals, and warns of longer replications. */
const WIDEST_LITERAL = 4096;
/** Hex digits that leave room on a line. */
const LITERAL_PIECE = 256;

export function range(width: number): string {
  return `[${width - 1}:0]`;
}

export function concatenate(parts: readonly string[]): string {
  return parts.length === 1 ? parts.join("") : `{${parts.join(", ")}}`;
}

/** A sized literal. A negative value is written in two's complement. */
export function literal(width: number, value: bigint | number): string {
  const exact = BigInt(value);
  if (bitLength(exact < 0n ? -exact - 1n : exact) > width) {
    throw new RangeError(`${value} does not fit in ${width} bits`);
  }
  const bits = BigInt.asUintN(width, exact);
  const piece = bits === 0n ? WIDEST_LITERAL : LITERAL_PIECE;
  if (width > piece) {
    const parts: string[] = [];
    for (let low = 0; low < width; low += piece) {
      const size = Math.min(piece, width - low);
      parts.unshift(literal(size, BigInt.asUintN(size, bits >> BigInt(low))));
    }
    return concatenate(parts);
  }
  if (width === 1) return `1'b${bits}`;
  if (bits >> 24n === 0n) return `${width}'d${bits}`;
  return `${width}'h${bits.toString(16).replace(/\B(?=(.{8})+$)/g, "_")}`;
}

/** A literal whose bits each have their own meaning. */
export function bitMask(width: number, bits: number): string {
  return `${width}'b${bits.toString(2).padStart(width, "0")}`;
}

export function repeat(count: number, bit: string): string {
  if (count > WIDEST_LITERAL) {
    return concatenate([repeat(count - WIDEST_LITERAL, bit), repeat(WIDEST_LITERAL, bit)]);
  }
  return count === 1 ? bit : `{${count}{${bit}}}`;
}

export function zeroExtend(signal: string, from: number, to: number): string {
  return to === from ? signal : concatenate([literal(to - from, 0), signal]);
}

/** `signal` must be a name, since its top bit is selected. */
export function signExtend(signal: string, from: number, to: number): string {
  return to === from ? signal : concatenate([repeat(to - from, `${signal}[${from - 1}]`), signal]);
}

export function slice(signal: string, low: number, width: number): string {
  return width === 1 ? `${signal}[${low}]` : `${signal}[${low + width - 1}:${low}]`;
}
