import type { polyMultiplier } from "../../generators/ntt/poly-multiplier.js";
import { recordOf } from "../core/fields.js";
import type { Subject, Testbench } from "../core/testbench.js";
import { polynomialProduct } from "./poly-multiplier.model.js";
import { polynomialStream } from "./polynomial-stream.js";

type Factors = { a: bigint[]; b: bigint[] };

/** Longer products take the model a second each, so they get only the first corner. */
const MOST_POINTS_FOR_ALL_CORNERS = 2048;

export function polyMultiplierTestbench(
  subject: Subject<typeof polyMultiplier>,
): Testbench<Factors, { y: bigint[] }> {
  const stream = polynomialStream(subject);
  const { transform } = stream;
  const { modulus: q, points } = transform;
  return {
    record: recordOf<Factors>({ a: stream.polynomial, b: stream.polynomial }),
    *corners() {
      const ramp = stream.filled((index) => BigInt(index + 1) % q);
      const highest = stream.filled(() => q - 1n);
      // Multiplying by X wraps the top coefficient round, which tells the two rings apart.
      yield { a: ramp, b: stream.monomial(1, 1n) };
      if (points > MOST_POINTS_FOR_ALL_CORNERS) return;
      yield { a: highest, b: highest };
      yield { a: stream.monomial(0, 1n), b: ramp };
      yield { a: stream.monomial(points - 1, q - 1n), b: stream.monomial(points - 1, q - 1n) };
      yield { a: highest, b: stream.filled(() => 0n) };
    },
    cases: Math.max(3, Math.floor(stream.cases / Math.max(3, points / 256))),
    model: () => (factors) => ({ y: polynomialProduct(factors.a, factors.b, transform) }),
    protocol: {
      kind: "stream",
      ...stream.timing,
      open: () => (factors, traffic) => stream.transact([...factors.a, ...factors.b], traffic),
    },
  };
}
