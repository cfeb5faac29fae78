import type { Facts } from "../core/block.js";
import { CLOCK, type Module, type Port, RESET, streamPorts, wholeBytes } from "../core/module.js";
import { ceilLog2 } from "../math/bits.js";
import { delayLine, validLine } from "../parts/delay.js";
import { creditQueue } from "../parts/fifo.js";
import { reverseSkew } from "./skew.js";

export interface ArrayShape {
  readonly rows: number;
  readonly cols: number;
  readonly width: number;
  readonly signed: boolean;
  /** The most products in one sum. */
  readonly depth: number;
}

/** What a dataflow makes of an `ArrayShape`. */
export interface Dataflow {
  readonly top: Module;
  readonly facts: Facts;
  readonly notes: readonly string[];
}

/** Holds any sum of `terms` products, signed or not. */
export const sumWidthOf = (width: number, terms: number): number => 2 * width + ceilLog2(terms);

export function describeArray({ rows, cols, width, signed }: ArrayShape, dataflow: string): string {
  const operands = `${signed ? "signed" : "unsigned"} ${width}-bit operands`;
  return `y = a * b on ${rows} x ${cols} ${dataflow} cells, for ${operands}.`;
}

export function matmulPorts(
  { rows, cols, width, depth }: ArrayShape,
  beat: { data: string; last: string; user?: { bits: number; summary: string } },
  lastResult: string,
): Port[] {
  return [
    CLOCK,
    RESET,
    ...streamPorts("s_axis", { ...beat, dataBits: (rows + cols) * width }),
    ...streamPorts("m_axis", {
      dataBits: cols * sumWidthOf(width, depth),
      data: `a row of y: ${cols} sums of ${sumWidthOf(width, depth)} bits`,
      last: lastResult,
      user: { bits: 1, summary: "the sums are partial: add the rest, which follows" },
    }),
  ];
}

/** What both dataflows' templates see. `delay` is the edges from a row's flags to its push. */
export function matmulView(
  shape: ArrayShape,
  timing: { columnWidth: number; delay: number; inFlight: number },
): object {
  const { rows, cols, width, depth } = shape;
  const sumWidth = sumWidthOf(width, depth);
  const operandBits = (rows + cols) * width;
  return {
    ...shape,
    sumWidth,
    operandBits,
    aBits: rows * width,
    bBits: cols * width,
    rowBits: cols * sumWidth,
    inPadding: wholeBytes(operandBits) - operandBits,
    outBits: wholeBytes(cols * sumWidth),
    deskew: reverseSkew(cols, timing.columnWidth),
    pushLine: validLine(timing.delay),
    flagLine: delayLine(2, timing.delay),
    queue: creditQueue(cols * sumWidth + 2, timing.inFlight),
  };
}
