import { defineBlock } from "../core/block.js";
import { at } from "../core/lists.js";
import { abbreviateInteger, formatInteger } from "../core/numbers.js";
import { beatNote, engine, engineFacts } from "./transform/engine.js";
import { planEngine } from "./transform/plan.js";
import { beatsOf } from "./transform/program.js";
import {
  resolveTransform,
  rootOrderOf,
  stagesOf,
  type Transform,
  transformParameters,
} from "./transform/spec.js";

function formula({ ring, order, incomplete }: Transform): string {
  if (incomplete) return "y[2*rev(k) + i] = sum of x[2j + i] * root^(j*(2k + 1))";
  const exponent = ring === "negacyclic" ? "j*(2k + 1)" : "j*k";
  return `y[${order === "natural" ? "k" : "rev(k)"}] = sum of x[j] * root^(${exponent})`;
}

export const ntt = defineBlock({
  name: "ntt",
  summary: "Forward and inverse number-theoretic transform for any prime, in place",
  kind: "engine",
  parameters: transformParameters,
  build(params) {
    const transform = resolveTransform(params);
    const plan = planEngine(transform, params, false);
    const { modulus, points, ring, order, root } = transform;
    const [forward, inverse] = [at(plan.timings, 0), at(plan.timings, 1)];
    const stages = stagesOf(transform);
    const reversal = order === "natural" ? "" : `, where rev reverses ${stages} bits`;
    const summary = [
      `${points}-point ${ring} transform modulo q = ${abbreviateInteger(modulus)}, and its inverse.`,
      `${formula(transform)}${reversal}; root = ${abbreviateInteger(root)}.`,
      `The inverse includes the factor 1/${2 ** stages}.`,
      `Cycles from the last beat in to the first beat out: ${forward.computeCycles} forward, ${inverse.computeCycles} inverse.`,
    ];
    return {
      top: engine(plan, summary.join("\n")),
      facts: { ...engineFacts(plan), order },
      notes: [
        `The root is ${formatInteger(root)}, of order ${rootOrderOf(transform)} modulo q = ${formatInteger(modulus)}. ` +
          `The transformed side is in ${order} order, and the other in natural order. The forward ` +
          `transform is unscaled; the inverse includes the factor 1/${2 ** stages}, so it undoes it exactly.`,
        `A frame is one polynomial, in ${beatsOf(plan.geometry)} beats. \`s_axis_tuser\` on its first beat is 0 for ` +
          `the forward transform and 1 for the inverse. ${beatNote(plan)}`,
        `From a frame's last input beat to its first output beat is ${forward.computeCycles} cycles forward and ` +
          `${inverse.computeCycles} inverse, whatever the data. The next frame loads while this one leaves, so back ` +
          `to back a frame takes ${forward.frameCycles} cycles forward and ${inverse.frameCycles} inverse.`,
      ],
    };
  },
});
