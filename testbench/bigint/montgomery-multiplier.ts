import type { montgomeryMultiplier } from "../../generators/bigint/montgomery-multiplier.js";
import { ones, pow2 } from "../../generators/math/bits.js";
import { recordOf, word } from "../core/fields.js";
import type { Subject, Testbench } from "../core/testbench.js";
import { affordableCases, pairFrame, type Result, resultFrame } from "./framing.js";
import { belowModulus, modulusField, modulusLoader } from "./moduli.js";
import { montgomeryMultiply } from "./montgomery-multiplier.model.js";

type Operands = { a: bigint; b: bigint; m: bigint };

export function montgomeryMultiplierTestbench(
  subject: Subject<typeof montgomeryMultiplier>,
): Testbench<Operands, Result> {
  const { bits } = subject.params;
  const montgomeryBits = subject.fact("montgomeryBits");
  const fields = recordOf<Operands>({ a: word(bits), b: word(bits), m: modulusField(bits) });
  const result = resultFrame(subject, subject.fact("beats"));
  const full = ones(bits);
  const evenFull = ones(bits - (bits % 2));
  return {
    record: belowModulus(fields, ["a", "b"]),
    corners: () => [
      { a: full - 1n, b: full - 1n, m: full },
      { a: 0n, b: full - 1n, m: full },
      { a: 1n, b: 1n, m: full },
      { a: pow2(bits - 1), b: pow2(bits >> 1), m: full },
      // a · b = m, so the sum before the last subtraction is exactly m.
      { a: 3n % evenFull, b: evenFull / 3n, m: evenFull },
      { a: pow2(bits - 1), b: pow2(bits - 1), m: pow2(bits - 1) + 1n },
      { a: 2n, b: 2n, m: 3n },
      { a: 0n, b: 0n, m: 1n },
    ],
    cases: affordableCases(subject, subject.fact("cycles")),
    model:
      () =>
      ({ a, b, m }) => ({ y: montgomeryMultiply(a, b, m, montgomeryBits) }),
    protocol: {
      kind: "stream",
      computeCycles: subject.fact("computeCycles"),
      patience: subject.fact("computeCycles") + subject.fact("modulusCycles") + 64,
      open() {
        const load = modulusLoader(subject);
        return ({ a, b, m }) => {
          const { steps } = load(m);
          const operands = pairFrame(subject, a, b, { s_axis_tuser: 0n });
          return { ...result, steps: [...steps, ...operands], setupSteps: steps.length };
        };
      },
    },
  };
}
