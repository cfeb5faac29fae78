import type { bigMultiplier } from "../../generators/bigint/big-multiplier.js";
import { ones, pow2 } from "../../generators/math/bits.js";
import { recordOf, word } from "../core/fields.js";
import type { Subject, Testbench } from "../core/testbench.js";
import { bigMultiply } from "./big-multiplier.model.js";
import { affordableCases, pairFrame, type Result, resultFrame } from "./framing.js";

type Factors = { a: bigint; b: bigint };

export function bigMultiplierTestbench(
  subject: Subject<typeof bigMultiplier>,
): Testbench<Factors, Result> {
  const { bits } = subject.params;
  const factor = word(bits);
  const full = ones(bits);
  const product = resultFrame(subject, subject.fact("productBeats"));
  return {
    record: {
      ...recordOf<Factors>({ a: factor, b: factor }),
      draw(random) {
        const draw = (): bigint => (random.chance(0.5) ? random.bits(bits) : factor.draw(random));
        return { a: draw(), b: draw() };
      },
    },
    corners: () => [
      // The largest coefficients that the overflow bound has to allow.
      { a: full, b: full },
      { a: 0n, b: full },
      { a: full, b: 1n },
      { a: pow2(bits - 1), b: pow2(bits >> 1) },
    ],
    cases: affordableCases(subject, subject.fact("cycles")),
    model:
      () =>
      ({ a, b }) => ({ y: bigMultiply(a, b) }),
    protocol: {
      kind: "stream",
      computeCycles: subject.fact("computeCycles"),
      patience: subject.fact("computeCycles") + 64,
      open:
        () =>
        ({ a, b }) => ({ ...product, steps: pairFrame(subject, a, b) }),
    },
  };
}
