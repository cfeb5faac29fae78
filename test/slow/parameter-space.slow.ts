import { expect, test } from "vitest";
import { blocks } from "../../generators/catalogue.js";
import { synthesize } from "../../library/index.js";
import { Random } from "../../testbench/core/random.js";
import { expectSound, label } from "../support/blocks.js";

const { SWEEP_SETS = "500", SWEEP_SEED = "1" } = process.env;
const spaces = await Promise.all(
  blocks.map(async (block) => (await import(`../blocks/${block.name}.space.ts`)).default),
);

// Blocks take turns. Each set has a seed of its own, so that `-t "set 17 "` repeats one alone.
const sets = Array.from({ length: Number(SWEEP_SETS) }, (_, index) => {
  const [block, space] = [blocks[index % blocks.length], spaces[index % blocks.length]];
  const random = new Random(Number(SWEEP_SEED) * 2 ** 20 + index);
  const params = {
    ...space(random, { small: random.chance(0.5) }),
    ...(random.chance(0.25) && { reset: "async-low" }),
    ...(block.kind === "pipeline" && random.chance(0.25) && { handshake: "axis" }),
  };
  return [index, block.name, label(params), params];
});

test.concurrent.each(sets)("set %i %s %s", async (_, block, __, params) => {
  await expectSound(block, params, { simulators: ["verilator"] });
  const { cells } = await synthesize({ block, name: "dut", params });
  expect(
    Object.keys(cells).filter((type) => /^(\$|LD)/.test(type)),
    "unmapped cells or latches",
  ).toEqual([]);
});
