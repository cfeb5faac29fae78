import { expect, test } from "vitest";
import { total } from "../../generators/core/lists.js";
import { VARIANTS } from "../../generators/systolic/mesh-router/plan.js";
import { resolveOne } from "../../library/target.js";
import { RANDOM_MEANS, randomTrials } from "../../testbench/systolic/mesh-paper.js";
import { expectPass } from "../support/blocks.js";

const TRIALS = 30;

// The paper's cut-through is only partly specified, so its mean is reported and not required.
test.each(VARIANTS.filter((variant) => variant !== "cut-through"))(
  "the %s model is within a hundredth of the paper's means on random permutations",
  (variant) => {
    const trials = randomTrials(variant, TRIALS);
    for (const [count, published] of Object.entries(RANDOM_MEANS[variant])) {
      const mean = total(trials.map((trial) => trial[count])) / TRIALS;
      expect(Math.abs(mean / published - 1), count).toBeLessThan(0.01);
    }
  },
);

test.each(VARIANTS)("the %s Verilog matches its model at 32 × 32", async (variant) => {
  // Ten bits tell all 1,024 packets apart.
  const params = { size: 32, width: 10, variant };
  await expectPass(await resolveOne({ block: "mesh-router", name: "dut", params }));
});
