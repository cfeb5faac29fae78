import { defineBlock } from "../../core/block.js";
import { choice, powerOfTwo, toggle } from "../../core/parameters.js";
import { pow2 } from "../../math/bits.js";
import { GOLDILOCKS } from "../../math/modular.js";
import { latencyParameter, schedulePipeline } from "../../parts/datapath/schedule.js";
import { planCarrySave } from "./carry-save.js";
import { exponentOf } from "./frame.js";
import { planShiftTransform } from "./layers.js";

export const shiftButterfly = defineBlock({
  name: "shift-butterfly",
  summary: "Multiplier-free Goldilocks transform of radix 2 to 64, a whole transform a cycle",
  kind: "pipeline",
  parameters: {
    radix: powerOfTwo({ summary: "Points", default: 16, min: 2, max: 64 }),
    inverse: toggle("Use the inverse root; the result is not scaled"),
    architecture: choice(
      "Radix-2 layers, the paper's 192-bit sums, or those with operands merged",
      ["layered", "carry-save", "merged"],
    ),
    latency: latencyParameter,
  },
  build({ radix, inverse, architecture, latency }) {
    const { path, ...counts } =
      architecture === "layered"
        ? { path: planShiftTransform(radix, inverse) }
        : planCarrySave(radix, inverse, architecture === "merged");
    const top = schedulePipeline(path, latency);
    const root = String(pow2(exponentOf(1, radix, inverse)) % GOLDILOCKS);
    return { top, facts: { latency: top.latency, root, multipliers: 0, ...counts } };
  },
});
