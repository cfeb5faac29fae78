import { expect, test } from "vitest";
import { indices } from "../../generators/core/lists.js";
import { VARIANTS } from "../../generators/systolic/mesh-router/plan.js";
import { generate, run } from "../../library/index.js";
import { namedPermutations } from "../../testbench/systolic/mesh-patterns.js";
import { describeBlock } from "../support/blocks.js";
import space from "./mesh-router.space.js";

const block = "mesh-router";
const eight = { size: 8, width: 6 };
const merging = { size: 5, width: 4, signed: true, combine: "sum", merge: true };
const three = (variant) => ({ size: 3, width: 4, variant });
const route = (params, records) => run({ block, name: "dut", params }, records);

describeBlock(block, {
  main: [merging, { size: 5, width: 5, variant: "cut-through" }],
  large: [
    eight,
    { size: 7, width: 3, variant: "fifo", queue: 3, combine: "max" },
    { size: 6, width: 3, variant: "row-bus", combine: "or" },
    { size: 9, width: 3, variant: "reconfigurable-bus", combine: "min", signed: true },
    { size: 6, width: 6, variant: "four-channel" },
  ],
  edges: [
    ...VARIANTS.flatMap((variant) => [1, 2, 3].map((size) => ({ size, width: size, variant }))),
    { size: 2, width: 65, combine: "min" },
    { size: 4, width: 4, variant: "cut-through", combine: "max", merge: true, signed: true },
    { size: 4, width: 3, variant: "four-channel", combine: "min", merge: true },
    { size: 3, width: 1, variant: "four-channel", combine: "sum", signed: true },
  ],
  space,
  sabotage: [
    { params: { size: 5, width: 4 }, find: " && !full[BELOW]", replace: "" },
    { params: three("basic"), find: "offer[i] && !passes", replace: "offer[i]" },
    { params: three("basic"), find: "sent & names_node", replace: "sent" },
    { params: three("basic"), find: "held_arrived && home", replace: "1'b0" },
    { params: three("reconfigurable-bus"), find: " | occupied & behind_blocked", replace: "" },
    { params: three("four-channel"), find: "way_down > SIZE", replace: "way_down >= SIZE" },
    { params: three("cut-through"), find: "stops & ~stopped_above", replace: "stops" },
  ],
});

test("the Verilog's counts at 8 × 8 are the published algorithm's", async () => {
  const counts = {
    "bit reverse": [15, 23],
    transpose: [10, 18],
    "reflection in Y": [9, 10],
    "shuffled row-major": [13, 21],
    "bit shuffle": [14, 24],
  };
  const patterns = Object.keys(counts).map((name) => namedPermutations(8)[name]);
  const results = await route(
    eight,
    patterns.map((to) => ({ to, x: indices(64) })),
  );
  expect(results.map(({ iterations, steps }) => [iterations, steps])).toEqual(
    Object.values(counts),
  );
  results.forEach(({ y, iterations, computeCycles }, index) => {
    expect(patterns[index].map((node) => Number(y[node]))).toEqual(indices(64));
    expect(computeCycles).toBe(iterations + 6);
  });
});

test("a node that gets nothing reads as null", async () => {
  const to = indices(64).map((node) => (node === 9 ? 0 : null));
  const [{ y, iterations }] = await route(eight, [{ to, x: indices(64) }]);
  expect(y).toEqual([9n, ...Array(63).fill(null)]);
  expect(iterations).toBe(4);
});

test("merging sums the whole array in about two laps, not a cycle a packet", async () => {
  const [{ y, iterations }] = await route(merging, [
    { to: Array(25).fill(0), x: Array(25).fill(-8) },
  ]);
  expect(y[0]).toBe(-200n);
  expect(iterations).toBe(10);
});

test.each([
  [
    { to: [1, 0, 1, 3], x: [0, 0, 0, 0] },
    /to\[0\] and to\[2\] both name node 1.*\nUse --combine sum/,
  ],
  [{ to: [0, 1, 2, 4], x: [0, 0, 0, 0] }, /to\[3\] = 4 is out of range/],
  [{ to: [0, 1, 2, -1], x: [0, 0, 0, 0] }, /to\[3\] = -1 is out of range/],
  [{ to: [0, 1, 2], x: [0, 0, 0, 0] }, /to has 3 items; it must have 4/],
])("the record %j is refused", async (record, message) => {
  await expect(route({ size: 2 }, [record])).rejects.toThrow(message);
});

test.each([
  [{ queue: 4 }, /Use --variant fifo/],
  [{ merge: true }, /Use --combine sum/],
])("%o is refused", async (params, message) => {
  await expect(generate({ block, params })).rejects.toThrow(message);
});
