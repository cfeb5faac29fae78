import { at } from "../../generators/core/lists.js";
import { agrees, firstDifference } from "./difference.js";
import { show } from "./failure.js";
import { failed, type Outcome } from "./session.js";

/** Throws unless the result, and every pin that the protocol foretells, is the model's. */
export function judge<In, Out>(outcome: Outcome<In, Out>, expected: Out): void {
  const { record, transaction, replies, result } = outcome;
  const expectedPins = transaction.expect(expected);
  if (expectedPins.length !== replies.length)
    throw new Error("a protocol must foretell every reply");
  let wrongReply = -1;
  for (let index = replies.length - 1; index >= 0; index--) {
    if (!agrees(expectedPins[index], replies[index]?.pins)) wrongReply = index;
  }
  if (wrongReply < 0 && agrees(expected, result)) return;
  const inResult = firstDifference(expected, result);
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
    const cycle = replies[beat]?.cycle ?? Number.NaN;
    const took = cycle - (accepted[beat] ?? Number.NaN);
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

/** Throws unless an engine that meets no stall answers as soon, and as densely, as it promises. */
export function judgeComputeCycles<In, Out>(
  { record, accepted, replies }: Outcome<In, Out>,
  computeCycles: number,
): void {
  const [first, last] = [at(replies, 0).cycle, at(replies, -1).cycle];
  const [took, gaps] = [first - at(accepted, -1), last - first + 1 - replies.length];
  if (took <= computeCycles && gaps === 0) return;
  throw failed(
    {
      kind: "latency",
      message: "the result came late",
      cycle: last,
      expected: `at most ${computeCycles} cycles to the first beat, and no gap`,
      actual: `${took} cycles, and ${gaps} of gaps`,
    },
    record,
  );
}

/** Makes a judge that throws unless a pipeline that meets no stall takes a beat in every cycle. */
export function fullRateJudge<In, Out>(): (outcome: Outcome<In, Out>) => void {
  let due: number | undefined;
  return ({ record, accepted }) => {
    for (const cycle of accepted) {
      if (due !== undefined && cycle !== due)
        throw failed(
          { kind: "latency", message: "an input beat had to wait, with no stall", cycle: due },
          record,
        );
      due = cycle + 1;
    }
  };
}
