import type { modMultiplier } from "../../generators/arithmetic/mod-multiplier.js";
import { recordOf, residue } from "../core/fields.js";
import { pipelineProtocol } from "../core/pipeline.js";
import type { Subject, Testbench } from "../core/testbench.js";
import { awkwardProducts } from "./awkward-products.js";
import { modMultiply } from "./mod-multiplier.model.js";

type Factors = { a: bigint; b: bigint };
type Product = { y: bigint };

export function modMultiplierTestbench(
  subject: Subject<typeof modMultiplier>,
): Testbench<Factors, Product> {
  const q = subject.params.modulus;
  const factor = residue(q);
  const record = recordOf<Factors>({ a: factor, b: factor });
  const awkward = awkwardProducts(q);
  return {
    record: {
      ...record,
      draw(random) {
        if (random.chance(0.875)) return record.draw(random);
        const [a, b] = awkward(random);
        return { a, b };
      },
    },
    corners: () => factor.corners.flatMap((a) => factor.corners.map((b) => ({ a, b }))),
    cases: subject.params.modulus >> 128n ? 2000 : 20_000,
    model:
      () =>
      ({ a, b }) => ({ y: modMultiply(a, b, q) }),
    protocol: pipelineProtocol(subject, { y: {} }),
  };
}
