import { expect, test } from "vitest";
import { meanSteps, runTrials } from "../examples/landmarks/experiment.js";
import { drawTrials } from "../examples/landmarks/figure.js";

test("the simulated network learns to reach the goal in a third of the steps", async () => {
  const trials = await runTrials([1, 2]);
  for (const { before, after } of trials) {
    expect(meanSteps(after)).toBeLessThanOrEqual(meanSteps(before) / 3);
  }
  const svg = drawTrials(trials);
  expect(svg.match(/<polyline/g)).toHaveLength(8 + 8 + 2 + 1);
  expect(svg).not.toMatch(/NaN|undefined/);
});
