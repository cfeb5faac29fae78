import { describe, test } from "vitest";
import { expectSound, label } from "../support/blocks.js";
import { productGrid, transformGrid } from "../support/transforms.js";

const each = (block, sets) =>
  test.each(sets.map((params) => [label(params), params]))("%s", (_, params) =>
    expectSound(block, params, { simulators: ["icarus"], cases: 3 }),
  );

describe("ntt over the whole grid", () => each("ntt", transformGrid));
describe("poly-multiplier over the whole grid", () => each("poly-multiplier", productGrid));
