import type { adderTree as block } from "../../generators/asn/adder-tree.js";
import { indices } from "../../generators/core/lists.js";
import { ones } from "../../generators/math/bits.js";
import { listOf, recordOf, withDefault, word } from "../core/fields.js";
import { bit, pack, pin } from "../core/packing.js";
import { framedPipeline, pipelineProtocol } from "../core/pipeline.js";
import type { Protocol, Subject, Testbench } from "../core/testbench.js";
import { adderTree } from "./adder-tree.model.js";

interface Operands {
  x: bigint[];
  /** Serial style only: bit i admits x[i]. */
  enable?: bigint;
}
type Sum = { y: bigint };

function serialProtocol(subject: Subject<typeof block>): Protocol<Operands, Sum> {
  const { operands, width, signed } = subject.params;
  const highWidth = operands > 1 ? subject.width("y_high") : 0;
  const beats = indices(width).map((beat) => ({ place: BigInt(beat), isLast: beat === width - 1 }));
  return framedPipeline<Operands, Sum>(subject, ({ x, enable = ones(operands) }) => ({
    steps: beats.map(({ place, isLast }) => {
      const column = x.map((value) => value >> place);
      return { pins: { x: pack(column, 1), enable, in_last: bit(isLast) } };
    }),
    outputBeats: width,
    read(replies) {
      const low = replies.map((reply) => pin(reply, "y"));
      const high = highWidth > 0 ? pin(replies.at(-1), "y_high") : 0n;
      const y = (high << BigInt(width)) | pack(low, 1);
      return { y: signed ? BigInt.asIntN(width + highWidth, y) : y };
    },
    expect: ({ y }) =>
      beats.map(({ place, isLast }) => ({
        y: (y >> place) & 1n,
        out_last: bit(isLast),
        ...(isLast && highWidth > 0 && { y_high: BigInt.asUintN(highWidth, y >> BigInt(width)) }),
      })),
  }));
}

export function adderTreeTestbench(subject: Subject<typeof block>): Testbench<Operands, Sum> {
  const { operands, width, signed, style } = subject.params;
  const isSerial = style === "serial";
  const operand = word(width, signed);
  const x = listOf(operand, operands);
  const enable = withDefault(word(operands), ones(operands));
  const filled = (value: (index: number) => bigint): bigint[] => indices(operands).map(value);
  return {
    record: isSerial ? recordOf<Operands>({ x, enable }) : recordOf<Pick<Operands, "x">>({ x }),
    *corners() {
      for (const value of operand.corners) yield { x: filled(() => value) };
      yield { x: filled((index) => (index % 2 ? operand.min : operand.max)) };
      // A carry that runs the length of the word.
      yield { x: filled((index) => (index === 0 ? operand.max : bit(index === 1) & operand.max)) };
      if (isSerial) yield { x: filled(() => (signed ? -1n : operand.max)), enable: 0n };
    },
    cases: Math.max(
      24,
      Math.min(10_000, Math.ceil(isSerial ? 1e6 / (width * (operands + 16)) : 2e5 / operands)),
    ),
    model: () => (record) => ({ y: adderTree(record.x, record.enable) }),
    protocol: isSerial ? serialProtocol(subject) : pipelineProtocol(subject, { y: { signed } }),
  };
}
