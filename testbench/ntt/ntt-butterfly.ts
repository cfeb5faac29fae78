import type { nttButterfly } from "../../generators/ntt/ntt-butterfly.js";
import { awkwardProducts } from "../arithmetic/awkward-products.js";
import { type Field, recordOf, residue, switchField } from "../core/fields.js";
import { pipelineProtocol } from "../core/pipeline.js";
import type { Subject, Testbench } from "../core/testbench.js";
import { cooleyTukey, gentlemanSande, type Pair } from "./ntt-butterfly.model.js";

type Operands = { a: bigint; b: bigint; w: bigint; inverse?: boolean };

export function nttButterflyTestbench(
  subject: Subject<typeof nttButterfly>,
): Testbench<Operands, Pair> {
  const { modulus: q, mode } = subject.params;
  const value = residue(q);
  const values = { a: value, b: value, w: value };
  const record: Field<Operands> =
    mode === "both" ? recordOf({ ...values, inverse: switchField }) : recordOf(values);
  const isGs = (operands: Operands): boolean => operands.inverse ?? mode === "gs";
  const awkward = awkwardProducts(q);
  return {
    record: {
      ...record,
      draw(random) {
        const operands = record.draw(random);
        if (random.chance(0.875)) return operands;
        const [w, factor] = awkward(random);
        return { ...operands, w, b: isGs(operands) ? (operands.a - factor + q) % q : factor };
      },
    },
    *corners() {
      const { corners } = value;
      for (const extra of mode === "both" ? [{ inverse: false }, { inverse: true }] : [{}]) {
        yield* corners.flatMap((a) =>
          corners.flatMap((b) => corners.map((w) => ({ a, b, w, ...extra }))),
        );
      }
    },
    cases: q >> 128n ? 2000 : 20_000,
    model: () => (operands) =>
      (isGs(operands) ? gentlemanSande : cooleyTukey)(operands.a, operands.b, operands.w, q),
    protocol: pipelineProtocol<Operands, Pair>(subject, { x: {}, y: {} }),
  };
}
