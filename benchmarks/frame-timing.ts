import { at } from "../generators/core/lists.js";
import { buildDesign } from "../library/simulate.js";
import type { Sources } from "../library/target.js";
import { testbenchFor } from "../testbench/catalogue.js";
import { judge } from "../testbench/core/judge.js";
import { Random } from "../testbench/core/random.js";
import type { Outcome } from "../testbench/core/session.js";
import type { Simulator } from "../verilator-harness/simulation.js";

export interface FrameTiming {
  readonly computeCycles: number;
  readonly frameCycles: number;
}

/** Simulates three random frames back to back, checks them, and times the last. */
export async function measureFrames(
  sources: Sources,
  fields: object,
  simulator?: Simulator,
): Promise<FrameTiming> {
  const bench = testbenchFor(sources.manifest);
  const [random, model] = [new Random(1), bench.model()];
  const records = [0, 1, 2].map(() => ({ ...(bench.record.draw(random) as object), ...fields }));
  const outcomes: Outcome<unknown, unknown>[] = [];
  const built = await buildDesign(sources, { simulator }, bench);
  await built.simulate({ seed: 1 }, (session) =>
    session.play(records, {}, (some) => {
      outcomes.push(...some);
    }),
  );
  for (const outcome of outcomes) judge(outcome, model(outcome.record));
  const firstOut = (frame: number): number => at(at(outcomes, frame).replies, 0).cycle;
  return {
    computeCycles: firstOut(2) - at(at(outcomes, 2).accepted, -1),
    frameCycles: firstOut(2) - firstOut(1),
  };
}
