import { expect, test } from "vitest";
import { planCarrySave } from "../../generators/ntt/shift-butterfly/carry-save.js";
import { describeBlock } from "../support/blocks.js";
import space from "./shift-butterfly.space.js";

describeBlock("shift-butterfly", {
  main: [{ radix: 16 }],
  large: [
    { radix: 64, inverse: true },
    { radix: 16, architecture: "merged" },
  ],
  edges: [
    ...["carry-save", "merged", "layered"].flatMap((architecture) => [
      { architecture, radix: 2 },
      { architecture, radix: 4, inverse: true },
    ]),
    { radix: 2, latency: 0 },
  ],
  space,
  draws: 2,
  sabotage: [{ params: { radix: 2 }, find: "? MODULUS", replace: "? 64'hffffffff00000000" }],
});

test.each([2, 4, 8, 16, 32, 64])(
  "merging saves at least half of the %i operands of each sum",
  (radix) => {
    for (const inverse of [false, true]) {
      expect(planCarrySave(radix, inverse, false).operands).toBe(radix);
      expect(planCarrySave(radix, inverse, true).operands).toBeLessThanOrEqual(radix / 2);
    }
  },
);
