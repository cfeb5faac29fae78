import { at } from "../../generators/core/lists.js";
import { fullRateJudge, judge, judgeComputeCycles, judgeLatency } from "./judge.js";
import { Random } from "./random.js";
import type { Outcome, Session } from "./session.js";
import type { Testbench } from "./testbench.js";

export interface RegressionOptions<In> {
  readonly seed: number;
  /** How many random records to draw. */
  readonly cases: number;
  /** More records to play back to back: under `--exhaustive`, all that there are. */
  readonly exhaustive: Iterable<In>;
  /** The design can stall, so its latency is exact only when we do not. */
  readonly hasBackPressure: boolean;
  onChecked(count: number): void;
}

const LONGEST_IDLE = 2000;

/**
 * Corner cases and random ones back to back; more with gaps and stalls; then resets in mid-flight,
 * each followed by fresh cases. Throws `HardwareError` at the first failure.
 */
export async function runRegression<In, Out>(
  session: Session<In, Out>,
  bench: Testbench<In, Out>,
  options: RegressionOptions<In>,
): Promise<void> {
  const random = new Random(options.seed);
  const { protocol } = bench;
  const { latency, computeCycles } = protocol.kind === "stream" ? protocol : {};
  let model = bench.model();
  let longestRecord = 1;

  // Not a generator: resuming one costs as much as drawing a small record.
  function draw(count: number): Iterable<In> {
    let left = count;
    const next = (): IteratorResult<In> =>
      left-- > 0
        ? { done: false, value: bench.record.draw(random) }
        : { done: true, value: undefined };
    return { [Symbol.iterator]: () => ({ next }) };
  }
  const check = (records: Iterable<In>, stressed: boolean): Promise<void> => {
    const isExact = latency !== undefined && !(stressed && options.hasBackPressure);
    const judgeRate =
      latency !== undefined && options.hasBackPressure && !stressed && fullRateJudge<In, Out>();
    return session.play(records, { stressed }, (outcomes: Outcome<In, Out>[]) => {
      for (const outcome of outcomes) {
        if (isExact) judgeLatency(outcome, latency);
        judge(outcome, model(outcome.record));
        if (judgeRate) judgeRate(outcome);
        if (computeCycles !== undefined && !stressed) judgeComputeCycles(outcome, computeCycles);
      }
      const last = outcomes.at(-1);
      if (last && !stressed && last.replies.length > 0) {
        longestRecord = Math.max(longestRecord, at(last.replies, -1).cycle - at(last.accepted, 0));
      }
      options.onChecked(outcomes.length);
    });
  };

  const resets = Math.min(16, Math.ceil(options.cases / 16));
  const afterReset = Math.max(1, Math.min(8, Math.floor(options.cases / (8 * resets))));
  const rest = Math.max(0, options.cases - resets * afterReset);
  const stressedCases = Math.min(Math.ceil(rest / 2), 50_000 + Math.floor(rest / 20));
  await check(bench.corners(), false);
  await check(draw(rest - stressedCases), false);
  await check(options.exhaustive, false);
  await check(draw(stressedCases), true);
  for (let round = 0; round < resets; round++) {
    const inFlight = latency === undefined ? 2 : Math.min(latency + 2, options.cases);
    await session.interrupt([...draw(inFlight)], random.integer(1, longestRecord + 1));
    model = bench.model();
    await check(draw(afterReset), round % 2 === 1);
  }
  if (options.cases >= bench.cases) await check(bench.longCorners?.() ?? [], false);
  if (protocol.kind === "stream") await session.idle(Math.min(protocol.patience, LONGEST_IDLE));
}
