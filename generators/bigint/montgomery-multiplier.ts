import { defineBlock } from "../core/block.js";
import { describeFrame } from "./framing.js";
import { engineParameters, planEngine } from "./montgomery/choice.js";

export const montgomeryMultiplier = defineBlock({
  name: "montgomery-multiplier",
  summary: "Montgomery multiplier for a modulus loaded at run time, by transform or systolic array",
  kind: "engine",
  parameters: engineParameters,
  build(params) {
    const engine = planEngine(params);
    const { beats, beatBits, computeCycles } = engine;
    return {
      top: engine.module,
      facts: { ...engine.facts, computeCycles, cycles: computeCycles + 2 * (beats - 1) },
      notes: [
        `R is 2^${beats * beatBits}. A modulus frame has \`s_axis_tuser\` = 1 and ${describeFrame(engine, "m", "-1/m mod R")}. It has no reply, and the modulus is kept until the next one. Send one after each reset.`,
        "An operand frame has `s_axis_tuser` = 0, and a and b in the same places. m must be odd, and a and b below it. Beats are counted, so `s_axis_tlast` may be tied off.",
        `The result is ${beats} beats of ${beatBits} bits, in [0, m). Without stalls its first beat comes ${computeCycles} cycles after the last operand beat, whatever the data.`,
      ],
    };
  },
});
