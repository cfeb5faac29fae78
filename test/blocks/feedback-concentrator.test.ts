import { expect, test } from "vitest";
import { elaborate } from "../../generators/design.js";
import { run } from "../../library/index.js";
import { describeBlock } from "../support/blocks.js";
import space from "./feedback-concentrator.space.js";

const block = "feedback-concentrator";
const small = { inputs: 19, fanIn: 4, valueWidth: 3 };

describeBlock(block, {
  main: [{ inputs: 129, fanIn: 8 }],
  large: [{}],
  edges: [
    ...[1, 2, 3, 9].map((inputs) => ({ inputs, fanIn: 2, valueWidth: 0 })),
    ...[63, 65].map((inputs) => ({ inputs })),
    { inputs: 10, fanIn: 3, valueWidth: 64 },
    { inputs: 17, fanIn: 4, valueWidth: 1 },
  ],
  space,
  sabotage: [
    { params: small, find: "(sum_q >> 1) + ", replace: "" },
    { params: small, find: "&branch_all", replace: "|branch_all" },
    { params: small, find: "start && ready", replace: "start" },
    { params: small, find: "if (busy) low_q", replace: "low_q" },
  ],
});

test.each([
  [8, 16],
  [0, 15],
])("262,144 inputs with %i-bit values count in %i cycles", (valueWidth, countLatency) => {
  const { facts } = elaborate({ block, params: { inputs: 262144, valueWidth } }).manifest;
  expect(facts).toEqual({ nodes: 4096, flagLatency: 2, countLatency });
});

test("run counts the responders, or sums the values", async () => {
  const records = [{ x: "0x7ffff" }, { x: 6, values: [7, 7, 0, 1, 7] }];
  expect(await run({ block, params: small }, records, { simulator: "icarus" })).toEqual([
    { some: true, all: true, parity: true, count: 19n, cycles: 7 },
    { some: true, all: false, parity: false, count: 22n, cycles: 7 },
  ]);
});

test("values are refused where the design has no sum, and so is a port too wide", async () => {
  const params = { ...small, valueWidth: 0 };
  await expect(run({ block, params }, [{ x: 1, values: [] }])).rejects.toThrow("--value-width");
  expect(() => elaborate({ block, params: { inputs: 2 ** 20, fanIn: 2 } })).toThrow(
    "Use --value-width 2.",
  );
});
