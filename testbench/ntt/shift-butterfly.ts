import { indices } from "../../generators/core/lists.js";
import { inverseMod } from "../../generators/math/modular.js";
import type { shiftButterfly } from "../../generators/ntt/shift-butterfly/block.js";
import { listOf, recordOf, residue } from "../core/fields.js";
import { pipelineProtocol } from "../core/pipeline.js";
import type { Subject, Testbench } from "../core/testbench.js";
import { shiftTransform } from "./shift-butterfly.model.js";

const P = 2n ** 64n - 2n ** 32n + 1n;

export function shiftButterflyTestbench(
  subject: Subject<typeof shiftButterfly>,
): Testbench<{ x: bigint[] }, { y: bigint[] }> {
  const { radix, inverse } = subject.params;
  const record = recordOf({ x: listOf(residue(P), radix) });
  const scale = inverseMod(BigInt(radix), P);
  return {
    record: {
      ...record,
      draw(random) {
        const { x } = record.draw(random);
        // Drawn backwards, so that it is the results that lie at the edges.
        return {
          x: random.chance(0.75)
            ? x
            : shiftTransform(x, !inverse).map((value) => (value * scale) % P),
        };
      },
    },
    *corners() {
      for (const value of residue(P).corners) yield { x: indices(radix).map(() => value) };
      for (let bit = 1; bit < radix; bit *= 2) {
        for (const side of [0, bit])
          yield { x: indices(radix).map((n) => ((n & bit) === side ? P - 1n : 0n)) };
      }
    },
    cases: Math.min(10_000, Math.ceil(400_000 / radix ** 2)),
    model:
      () =>
      ({ x }) => ({ y: shiftTransform(x, inverse) }),
    protocol: pipelineProtocol(subject, { y: { count: radix } }),
  };
}
