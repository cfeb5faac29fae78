import { expect, test } from "vitest";
import { CROSSOVER_BITS } from "../../generators/bigint/montgomery/choice.js";
import { montgomeryConstants } from "../../generators/bigint/montgomery/constants.js";
import { generate, run } from "../../library/index.js";
import { Random } from "../../testbench/core/random.js";
import { describeBlock } from "../support/blocks.js";
import space from "./montgomery-multiplier.space.js";

const block = "montgomery-multiplier";
const factsOf = async (params) =>
  (await generate({ block, params }, { tb: false }))[0].manifest.facts;

describeBlock(block, {
  main: [{ bits: 65, wordWidth: 16, cells: 2 }],
  large: [{ bits: 8192, engine: "systolic" }],
  edges: [
    { bits: 2, wordWidth: 2 },
    { bits: 3, engine: "ntt" },
    { bits: 31, wordWidth: 8, cells: 4, dsp: "none" },
    { bits: 65, wordWidth: 3, cells: 1 },
    { bits: 64 },
    { bits: 129, engine: "ntt" },
  ],
  space,
  draws: 2,
  sabotage: [
    { params: { bits: 16, wordWidth: 8 }, find: "borrow_q && !lands_first", replace: "1'b0" },
    {
      params: { bits: 16, engine: "ntt" },
      find: "|| (state_q == SUBTRACT && reduces_q)",
      replace: "",
    },
  ],
});

/** y · R = a · b modulo m, and the record takes the cycles that the facts promise. */
async function expectProducts(params, simulator) {
  const { montgomeryBits, cycles, computeCycles } = await factsOf(params);
  const random = new Random(9);
  const m = random.bits(params.bits) | (1n << BigInt(params.bits - 1)) | 1n;
  const records = [
    { a: random.below(m), b: random.below(m), m },
    { a: m - 1n, b: m - 1n, m },
  ];
  const results = await run({ block, name: "dut", params }, records, { simulator });
  for (const [index, { a, b }] of records.entries()) {
    const { y, ...timing } = results[index];
    expect(y < m && (y << BigInt(montgomeryBits)) % m === (a * b) % m).toBe(true);
    expect(timing).toEqual({ cycles, computeCycles });
  }
}

test.each([
  { bits: 100, engine: "ntt" },
  { bits: 100, wordWidth: 4, cells: 2 },
  { bits: 100, wordWidth: 16, cells: 3 },
])("loading the modulus is not counted in the cycles of %o", (params) =>
  expectProducts(params, "icarus"),
);

test("the paper's 12,288 bits work", () => expectProducts({ bits: 12288, engine: "ntt" }));

test.each([
  [12288, 2058],
  [49152, 5879],
])("%i bits take no more than the paper's %i cycles", async (bits, cycles) => {
  const facts = await factsOf({ bits, engine: "ntt" });
  expect(facts).toMatchObject({ multipliers: 32, montgomeryBits: bits });
  expect(facts.computeCycles).toBeLessThanOrEqual(cycles);
});

test.each([
  [{ bits: CROSSOVER_BITS - 1 }, "systolic"],
  [{ bits: CROSSOVER_BITS }, "ntt"],
  [{ bits: 64, lanes: 1 }, "ntt"],
  [{ bits: CROSSOVER_BITS, cells: 2 }, "systolic"],
])("%o gets the %s engine", async (params, engine) => {
  expect((await factsOf(params)).engine).toBe(engine);
});

test.each([
  [{ engine: "ntt", cells: 2 }, /cells shapes the systolic engine/],
  [{ engine: "systolic", lanes: 2 }, /lanes shapes the ntt engine/],
  [{ bits: 64, cells: 3 }, /more than the 2 words.*\nUse --cells 2/],
])("%o is refused", async (params, message) => {
  await expect(generate({ block, params })).rejects.toThrow(message);
});

test.each([
  [{ a: 1, b: 1, m: 10 }, /record 2: m = 10 .*must be odd/],
  [{ a: 11, b: 1, m: 11 }, /record 2: a = 11 .*below the modulus/],
  [{ a: 1, b: 12, m: 11 }, /record 2: b = 12 .*below the modulus/],
  [{ a: 1, b: 1, m: "2^64 + 1" }, /record 2: m = .* out of range/],
])("the record %o is refused", async (record, message) => {
  const records = [{ a: 1, b: 2, m: 3 }, record];
  await expect(run({ block, params: { bits: 64 } }, records)).rejects.toThrow(message);
});

test("the host's constants meet their definitions", () => {
  const random = new Random(3);
  for (const bits of [1, 2, 3, 63, 64, 65, 49152]) {
    const [m, r] = [random.bits(bits) | 1n, 1n << BigInt(bits)];
    const { negatedInverse, rSquared } = montgomeryConstants(m, bits);
    expect(negatedInverse < r && (m * negatedInverse + 1n) % r === 0n).toBe(true);
    expect(rSquared < m && (r * r - rSquared) % m === 0n).toBe(true);
  }
  expect(() => montgomeryConstants(10n, 8)).toThrow(/must be odd/);
  expect(() => montgomeryConstants(257n, 8)).toThrow(/at least m's 9 bits/);
});
