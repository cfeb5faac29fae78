import { describe, expect, test } from "vitest";
import {
  bankBitOf,
  beatWindow,
  passOrder,
  passWindow,
} from "../../generators/bigint/convolver/addressing.js";
import { laneOfPlace } from "../../generators/bigint/convolver/butterflies.js";
import { planConvolver } from "../../generators/bigint/convolver/convolver.js";
import { chooseLayout } from "../../generators/bigint/convolver/layout.js";
import { rootOf } from "../../generators/bigint/convolver/twiddles.js";
import { indices } from "../../generators/core/lists.js";
import { GOLDILOCKS, powMod } from "../../generators/math/modular.js";
import { generate, run } from "../../library/index.js";
import { Random } from "../../testbench/core/random.js";
import { describeBlock } from "../support/blocks.js";
import space from "./big-multiplier.space.js";

const block = "big-multiplier";
const MOST_BITS = 2 ** 24;

describeBlock(block, {
  main: [{ bits: 300, lanes: 2, memory: "single-port" }],
  // Long enough for the twiddle shifter, with a short last pass.
  large: [{ bits: 20_000, lanes: 4, memory: "single-port" }],
  edges: [{ bits: 1 }, { bits: 129, memory: "single-port" }, { bits: 255, lanes: 2 }, { bits: 33 }],
  space,
  draws: 2,
  sabotage: [
    { params: { bits: 64 }, find: "first ? second_q", replace: "first ? 1'b0" },
    {
      params: { bits: 1000, memory: "single-port" },
      find: /count\[0\] \^ /g,
      replace: "count[0] ^ count[1] ^ ",
    },
  ],
});

test("the paper's size beats the paper's cycles, inside its budget", async () => {
  const random = new Random(4);
  const full = 2n ** 786432n - 1n;
  const records = [
    { a: random.bits(786432), b: random.bits(786432) },
    { a: full, b: full },
  ];
  const results = await run({ block, name: "dut" }, records);
  const [{ manifest }] = await generate({ block }, { tb: false });
  const { cycles, computeCycles, multipliers, memoryBits, romBits } = manifest.facts;
  for (const [index, { a, b }] of records.entries()) {
    const { y, ...timing } = results[index];
    expect(y === a * b).toBe(true);
    expect(timing).toEqual({ cycles, computeCycles });
  }
  expect(cycles).toBeLessThan(25_000);
  expect(multipliers).toBe(32);
  expect(memoryBits).toBeLessThan(8_400_000);
  expect(romBits).toBeLessThan(1_100_000);
});

test.each(["dual-port", "single-port"])("the facts give a %s design's cycles", async (memory) => {
  const target = { block, params: { bits: 200, lanes: 2, memory } };
  const [{ manifest }] = await generate(target, { tb: false });
  const { cycles, computeCycles } = manifest.facts;
  expect(await run(target, [{ a: 6, b: 7 }], { simulator: "icarus" })).toEqual([
    { y: 42n, cycles, computeCycles },
  ]);
});

test("an operand that is too wide is refused by record and field", async () => {
  await expect(run({ block, params: { bits: 64 } }, [{ a: 1, b: "2^64" }])).rejects.toThrow(
    /record 1: b = .* out of range/,
  );
});

test("the 65,536th root's 1,024th power is 8", () => {
  expect(powMod(rootOf(chooseLayout(786432)), 1024n, GOLDILOCKS)).toBe(8n);
});

describe.each([1, 2, 4, 8, 16])("with %i lanes", (lanes) => {
  // Addressing depends on the lanes and the transform's length alone, and this meets every length.
  const layouts = new Map();
  const sizes = [MOST_BITS];
  for (let bits = 1; bits < MOST_BITS; bits = Math.ceil(bits * 1.02)) sizes.push(bits);
  for (const layout of sizes.map((bits) => chooseLayout(bits, lanes)))
    layouts.set(layout.halfBits, layout);

  test("operands fit a half, and no coefficient reaches the prime", () => {
    for (const bits of sizes) {
      const { beats, beatBits, digitWidth, halfBits } = chooseLayout(bits, lanes);
      expect(beats * beatBits).toBeGreaterThanOrEqual(bits);
      expect(beats * lanes).toBeLessThanOrEqual(2 ** halfBits);
      expect(BigInt(beats * lanes) * (2n ** BigInt(digitWidth) - 1n) ** 2n).toBeLessThan(
        GOLDILOCKS,
      );
    }
    const lengths = [...layouts.keys()];
    expect(lengths).toHaveLength(Math.max(...lengths) - Math.min(...lengths) + 1);
  });

  // Every map here is linear over GF(2), so what holds for each single bit holds for every index.
  const bankOf = (layout, bits) =>
    bits.reduce((bank, bit) => bank ^ (1 << bankBitOf(layout, bit)), 0);

  test("at every size, the lanes of each access lie in different banks", () => {
    for (const layout of layouts.values()) {
      const bankBits = indices(layout.radixBits);
      // The window at 0 also shows that a bank and a row name one point.
      for (const window of [
        beatWindow(layout),
        ...layout.passes.map((low) => passWindow(layout, low)),
      ])
        expect(window.map((bit) => bankBitOf(layout, bit)).sort()).toEqual(bankBits);
      expect(layout.passes.at(-1)).toBe(0);
      for (const [place, bit] of beatWindow(layout).entries())
        expect(laneOfPlace(layout, 1 << place)).toBe(bankOf(layout, [bit]));
    }
  });

  test("at every size, a pass visits each point once, and each bank's row parity alternates", () => {
    for (const layout of layouts.values()) {
      const { radixBits, halfBits } = layout;
      for (const low of layout.passes) {
        const order = passOrder(layout, low);
        const window = passWindow(layout, low);
        // Each count bit leads one origin bit, and only the first shares its bit: a triangular map.
        expect(order.flatMap((sources) => sources.slice(0, 1)).sort((a, b) => a - b)).toEqual(
          indices(halfBits - radixBits),
        );
        expect(order.filter((sources) => sources.length > 1 && sources[0] !== 0)).toEqual([]);
        /** Whether flipping these bits of the origin flips the row parity that a bank sees. */
        const flipsParity = (bits) => {
          const skew = bankOf(layout, bits);
          const moved = window.filter((bit) => (skew >> bankBitOf(layout, bit)) & 1);
          return [...bits, ...moved].includes(radixBits);
        };
        for (const countBit of indices(halfBits - radixBits)) {
          const flipped = indices(halfBits).filter((bit) => order[bit].includes(countBit));
          expect(flipsParity(flipped)).toBe(countBit === 0);
        }
        // The first pass writes to another half than it reads.
        if (low === layout.passes[0]) expect(flipsParity([halfBits])).toBe(false);
      }
    }
  });

  test("a point is written an odd number of cycles after it is read", () => {
    for (const bits of [100, 5000, 100_000]) {
      const spec = {
        layout: chooseLayout(bits, lanes),
        slots: 1,
        memory: "single-port",
        dsp: "27x18",
      };
      expect(planConvolver(spec).roundTrip % 2).toBe(1);
    }
  });
});
