import type { ntt } from "../../generators/ntt/ntt.js";
import { recordOf, switchField } from "../core/fields.js";
import { bit } from "../core/packing.js";
import type { Subject, Testbench } from "../core/testbench.js";
import { forwardNtt, inverseNtt } from "./ntt.model.js";
import { polynomialStream } from "./polynomial-stream.js";

type Frame = { x: bigint[]; inverse?: boolean };

/** Longer frames take seconds each, so they get only the first corner in each direction. */
const MOST_POINTS_FOR_ALL_CORNERS = 16384;

export function nttTestbench(subject: Subject<typeof ntt>): Testbench<Frame, { y: bigint[] }> {
  const stream = polynomialStream(subject);
  const { transform } = stream;
  const { modulus: q, points } = transform;
  return {
    record: recordOf<Frame>({ x: stream.polynomial, inverse: switchField }),
    *corners() {
      const frames = [
        // A ramp's transform has no zeros, so it meets every twiddle.
        () => stream.filled((index) => q - 1n - (BigInt(index) % q)),
        () => stream.filled(() => q - 1n),
        () => stream.filled((index) => (index % 2 === 0 ? 0n : q - 1n)),
        () => stream.monomial(1, 1n),
        () => stream.filled(() => 0n),
      ];
      for (const frame of points > MOST_POINTS_FOR_ALL_CORNERS ? frames.slice(0, 1) : frames) {
        yield* [false, true].map((inverse) => ({ x: frame(), inverse }));
      }
    },
    cases: stream.cases,
    model: () => (frame) => ({ y: (frame.inverse ? inverseNtt : forwardNtt)(frame.x, transform) }),
    protocol: {
      kind: "stream",
      ...stream.timing,
      open:
        () =>
        ({ x, inverse = false }, traffic) =>
          stream.transact(x, traffic, (beat) => ({
            // Only the first beat's counts.
            s_axis_tuser: bit(beat > 0 && traffic.stressed ? traffic.random.chance(0.5) : inverse),
          })),
    },
  };
}
