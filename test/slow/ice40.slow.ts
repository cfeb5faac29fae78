import { test } from "vitest";
import { indices } from "../../generators/core/lists.js";
import { Random } from "../../testbench/core/random.js";
import { label } from "../support/blocks.js";
import { expectRightOnIce40 } from "../support/ice40.js";

const random = new Random(1);
const sets = indices(40).map(() => {
  const width = random.pick([9, 14, 16, 17, 23, 30, 32, 36]);
  return {
    modulus: random.bits(width) | (1n << BigInt(width - 1)) | 1n,
    reduction: random.pick(["auto", "barrett", "barrett"]),
    karatsuba: random.pick([false, true]),
    ...random.pick([{}, {}, { latency: 1 }, { latency: 3 }, { latency: 6 }]),
  };
});

test.each(sets.map((params) => [label(params), params]))(
  "a multiplier on iCE40 DSPs is right: %s",
  (_, params) => expectRightOnIce40("mod-multiplier", params),
);
