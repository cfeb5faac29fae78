import { defineBlock } from "../core/block.js";
import { latencyParameter, schedulePipeline } from "../parts/datapath/schedule.js";
import { multiplierParameters, planModMultiplier } from "../parts/modular.js";

export const modMultiplier = defineBlock({
  name: "mod-multiplier",
  summary: "Pipelined modular multiplier for any odd modulus, exact and canonical",
  kind: "pipeline",
  parameters: { ...multiplierParameters, latency: latencyParameter },
  build(params) {
    const { path, reduction } = planModMultiplier(params);
    const top = schedulePipeline(path, params.latency);
    return {
      top,
      facts: { latency: top.latency, multipliers: 1, dsps: path.cost.dsps, reduction },
    };
  },
});
