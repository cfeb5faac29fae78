import { indices, total } from "../../core/lists.js";
import { CLOCK, input, type Module, output, registered } from "../../core/module.js";
import { bitMask, concatenate } from "../../core/verilog.js";
import { delayLine } from "../../parts/delay.js";
import type { Layout } from "./layout.js";

/*
 * An access takes one point a lane: those whose indices differ from an origin only in the bits of a
 * window. Each index bit is XORed into one bank bit, and every window feeds each bank bit once, so
 * lane l lies in bank l ^ skew. Bank bits are counted from the top of the index, where the passes
 * start, so that no pass has to rotate its lanes.
 */

/** The bank bit that an index bit is XORed into. */
export function bankBitOf({ radixBits, halfBits }: Layout, indexBit: number): number {
  // The bit that picks the half takes the place that a beat's window leaves free.
  const position = indexBit === halfBits ? radixBits - 1 : indexBit;
  return (halfBits * (radixBits - 1) + position) % radixBits;
}

export const passWindow = (layout: Layout, low: number): number[] =>
  indices(layout.radixBits).map((bit) => low + bit);

/** A beat is `lanes` neighbouring points of each half. */
export const beatWindow = (layout: Layout): number[] => [
  ...indices(layout.radixBits - 1),
  layout.halfBits,
];

export const maskOf = (bits: readonly number[]): number => total(bits.map((bit) => 2 ** bit));

/** Address bits of a bank: the index less its lowest `radixBits` bits. */
export const rowWidthOf = (layout: Layout): number => layout.halfBits + 1 - layout.radixBits;

/**
 * The order of a pass: for each bit of the origin, the bits of the cycle count whose XOR it is.
 * Every bank sees even and odd rows in turn, so single-port banks can write one as they read the other.
 */
export function passOrder(layout: Layout, low: number): number[][] {
  const window = passWindow(layout, low);
  const rowParity = layout.radixBits;
  const free = indices(layout.halfBits).filter((bit) => !window.includes(bit));
  // Inside the window, a bank's row parity follows from the other index bits of its bank bit.
  const [toggled = 0, ...cancelled] = window.includes(rowParity)
    ? free.filter((bit) => bankBitOf(layout, bit) === bankBitOf(layout, rowParity))
    : [rowParity];
  const order = [toggled, ...free.filter((bit) => bit !== toggled)];
  return indices(layout.halfBits).map((bit) => {
    if (window.includes(bit)) return [];
    return [bit, ...(bit === toggled ? cancelled : [])].map((source) => order.indexOf(source));
  });
}

/** `skew` follows an edge after the access, and `rows` follow `latency` edges after it. */
export function planAddresses(role: string, layout: Layout, latency: number): Module {
  const { radix, radixBits, halfBits } = layout;
  const rowWidth = rowWidthOf(layout);
  const feeding = (bankBit: number): number[] =>
    indices(halfBits + 1).filter((bit) => bankBitOf(layout, bit) === bankBit);
  const spread = (bank: string): string =>
    concatenate(indices(rowWidth).map((bit) => `${bank}[${bankBitOf(layout, halfBits - bit)}]`));
  return {
    role,
    summary:
      "where the points of one access lie: lane l is in bank l ^ skew, at that bank's row.\n" +
      `skew has latency 1, and rows ${latency}.`,
    ports: [
      CLOCK,
      input("origin", halfBits + 1, "lane 0's index"),
      input("window", rowWidth, "the row bits that differ between lanes"),
      registered(output("skew", radixBits)),
      registered(output("rows", radix * rowWidth)),
    ],
    template: "bigint/convolver/addresses",
    view: {
      radix,
      radixBits,
      rowWidth,
      masks: indices(radixBits).map((bit) => bitMask(halfBits + 1, maskOf(feeding(bit)))),
      firstSpread: spread("first_bank"),
      bankSpread: spread("BANK"),
      wait: delayLine(2 * rowWidth, latency - 1),
    },
  };
}
