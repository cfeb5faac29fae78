import { execa } from "execa";
import { expect, test } from "vitest";
import { packagePath } from "../../generators/core/templates.js";
import { generate, run } from "../../library/index.js";
import { describeBlock } from "../support/blocks.js";
import space from "./modexp.space.js";

const block = "modexp";

describeBlock(block, {
  main: [{ bits: 17, wordWidth: 8, window: 2 }],
  large: [{ bits: 100, engine: "ntt" }],
  edges: [
    { bits: 2, wordWidth: 2, window: 1 },
    { bits: 7, wordWidth: 4, cells: 2 },
    { bits: 9, wordWidth: 5, window: 2 },
  ],
  space,
  draws: 1,
  sabotage: [
    { params: { bits: 16, wordWidth: 16 }, find: "|place_q ? SQUARE", replace: "1'b0 ? SQUARE" },
  ],
});

test.each([
  { bits: 100, engine: "ntt" },
  { bits: 17, wordWidth: 8, window: 2 },
  { bits: 17, wordWidth: 8, window: 8 },
])("the cycles of %o follow from the exponent's length alone", async (params) => {
  const target = { block, name: "dut", params };
  const [{ manifest }] = await generate(target, { tb: false });
  const { fixedCycles, cyclesPerByte } = manifest.facts;
  const records = [1n, 2n, 3n].flatMap((bytes) =>
    [0n, 1n, 0x5an, 1n << 7n, 255n].flatMap((top) =>
      [
        { base: 0n, m: 3n },
        { base: 65536n, m: 131071n },
      ].map((data) => ({ ...data, exponent: top << (8n * (bytes - 1n)), exponentBytes: bytes })),
    ),
  );
  const results = await run(target, records);
  for (const [index, { base, exponent, m, exponentBytes }] of records.entries()) {
    // 65536 = 2^16 has order 17 modulo 2^17 - 1.
    const y = base ** (base === 0n ? exponent : exponent % 17n) % m;
    const computeCycles = fixedCycles + cyclesPerByte * Number(exponentBytes);
    expect(results[index]).toMatchObject({ y, computeCycles });
  }
  expect(new Set(results.map((result) => result.cycles)).size).toBe(3);
});

test.each([
  [{ base: 2, exponent: 3, m: 10 }, /record 1: m = 10 .*must be odd/],
  [{ base: 11, exponent: 3, m: 11 }, /record 1: base = 11 .*below the modulus/],
  [{ base: 2, exponent: "2^64", m: 11 }, /record 1: exponent = .* out of range/],
  [{ base: 2, exponent: 256, m: 11, exponentBytes: 1 }, /record 1: exponentBytes = 1 is too few/],
])("the record %o is refused", async (record, message) => {
  await expect(run({ block, params: { bits: 64 } }, [record])).rejects.toThrow(message);
});

test("node:crypto accepts the RSA example's signature", async () => {
  const { stdout } = await execa(process.execPath, [packagePath("dist", "examples", "rsa.js")]);
  expect(stdout).toContain("node:crypto accepts the signature");
});
