import { defineBlock } from "../core/block.js";
import { at } from "../core/lists.js";
import { abbreviateInteger, formatInteger } from "../core/numbers.js";
import { beatNote, engine, engineFacts } from "./transform/engine.js";
import { planEngine } from "./transform/plan.js";
import { beatsOf } from "./transform/program.js";
import { resolveTransform, transformParameters } from "./transform/spec.js";

export const polyMultiplier = defineBlock({
  name: "poly-multiplier",
  summary: "The product of two polynomials modulo X^N - 1 or X^N + 1 and a prime",
  kind: "engine",
  parameters: {
    ...transformParameters,
    order: { ...transformParameters.order, summary: "As for ntt; no product depends on it" },
  },
  build(params) {
    // The transformed side never leaves, so it takes the order that needs no mirrored layout.
    const transform = { ...resolveTransform(params), order: "bit-reversed" } as const;
    const plan = planEngine(transform, params, true);
    const { modulus, points, ring, root } = transform;
    const { computeCycles, frameCycles } = at(plan.timings, 0);
    const beats = beatsOf(plan.geometry);
    const divisor = `X^${points} ${ring === "cyclic" ? "-" : "+"} 1`;
    const summary = [
      `y = a * b modulo ${divisor} and q = ${abbreviateInteger(modulus)}.`,
      `A frame is a and then b. Cycles from its last beat to the first beat of y: ${computeCycles}.`,
    ];
    return {
      top: engine(plan, summary.join("\n")),
      facts: engineFacts(plan),
      notes: [
        `All three polynomials are plain coefficients modulo q = ${formatInteger(modulus)}, lowest first, with no ` +
          `scaling. The transforms inside use the root ${formatInteger(root)}, on which the product does not depend.`,
        `An input frame is a and then b, each in ${beats} beats, and an output frame is y. ${beatNote(plan)}`,
        `From the last input beat to the first output beat is ${computeCycles} cycles, whatever the data. The next ` +
          `frame loads while y leaves, so back to back a product takes ${frameCycles} cycles.`,
      ],
    };
  },
});
