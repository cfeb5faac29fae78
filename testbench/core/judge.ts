import { at } from "../../generators/core/lists.js";
import { firstDifference, show } from "./failure.js";
import { failed, type Outcome } from "./session.js";

/** Throws unless the result, and every pin that the protocol foretells, is the model's. */
export function judge<In, Out>(outcome: Outcome<In, Out>, expected: Out): void {
  const { record, transaction, replies, result } = outcome;
  const expectedPins = transaction.expect(expected);
  if (expectedPins.length !== replies.length)
    throw new Error("a protocol must foretell every reply");
  const wrongReply = replies.findIndex((reply, index) =>
    firstDifference(expectedPins[index], reply.pins),
  );
  const inResult = firstDifference(expected, result);
  if (wrongReply < 0 && !inResult) return;
  const reply = at(replies, wrongReply);
  const difference = inResult ?? firstDifference(expectedPins[wrongReply], reply.pins);
  const path = difference?.path.slice(1);
  const isUnknown = difference?.actual === undefined;
  throw failed(
    {
      kind: isUnknown ? "unknown" : "mismatch",
      message: `${path} differs from the golden model`,
      cycle: reply.cycle,
      expected: `${path} = ${show(difference?.expected)}`,
      actual: `${path} = ${isUnknown ? "X" : show(difference?.actual)}`,
    },
    record,
  );
}

/** Throws unless each output beat came exactly `latency` edges after its input beat. */
export function judgeLatency<In, Out>(
  { record, accepted, replies }: Outcome<In, Out>,
  latency: number,
): void {
  for (let beat = 0; beat < replies.length; beat++) {
    const { cycle } = at(replies, beat);
    const took = cycle - at(accepted, beat);
    if (took === latency) continue;
    const message = "the result came at the wrong clock edge";
    throw failed(
      {
        kind: "latency",
        message,
        cycle,
        expected: `latency ${latency}`,
        actual: `latency ${took}`,
      },
      record,
    );
  }
}
