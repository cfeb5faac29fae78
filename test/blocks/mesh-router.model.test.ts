import { expect, test } from "vitest";
import { indices } from "../../generators/core/lists.js";
import { meshCounts, meshScatter } from "../../testbench/models.js";
import { PAPER_SIZE, TABLE_I } from "../../testbench/systolic/mesh-paper.js";
import { namedPermutations } from "../../testbench/systolic/mesh-patterns.js";

const patterns = namedPermutations(PAPER_SIZE);

test.each(Object.entries(TABLE_I))("%s takes what the paper's Table I says", (name, published) => {
  const { iterations, steps, collisions } = meshCounts(PAPER_SIZE, patterns[name]);
  expect([iterations, steps, collisions > 0]).toEqual(published);
});

test.each([
  ["basic", 11 + 13 + 2],
  ["four-channel", 5 + 3 + 2],
  ["cut-through", 4],
])("under %s, a lone packet from (0, 0) to (5, 3) takes %i iterations", (variant, iterations) => {
  const to = indices(256).map((node) => (node === 0 ? 5 * 16 + 3 : null));
  expect(meshCounts(16, to, { variant }).iterations).toBe(iterations);
});

test("merging brings all-to-one down from the nodes' count to the side's", () => {
  const to = Array(1024).fill(0);
  expect(meshCounts(32, to).iterations).toBeGreaterThan(1024);
  expect(meshCounts(32, to, { merge: true }).iterations).toBe(64);
});

test.each([
  ["sum", 3n],
  ["min", -3n],
  ["max", 6n],
  ["or", -1n],
])("%s combines the packets for one node", (combine, result) => {
  expect(meshScatter([2, 2, null, 0], [6n, -3n, 9n, 1n], combine)).toEqual([
    1n,
    null,
    result,
    null,
  ]);
});

test.each([[[0, 1, 2, 4]], [[0, 1, 2, 0.5]], [[0, 1, 2]]])("the model refuses %j", (to) => {
  expect(() => meshCounts(2, to)).toThrow(/to must hold 4 items/);
});
