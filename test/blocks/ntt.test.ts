import { describe, expect, test } from "vitest";
import { measureFrames } from "../../benchmarks/frame-timing.js";
import { elaborate } from "../../generators/design.js";
import { run } from "../../library/index.js";
import { resolveOne } from "../../library/target.js";
import { Random } from "../../testbench/core/random.js";
import { describeBlock, expectSound, label } from "../support/blocks.js";
import { transformGrid } from "../support/transforms.js";
import space from "./ntt.space.js";

const tiny = { modulus: 97, points: 16, butterflies: 2 };
const FHE = {
  modulus: "2^60 - 2^14 + 1",
  points: 4096,
  ring: "negacyclic",
  order: "bit-reversed",
  butterflies: 8,
};
const factsOf = (params) => elaborate({ block: "ntt", params }).manifest.facts;

describeBlock("ntt", {
  main: [{ preset: "ml-kem", butterflies: 4 }],
  large: [{ modulus: "babybear", points: 8192, ring: "negacyclic", butterflies: 2 }],
  edges: [
    { modulus: 3, points: 2 },
    { modulus: 5, points: 2, ring: "negacyclic", twiddles: "generated" },
    { modulus: 17, points: 4, butterflies: 2, latency: 0 },
    { modulus: 257, points: 32, butterflies: 8, twiddles: "generated", latency: 1 },
    { modulus: 7681, points: 256, butterflies: 2, ring: "negacyclic", latency: 2 },
    { modulus: "bn254", points: 4, order: "bit-reversed", latency: 1 },
    { ...tiny, root: 8 },
  ],
  space,
  sabotage: [
    { params: tiny, find: "gap_q[0] ?", replace: "gap_q[1] ?" },
    { params: tiny, find: "pause_q <= pause;", replace: "pause_q <= pause - 1'b1;" },
    { params: tiny, find: "? s_axis_tuser : inverse_q", replace: "? s_axis_tuser : s_axis_tuser" },
  ],
});

describe("a seeded share of the grid", () => {
  const share = new Random(2026).shuffled(transformGrid.filter((p) => p.butterflies <= 32));
  test.each(share.slice(0, 8).map((params) => [label(params), params]))("%s", (_, params) =>
    expectSound("ntt", params, { simulators: ["icarus"], cases: 3 }),
  );
});

test("the transform is the contract's, with the user's root", async () => {
  const target = (params) => ({ block: "ntt", name: "dut", params: { modulus: 17, ...params } });
  const of = async (params, record) =>
    (await run(target({ points: 4, ...params }), [record], { simulator: "icarus" }))[0].y;
  const x = [1, 2, 3, 4];
  expect(await of({}, { x })).toEqual([10n, 6n, 15n, 7n]);
  expect(await of({ root: 4, order: "bit-reversed" }, { x })).toEqual([10n, 15n, 7n, 6n]);
  expect(await of({ root: 2, ring: "negacyclic" }, { x })).toEqual([15n, 13n, 11n, 16n]);
  expect(await of({}, { x: [10, 6, 15, 7], inverse: true })).toEqual([1n, 2n, 3n, 4n]);
});

test.each([
  [tiny],
  [{ modulus: 3, points: 2, latency: 0 }],
  [{ modulus: 257, points: 128, order: "bit-reversed" }],
  [{ modulus: 257, points: 128, butterflies: 2, twiddles: "generated" }],
])("the datasheet's cycle counts are the simulated ones: %o", async (params) => {
  const sources = await resolveOne({ block: "ntt", name: "dut", params });
  const forward = await measureFrames(sources, { inverse: false }, "icarus");
  const inverse = await measureFrames(sources, { inverse: true }, "icarus");
  const notes = elaborate({ block: "ntt", params }).notes.join(" ");
  for (const count of ["computeCycles", "frameCycles"]) {
    expect(notes).toContain(`${forward[count]} cycles forward and ${inverse[count]} inverse`);
    expect(sources.manifest.facts[count]).toBe(Math.max(forward[count], inverse[count]));
  }
});

test.each([
  [{ preset: "ml-kem" }, 900],
  [{ preset: "ml-kem", butterflies: 4 }, 228],
  [{ preset: "ml-dsa", butterflies: 4 }, 260],
  [FHE, 3076],
])("%o never pauses its butterflies", (params, cycles) => {
  expect(factsOf(params).computeCycles).toBe(cycles);
});

test("a long transform generates its twiddles from small tables", () => {
  const { romBits, memoryBits, multipliers } = factsOf({ points: "2^20", butterflies: 64 });
  expect(romBits).toBeLessThan(memoryBits / 200);
  expect(multipliers).toBe(128);
});

test("Falcon's presets leave the root and the order open", () => {
  expect(factsOf({ preset: "falcon-1024", root: 7, order: "bit-reversed" })).toMatchObject({
    modulus: "12289",
    points: 1024,
    ring: "negacyclic",
    root: "7",
    order: "bit-reversed",
  });
});

test.each([
  [{ modulus: 4097, points: 16 }, /4097 is not prime: 17 divides it.\nUse --modulus 4129,/],
  [{ modulus: 4096, points: 16 }, /not prime: 2 divides it/],
  [{ modulus: "3329 * 12289" }, /is not prime\.\n/],
  [{ modulus: 3329, points: 512 }, /none above 256.\nUse --points 256, or --modulus 7681,/],
  [{ modulus: 3329, ring: "negacyclic" }, /Use --points 128, or --preset ml-kem/],
  [{ modulus: 7, points: 2, ring: "negacyclic" }, /none above 2.\nUse --modulus 5,/],
  [{ modulus: 12289, points: 1024, root: 7 }, /order 2048 .* needs order 1024.\nUse --root 49\./],
  [{ modulus: 17, points: 8, root: 4 }, /has order 4 .*\nUse --root 9\./],
  [{ modulus: 12289, root: 11 }, /root = 11 has no power-of-two order/],
  [{ modulus: 17, points: 4, root: 0 }, /root = 0 has no power-of-two order/],
  [{ modulus: 17, points: 4, root: 21 }, /not below the modulus, 17.\nUse --root 4\./],
  [{ points: 8, butterflies: 8 }, /more than 8 points can use.*\nUse --butterflies 4\./],
  [{ modulus: "bn254", points: 1024, butterflies: 256 }, /Use --butterflies 128\./],
  [{ points: 100 }, /no power of two.\nUse --points 128\./],
  [{ points: "2^17", twiddles: "rom" }, /Use --twiddles generated/],
  [{ preset: "ml-kem", order: "natural" }, /contradicts preset ml-kem/],
  [{ preset: "falcon-512", points: 1024 }, /Use --points 512, or leave out --preset/],
])("%o is refused", (params, message) => {
  expect(() => factsOf(params)).toThrow(message);
});

test("a record's coefficients are counted, and must be below the modulus", async () => {
  const target = { block: "ntt", name: "dut", params: { modulus: 17, points: 2 } };
  await expect(run(target, [{ x: [1, 17] }])).rejects.toThrow("x[1] = 17 is out of range");
  await expect(run(target, [{ x: [1] }])).rejects.toThrow("x has 1 items; it must have 2");
});
