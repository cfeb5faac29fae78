import { expect, test } from "vitest";
import { measureFrames } from "../../benchmarks/frame-timing.js";
import { run } from "../../library/index.js";
import { resolveOne } from "../../library/target.js";
import { describeBlock } from "../support/blocks.js";
import space from "./poly-multiplier.space.js";

const tiny = { modulus: 97, points: 16, butterflies: 2, ring: "negacyclic" };

describeBlock("poly-multiplier", {
  main: [{ preset: "ml-kem", butterflies: 2 }],
  large: [{ preset: "falcon-1024", butterflies: 4, twiddles: "generated" }],
  edges: [
    { modulus: 3, points: 2 },
    { modulus: 17, points: 4, ring: "negacyclic", latency: 0 },
    { modulus: 17, points: 8, butterflies: 4, twiddles: "generated" },
    { preset: "ml-kem", latency: 0, twiddles: "generated" },
    tiny,
  ],
  space,
  sabotage: [
    { params: tiny, find: "multiplies ? first : twiddle", replace: "twiddle" },
    { params: { preset: "ml-kem" }, find: "crosses ? earlier", replace: "crosses ? first" },
  ],
});

test.each([
  ["cyclic", 7n],
  ["negacyclic", 16n],
])("(1 + 2X + 3X^2 + 4X^3)(3 + X) wraps round in the %s ring", async (ring, constant) => {
  const target = {
    block: "poly-multiplier",
    name: "dut",
    params: { modulus: 17, points: 4, ring },
  };
  const record = { a: [1, 2, 3, 4], b: [3, 1, 0, 0] };
  const [result] = await run(target, [record], { simulator: "icarus" });
  expect(result.y).toEqual([constant, 7n, 11n, 15n]);
});

test.each([[tiny], [{ preset: "ml-kem", butterflies: 2 }]])(
  "the stated cycle counts are the simulated ones: %o",
  async (params) => {
    const sources = await resolveOne({ block: "poly-multiplier", name: "dut", params });
    expect(sources.manifest.facts).toMatchObject(await measureFrames(sources, {}, "icarus"));
  },
);
