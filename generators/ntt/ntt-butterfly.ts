import { defineBlock } from "../core/block.js";
import { abbreviateInteger } from "../core/numbers.js";
import { choice } from "../core/parameters.js";
import { Datapath } from "../parts/datapath/datapath.js";
import { latencyParameter, schedulePipeline } from "../parts/datapath/schedule.js";
import { constant, unsignedBounds, type Value, verilog } from "../parts/datapath/value.js";
import {
  type MultiplierSpec,
  modAdd,
  modMultiply,
  modSubtract,
  multiplierParameters,
  planModMultiplier,
  residueBounds,
} from "../parts/modular.js";

const modeParameter = choice("Cooley-Tukey, Gentleman-Sande, or both, picked by `inverse`", [
  "ct",
  "gs",
  "both",
]);
type Mode = typeof modeParameter.default;

const CT = "x = a + b*w, y = a - b*w";
const GS = "x = a + b, y = (a - b)*w";
const FORMULAS: Record<Mode, string> = { ct: CT, gs: GS, both: `${CT}; or with inverse, ${GS}` };

function planButterfly(spec: MultiplierSpec, mode: Mode): Datapath {
  const q = spec.modulus;
  const multiplier = planModMultiplier(spec).path;
  const path = new Datapath(
    "butterfly",
    `${FORMULAS[mode]}; all modulo q = ${abbreviateInteger(q)}, and in [0, q).`,
  );
  const residue = residueBounds(q);
  const [a, b, w] = [
    path.input("a", residue),
    path.input("b", residue),
    path.input("w", residue, { summary: "the twiddle factor" }),
  ];
  const times = (factor: Value): Value =>
    modMultiply(path, "product", multiplier, factor, w, "The product with the twiddle factor.");

  if (mode === "ct") {
    const product = times(b);
    path.output("x", modAdd(path, "sum", a, product, q));
    path.output("y", modSubtract(path, "difference", a, product, q));
  } else if (mode === "gs") {
    path.output("x", modAdd(path, "sum", a, b, q));
    path.output("y", times(modSubtract(path, "difference", a, b, q)));
  } else {
    const inverse = path.input("inverse", unsignedBounds(1), {
      scalar: true,
      summary: "picks Gentleman-Sande, for this operation",
    });
    const zero = constant(0n, a.width);
    const pick = (name: string, ifInverse: Value, otherwise: Value, comment: string): Value =>
      path.glue(name, residue, verilog`${inverse} ? ${ifInverse} : ${otherwise}`, { comment });
    const factor = modSubtract(
      path,
      "factor",
      b,
      pick(
        "a_if_inverse",
        a,
        zero,
        "The factor is b, or with inverse b - a, whose sign y's subtraction undoes.",
      ),
      q,
    );
    const product = times(factor);
    path.output(
      "x",
      modAdd(
        path,
        "sum",
        a,
        pick("addend", b, product, "x adds the product to a, or with inverse b."),
        q,
      ),
    );
    path.output(
      "y",
      modSubtract(
        path,
        "difference",
        pick("minuend", zero, a, "y takes the product from a, or with inverse from 0."),
        product,
        q,
      ),
    );
  }
  return path;
}

export const nttButterfly = defineBlock({
  name: "ntt-butterfly",
  summary: "Radix-2 NTT butterfly: Cooley-Tukey, Gentleman-Sande, or both in one unit",
  kind: "pipeline",
  parameters: { ...multiplierParameters, mode: modeParameter, latency: latencyParameter },
  build(params) {
    const path = planButterfly(params, params.mode);
    const top = schedulePipeline(path, params.latency);
    return { top, facts: { latency: top.latency, multipliers: 1, dsps: path.cost.dsps } };
  },
});
