import { expect, test } from "vitest";
import { generate, run } from "../../library/index.js";
import { describeBlock } from "../support/blocks.js";
import space from "./systolic-fir.space.js";

const block = "systolic-fir";
const small = { taps: 3, width: 6, signed: true };
const filter = (records) => run({ block, name: "dut", params: small }, records);

describeBlock(block, {
  main: [{ taps: 16, width: 12, signed: true }, small],
  large: [{ taps: 129, width: 16, coefficientWidth: 18 }],
  edges: [
    { taps: 1, width: 1, signed: true },
    { taps: 2, width: 1, coefficientWidth: 9 },
    { taps: 4, width: 128, signed: true },
    ...[7, 8, 9].map((taps) => ({ taps, width: 8, coefficientWidth: 3, signed: true })),
  ],
  space,
  sabotage: [
    { params: small, find: "first_in ? 6'd0 : x_q", replace: "x_q" },
    { params: small, find: "if (sample_in)", replace: "if (!load_in)" },
    { params: small, find: "else if (is_sample) silent_q", replace: "else if (accepted) silent_q" },
  ],
});

test("an impulse gives the coefficients, and the next record starts from silence", async () => {
  const h = [3, -2, 7];
  const results = await filter([
    { h, x: [1, 0, 0, 0, 5] },
    { h, x: [1] },
  ]);
  expect(results.map(({ y }) => y)).toEqual([[3n, -2n, 7n, 0n, 15n], [3n]]);
});

test("new coefficients in mid-signal meet the earlier samples", async () => {
  const [, second] = await filter([
    { h: [1, 0, 0], x: [1, 2], more: true },
    { h: [1, 10, 20], x: [3] },
  ]);
  expect(second.y).toEqual([43n]);
});

test("a sample goes in every cycle, and comes out after the manifest's latency", async () => {
  const [{ manifest }] = await generate({ block, params: small }, { tb: false });
  const [{ cycles }] = await filter([{ h: [1, 2, 3], x: Array(1000).fill(1) }]);
  expect(cycles).toBe(999 + manifest.facts.latency);
});

test.each([
  [{ h: [1, 2], x: [1] }, /h has 2 items; it must have 3/],
  [{ h: [1, 2, 3], x: [] }, /x has 0 items/],
  [{ h: [1, 2, 3], x: [32] }, /x\[0\] = 32 is out of range/],
])("the record %j is refused", async (record, message) => {
  await expect(filter([record])).rejects.toThrow(message);
});
