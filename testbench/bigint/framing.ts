import { wholeBytes } from "../../generators/core/module.js";
import { bit, pack, pin, unpack } from "../core/packing.js";
import type { Pins, Step, Subject, Transaction } from "../core/testbench.js";

export type Result = { y: bigint };

/** One frame with two numbers side by side. `pins` go with every beat. */
export function pairFrame(subject: Subject, lower: bigint, upper: bigint, pins: Pins = {}): Step[] {
  const [beats, beatBits] = [subject.fact("beats"), subject.fact("beatBits")];
  const shift = BigInt(wholeBytes(beatBits));
  const uppers = unpack(upper, beats, beatBits);
  return unpack(lower, beats, beatBits).map((piece, beat) => ({
    pins: {
      s_axis_tdata: piece | ((uppers[beat] ?? 0n) << shift),
      s_axis_tlast: bit(beat === beats - 1),
      ...pins,
    },
  }));
}

/** The half of a transaction that takes `y` from a frame of `beats` beats. */
export function resultFrame(subject: Subject, beats: number): Omit<Transaction<Result>, "steps"> {
  const beatBits = subject.fact("beatBits");
  return {
    outputBeats: beats,
    read: (replies) => ({
      y: pack(
        replies.map((reply) => pin(reply, "m_axis_tdata")),
        beatBits,
      ),
    }),
    expect: ({ y }) =>
      unpack(y, beats, beatBits).map((piece, beat) => ({
        m_axis_tdata: piece,
        m_axis_tlast: bit(beat === beats - 1),
      })),
  };
}

/** How many records of `cycles` each take about a second, on a design with these multipliers. */
export function affordableCases(subject: Subject, cycles: number): number {
  const work = cycles * (subject.fact("multipliers") + 1);
  return Math.max(3, Math.min(200, Math.floor(2_000_000 / work)));
}
