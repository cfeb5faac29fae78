import type { Pins } from "../../verilator-harness/wire-format.js";
import { UnknownValue } from "./failure.js";

/** Below this many items, a loop beats splitting the list in two. */
const SHORT = 16;

/** Item i goes to bits [i*width +: width]. Negative items are written in two's complement. */
export function pack(items: readonly bigint[], width: number): bigint {
  if (items.length > SHORT) {
    const half = items.length >> 1;
    return (
      pack(items.slice(0, half), width) | (pack(items.slice(half), width) << BigInt(half * width))
    );
  }
  const shift = BigInt(width);
  return items.reduceRight((packed, item) => (packed << shift) | BigInt.asUintN(width, item), 0n);
}

export function unpack(packed: bigint, count: number, width: number, signed = false): bigint[] {
  if (count > SHORT) {
    const half = count >> 1;
    const low = unpack(BigInt.asUintN(half * width, packed), half, width, signed);
    return low.concat(unpack(packed >> BigInt(half * width), count - half, width, signed));
  }
  const cut = signed ? BigInt.asIntN : BigInt.asUintN;
  return Array.from({ length: count }, (_, index) => cut(width, packed >> BigInt(index * width)));
}

export const bit = (level: boolean): bigint => (level ? 1n : 0n);

/** An output's value. An X there fails the design. */
export function pin(reply: { readonly pins: Pins } | undefined, name: string): bigint {
  const value = reply?.pins[name];
  if (value === undefined) throw new UnknownValue(name);
  return value;
}
