import { expect, test } from "vitest";
import { generate, run } from "../../library/index.js";
import { describeBlock } from "../support/blocks.js";
import space from "./mod-multiplier.space.js";

const P384 = "2^384 - 2^128 - 2^96 + 2^32 - 1";

describeBlock("mod-multiplier", {
  main: [{ modulus: "goldilocks" }, { modulus: "ml-kem" }],
  large: [{ modulus: "bn254" }, { modulus: P384, karatsuba: true }],
  edges: [
    ...[3, 5, 7, 9, 255, 257, 65537, "2^31 - 1", "2^64 + 1", "ml-dsa", "babybear"].map(
      (modulus) => ({ modulus }),
    ),
    ...["fold", "table", "barrett"].map((reduction) => ({ modulus: "koalabear", reduction })),
    ...["25x18", "18x18", "16x16", "none"].map((dsp) => ({ modulus: "0xd3a7c5e9b1f", dsp })),
    { modulus: "goldilocks", karatsuba: true },
    ...[0, 1, 20].map((latency) => ({ modulus: "falcon", latency })),
  ],
  space,
  sabotage: [{ params: { modulus: "ml-kem" }, find: "? MODULUS", replace: "? 12'd3328" }],
});

test("run multiplies exactly at 64 bits", async () => {
  const [result] = await run({ block: "mod-multiplier", name: "dut" }, [
    { a: 2n ** 48n, b: "2^48" },
  ]);
  expect(result).toEqual({ y: 2n ** 64n - 2n ** 32n, cycles: 9 });
});

test.each([
  [{ modulus: "goldilocks" }, { reduction: "fold", dsps: 12 }],
  [{ modulus: "goldilocks", karatsuba: true }, { dsps: 9 }],
  [{ modulus: "goldilocks", dsp: "none" }, { dsps: 0 }],
  [{ modulus: "ml-kem" }, { reduction: "table", dsps: 1 }],
  [{ modulus: "bn254" }, { reduction: "barrett" }],
])("the plan for %o has %o", async (params, facts) => {
  const [design] = await generate({ block: "mod-multiplier", params }, { tb: false });
  expect(design.manifest.facts).toMatchObject(facts);
});

test.each([
  [{ modulus: 3328 }, /even.*\nUse --modulus 3329/],
  [{ modulus: "bn254", reduction: "fold" }, /too many.*\nUse --reduction auto/],
  [{ modulus: P384, reduction: "table" }, /stops at 256 bits/],
])("%o is refused", async (params, message) => {
  await expect(generate({ block: "mod-multiplier", params })).rejects.toThrow(message);
});
