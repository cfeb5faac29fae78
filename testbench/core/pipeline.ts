import { bit, pack, pin, unpack } from "./packing.js";
import type { Pins, Reply, StreamProtocol, Subject, Transaction } from "./testbench.js";

type Value = bigint | boolean | readonly bigint[];

/** How an output port holds its field: one number, or `count` side by side. */
export interface OutputShape {
  readonly count?: number;
  readonly signed?: boolean;
}

/** Such a record is its own pins, which spares millions of copies. */
function isPlain(record: object): record is Pins {
  for (const name in record) {
    const value = (record as Record<string, Value>)[name];
    if (typeof value !== "bigint" || value < 0n) return false;
  }
  return true;
}

/** The protocol of a pipeline that takes a record in one beat, each port named as its field. */
export function pipelineProtocol<
  In extends { [K in keyof In]: Value | undefined },
  Out extends { [K in keyof Out]: Value },
>(
  subject: Subject,
  outputs: NoInfer<{ readonly [K in keyof Out]: OutputShape }>,
): StreamProtocol<In, Out> {
  const shapes = Object.entries<OutputShape>(outputs).map(([name, shape]) => ({
    name,
    ...shape,
    width: subject.width(name),
  }));
  const toPins = (record: In | Out): Pins => {
    if (isPlain(record)) return record;
    const pins: Pins = {};
    for (const name in record) {
      const value = (record as Record<string, Value>)[name] ?? false;
      if (typeof value === "bigint")
        pins[name] = value < 0n ? BigInt.asUintN(subject.width(name), value) : value;
      else if (typeof value === "boolean") pins[name] = bit(value);
      else pins[name] = pack(value, subject.width(name) / value.length);
    }
    return pins;
  };
  const hasPlainOutputs = shapes.every(({ count, signed }) => count === undefined && !signed);
  const read = (replies: readonly Reply[]): Out => {
    const reply = replies[0];
    if (hasPlainOutputs) return reply?.pins as Out;
    const result: Record<string, Value> = {};
    for (const { name, count, signed, width } of shapes) {
      const value = pin(reply, name);
      if (count !== undefined) result[name] = unpack(value, count, width / count, signed);
      else result[name] = signed ? BigInt.asIntN(width, value) : value;
    }
    return result as Out;
  };
  const expect = (result: Out): Pins[] => [toPins(result)];
  return framedPipeline(subject, (record) => ({
    steps: [{ pins: toPins(record) }],
    outputBeats: 1,
    read,
    expect,
  }));
}

/** The protocol of any pipeline, given how a record is cut into beats. */
export function framedPipeline<In, Out>(
  subject: Subject,
  transact: (record: In) => Transaction<Out>,
): StreamProtocol<In, Out> {
  const latency = subject.fact("latency");
  return { kind: "stream", latency, patience: latency + 16, open: () => transact };
}
