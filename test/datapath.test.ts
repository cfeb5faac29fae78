import { describe, expect, test } from "vitest";
import { NAMED_MODULI } from "../generators/math/modular.js";
import { placeCuts } from "../generators/parts/datapath/cuts.js";
import { planModMultiplier } from "../generators/parts/modular.js";
import { foldRuns } from "../generators/parts/reduction.js";
import { resolveOne } from "../library/target.js";
import { Random } from "../testbench/core/random.js";
import { expectPass } from "./support/blocks.js";
import { drawModulus } from "./support/moduli.js";

const weight = (digits) =>
  digits.reduce((sum, { shift, negative }) => sum + ((negative ? -1n : 1n) << BigInt(shift)), 0n);

test("the fold planner finds Goldilocks' identities", () => {
  const runs = foldRuns(NAMED_MODULI.goldilocks, 128).map(({ low, digits }) => [
    low,
    weight(digits),
  ]);
  expect(runs).toEqual([
    [0, 1n],
    [64, 2n ** 32n - 1n],
    [96, -1n],
  ]);
});

test("fold runs cover every bit, each with its true weight", () => {
  const random = new Random(3);
  for (let draw = 0; draw < 100; draw++) {
    const q = drawModulus(random, 128);
    let next = 0;
    for (const { low, width, digits } of foldRuns(q, 256)) {
      expect([low, (weight(digits) - 2n ** BigInt(low)) % q]).toEqual([next, 0n]);
      next += width;
    }
    expect(next).toBeGreaterThanOrEqual(256);
  }
});

test("registers go after the multiplier first, and then evenly between the adders", () => {
  const { path } = planModMultiplier({ modulus: NAMED_MODULI.goldilocks, dsp: "27x18" });
  expect([0, 1, 5, 20].map((count) => placeCuts(path, count))).toEqual([
    [],
    [9],
    [1, 3, 5, 7, 9],
    [1, 2, 3, 4, 5, 6, 7, 8, 9],
  ]);
});

describe.each(["fold", "table", "barrett"])(
  "reduction by %s is right on every input",
  (reduction) => {
    test.each([3, 11, 33, 63, 65, 127, 171])("modulo %i", async (modulus) => {
      const sources = await resolveOne({ block: "mod-multiplier", params: { modulus, reduction } });
      await expectPass(sources, { simulator: "icarus", exhaustive: true, cases: 10 });
    });
  },
);
