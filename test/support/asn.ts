import { expect } from "vitest";
import { buildDesign } from "../../library/simulate.js";
import { resolveOne } from "../../library/target.js";
import { testbenchFor } from "../../testbench/catalogue.js";
import { judge } from "../../testbench/core/judge.js";
import { Random } from "../../testbench/core/random.js";

/**
 * One life of a network with 16-bit weights and traces, without a reset. Every output is compared
 * with the model's, and so is the whole state after every `saveEvery` records.
 */
export async function expectLongRun(params, iterations, saveEvery) {
  const sources = await resolveOne({ block: "asn", name: "dut", params });
  const bench = testbenchFor(sources.manifest);
  const [model, random] = [bench.model(), new Random(7)];
  const seen = new Set();
  let done = 0;
  function* records() {
    for (let count = 1; done < iterations; count++) {
      yield { ...bench.record.draw(random), save: count % saveEvery === 0 };
    }
  }
  const note = ({ y, paused, state }) => {
    if (y) done++;
    if (paused) seen.add("pause");
    if (!state) return;
    if (state.weights.flat().includes(32767n)) seen.add("highest weight");
    if (state.weights.flat().includes(-32768n)) seen.add("lowest weight");
    if (state.traces.flat().includes(65535n)) seen.add("full trace");
    if (state.decay > 0n && state.decayCount === state.decay) seen.add("decay");
    if (state.enable !== 0xffffn) seen.add("disabled input");
  };
  const built = await buildDesign(sources, {}, bench);
  await built.simulate({ seed: 7 }, (session) =>
    session.play(records(), { stressed: true }, (outcomes) => {
      for (const outcome of outcomes) {
        judge(outcome, model(outcome.record));
        note(outcome.result);
      }
    }),
  );
  expect(done).toBeGreaterThanOrEqual(iterations);
  expect([...seen].sort().join(", ")).toBe(
    "decay, disabled input, full trace, highest weight, lowest weight, pause",
  );
}
