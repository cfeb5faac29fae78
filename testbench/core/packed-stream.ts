import type { PackedField } from "../../generators/core/manifest.js";
import { ProtocolViolation } from "./failure.js";
import { pin } from "./packing.js";
import type { Pins, Reply, StreamProtocol } from "./testbench.js";

/** A pipeline's protocol as seen through its AXI4-Stream wrapper. */
export function packedStream<In, Out>(
  protocol: StreamProtocol<In, Out>,
  tdata: readonly PackedField[],
): StreamProtocol<In, Out> {
  const inputs = tdata.filter((field) => field.direction === "input");
  const outputs = tdata.filter((field) => field.direction === "output");
  const packed = (pins: Pins, fields: readonly PackedField[]): bigint =>
    fields.reduce((word, { name, offset }) => word | ((pins[name] ?? 0n) << BigInt(offset)), 0n);
  const send = (pins: Pins): Pins => ({
    s_axis_tdata: packed(pins, inputs),
    ...(pins.in_last !== undefined && { s_axis_tlast: pins.in_last }),
  });
  // One pin holds all the fields, so it can be foretold only when they all are.
  const expect = (pins: Pins): Pins => ({
    ...(outputs.every(({ name }) => name in pins) && { m_axis_tdata: packed(pins, outputs) }),
    ...(pins.out_last !== undefined && { m_axis_tlast: pins.out_last }),
  });
  const receive = (reply: Reply): Reply => {
    const word = pin(reply, "m_axis_tdata");
    const pins: Pins = Object.fromEntries(
      outputs.map(({ name, offset, width }) => [
        name,
        BigInt.asUintN(width, word >> BigInt(offset)),
      ]),
    );
    if (packed(pins, outputs) !== word)
      throw new ProtocolViolation("m_axis_tdata's padding is not zero");
    if (reply.pins.m_axis_tlast !== undefined) pins.out_last = reply.pins.m_axis_tlast;
    return { ...reply, pins };
  };
  return {
    ...protocol,
    open() {
      const transact = protocol.open();
      return (record, traffic) => {
        const inner = transact(record, traffic);
        return {
          ...inner,
          steps: inner.steps.map((step) => ({ pins: send(step.pins) })),
          read: (replies) => inner.read(replies.map(receive)),
          expect: (result) => inner.expect(result).map(expect),
        };
      };
    },
  };
}
