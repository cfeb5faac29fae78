import { describe, expect, test } from "vitest";
import { resolveOne } from "../../library/target.js";
import { verifyDesigns } from "../../library/verify.js";
import { Random } from "../../testbench/core/random.js";
import { lint } from "./lint.js";

export const label = (params) =>
  Object.entries(params)
    .map(([key, value]) => `${key}=${String(value).slice(0, 24)}`)
    .join(" ") || "defaults";

export async function verdictOf(sources, options = {}) {
  return (await verifyDesigns([sources], options)).designs[0];
}

export async function expectPass(sources, options = {}) {
  const verdict = await verdictOf(sources, options);
  expect(verdict.failure ?? verdict.error).toBeUndefined();
  expect(verdict.status).toBe("passed");
  expect(verdict.cases).toBeGreaterThan(0);
}

/** Clean in all three linters, and right in each of the simulators. */
export async function expectSound(
  block,
  params,
  { simulators = ["verilator", "icarus"], cases = undefined } = {},
) {
  const sources = await resolveOne({ block, name: "dut", params });
  await lint({ top: "dut", files: sources.files });
  for (const simulator of simulators) await expectPass(sources, { simulator, cases });
}

/** The design with the first match of `find`, in the first file that has one, replaced. */
export function tampered(sources, find, replacement) {
  const path = Object.keys(sources.files).find(
    (name) => sources.files[name].replace(find, replacement) !== sources.files[name],
  );
  expect(path, `no Verilog matches ${find}`).toBeDefined();
  return {
    ...sources,
    files: { ...sources.files, [path]: sources.files[path].replace(find, replacement) },
  };
}

/**
 * The tests that every block must pass.
 *
 * - `main`: parameter sets checked in Verilator and Icarus. Keep them few: each costs a C++ build.
 * - `large`: sets too slow for Icarus, such as a paper's own size; Verilator only.
 * - `edges`: small and awkward sizes; Icarus only, which builds at once.
 * - `space`: draws a parameter set from the whole space; see `npm run sweep`.
 * - `sabotage`: `{ params, find, replace }`, each an edit of the Verilog that `verify` must catch.
 */
export function describeBlock(block, { main, large = [], edges, space, draws = 3, sabotage }) {
  const each = (sets, options) =>
    test.each(sets.map((params) => [label(params), params]))("%s", (_, params) =>
      expectSound(block, params, options),
    );
  const icarus = { simulators: ["icarus"] };
  const random = new Random(2026);

  describe(`${block} in both simulators`, () => each(main, {}));
  if (large.length > 0)
    describe(`${block} at full size`, () => each(large, { simulators: ["verilator"] }));
  describe(`${block} at the edges`, () =>
    each([...edges, { ...edges.at(-1), reset: "async-low" }], icarus));
  describe(`${block} at random`, () =>
    each(
      Array.from({ length: draws }, () => space(random, { small: true })),
      icarus,
    ));
  test.each(sabotage.map((edit) => [String(edit.find), edit]))(
    `${block} fails with %s broken`,
    async (_, { params, find, replace }) => {
      const sources = await resolveOne({ block, name: "dut", params });
      expect(
        (await verdictOf(tampered(sources, find, replace), { simulator: "icarus" })).status,
      ).toBe("failed");
    },
  );
}
