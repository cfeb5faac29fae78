import { at, indices } from "../../core/lists.js";
import { GOLDILOCKS } from "../../math/modular.js";
import { sumOf } from "../../parts/bit-heap.js";
import { Datapath } from "../../parts/datapath/datapath.js";
import { joined, spanning, type Value } from "../../parts/datapath/value.js";
import { foldOptions, foldTerms, reduce } from "../../parts/reduction.js";
import { exponentOf, ORDER, transformFrame, vectorInput } from "./frame.js";

/** A number of about 65 bits that is congruent to value · 2^shift. */
function foldShifted(path: Datapath, name: string, value: Value, shift: number): Value {
  const terms = foldTerms([{ value, shift }], GOLDILOCKS);
  return sumOf(path, name, terms, foldOptions(GOLDILOCKS, ORDER));
}

/** value · 2^exponent modulo the Goldilocks prime, canonical. */
export function timesPowerOfTwo(
  path: Datapath,
  name: string,
  value: Value,
  exponent: number,
): Value {
  const shift = ((exponent % ORDER) + ORDER) % ORDER;
  return reduce(path, name, foldShifted(path, `${name}_shifted`, value, shift), GOLDILOCKS, "fold");
}

/** Decimation in time. Sums grow a bit a layer instead of being reduced, and each shift folds them. */
function lastLayer(path: Datapath, x: readonly Value[], inverse: boolean): Value[] {
  const radix = x.length;
  const half = radix > 2 ? unreducedTransform(radix / 2, inverse) : undefined;
  const [even, odd] = ["even", "odd"].map((name, parity) => {
    const points = x.filter((_, index) => index % 2 === parity);
    return half
      ? path.call(
          half,
          name,
          [joined(points)],
          "The even points and the odd points are transformed apart.",
        )
      : points;
  }) as [Value[], Value[]];
  const pairs = indices(radix / 2).map((k) => {
    const exponent = exponentOf(k, radix, inverse);
    const shift = exponent % (ORDER / 2);
    const turned =
      shift === 0 ? at(odd, k) : foldShifted(path, `odd${k}_shl${shift}`, at(odd, k), shift);
    const comment =
      "Butterflies: even[k] plus and minus odd[k] * root^k, where 2^96 = -1 gives a shift its sign.";
    return [0, 1].map((side) => {
      const negative = (side === 1) !== exponent >= ORDER / 2;
      return sumOf(
        path,
        `point${k + (side * radix) / 2}`,
        [{ value: at(even, k) }, { value: turned, negative }],
        { comment },
      );
    });
  });
  return [0, 1].flatMap((side) => pairs.map((pair) => at(pair, side)));
}

function unreducedTransform(radix: number, inverse: boolean): Datapath {
  const path = new Datapath(
    `layers${radix}`,
    `the ${radix}-point transform of x. Each y is only congruent to its result, and signed where it may be negative.`,
  );
  for (const [k, value] of lastLayer(path, vectorInput(path, radix), inverse).entries())
    path.output(`y${k}`, value);
  return path;
}

/** The transform as radix-2 layers with constant shifts, and one reduction at the end. */
export function planShiftTransform(radix: number, inverse: boolean): Datapath {
  return transformFrame(radix, inverse, (path, x) => {
    const points = lastLayer(path, x, inverse);
    const canonical = new Datapath(
      "canonical",
      "y = x mod q, in [0, q), for a signed x a few bits wider than q.",
    );
    const widest = spanning(points.flatMap(({ min, max }) => [min, max]));
    canonical.output(
      "y",
      reduce(canonical, "result", canonical.input("x", widest), GOLDILOCKS, "fold"),
    );
    return points.map((point, k) =>
      at(path.call(canonical, `result${k}`, [point], "Each point is reduced once."), 0),
    );
  });
}
