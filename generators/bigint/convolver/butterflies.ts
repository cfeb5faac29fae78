import { at, indices } from "../../core/lists.js";
import { GOLDILOCKS } from "../../math/modular.js";
import { ORDER, residuesOf, vectorInput } from "../../ntt/shift-butterfly/frame.js";
import { planShiftTransform, timesPowerOfTwo } from "../../ntt/shift-butterfly/layers.js";
import { sumOf } from "../../parts/bit-heap.js";
import { Datapath } from "../../parts/datapath/datapath.js";
import {
  bits,
  constant,
  joined,
  modulusConstant,
  resize,
  shifted,
  type Value,
  verilog,
} from "../../parts/datapath/value.js";
import { addIfNegative } from "../../parts/reduction.js";
import { bankBitOf } from "./addressing.js";
import { type Layout, WORD } from "./layout.js";
import { choose, flagInput, gated } from "./selection.js";

/** In the first pass, operands end in lane `lane`, which has digits only at origins below `origin`. */
export function operandEnd(layout: Layout): { lane: number; origin: number } {
  const digits = layout.beats * layout.lanes;
  const perLane = 2 ** at(layout.passes, 0);
  return { lane: Math.floor(digits / perLane), origin: digits % perLane };
}

function timesShift(path: Datapath, name: string, value: Value, exponent: number): Value {
  const plain = shifted(value, exponent);
  return plain.max < GOLDILOCKS ? plain : timesPowerOfTwo(path, name, value, exponent);
}

/** The first pass reads digits: zeros past the operand's end, and weighted in the negacyclic half. */
function enter(path: Datapath, layout: Layout, x: readonly Value[]): Value[] {
  const end = operandEnd(layout);
  const first = flagInput(path, "first", "x holds digits");
  const negacyclic = flagInput(path, "negacyclic");
  const step = ORDER / (2 * layout.radix);
  const comment = `The first pass takes digits, lane l times 2^(${step}*l) in the negacyclic half.`;
  return x.map((point, lane) => {
    if (lane > end.lane || (lane === end.lane && end.origin === 0))
      return choose(path, `point${lane}`, [first], [point, constant(0n)], comment);
    let digit = bits(point, 0, layout.digitWidth);
    if (lane === end.lane) {
      const present = flagInput(path, "present", `lane ${lane} is within the operand`);
      digit = gated(path, "top_digit", present, digit, "Zero padding is never stored.");
    }
    const weighted = timesShift(path, `weighted${lane}`, digit, step * lane);
    const options = [point, point, digit, weighted];
    return choose(path, `point${lane}`, [negacyclic, first], options, comment);
  });
}

function transformer(path: Datapath, radix: number) {
  const unit = planShiftTransform(radix, false);
  return (name: string, points: readonly Value[], comment: string): Value[] => {
    const x = joined(points.map((point) => resize(point, WORD)));
    return residuesOf(at(path.call(unit, name, [x], comment), 0), radix);
  };
}

/** A whole transform in two steps, of which the first alone is the short pass's transforms. */
function splitTransform(
  path: Datapath,
  x: readonly Value[],
  lastRadix: number,
): { whole: Value[]; short: Value[] } {
  const sharing = x.length / lastRadix;
  const [front, back] = [transformer(path, lastRadix), transformer(path, sharing)];
  const columns = indices(sharing).map((column) =>
    front(
      `column${column}`,
      x.filter((_, lane) => lane % sharing === column),
      `Transforms of ${lastRadix} points, which are all that the short pass needs.`,
    ),
  );
  const rows = indices(lastRadix).map((row) =>
    back(
      `row${row}`,
      columns.map((points, column) =>
        timesShift(
          path,
          `turned${row}_${column}`,
          at(points, row),
          (ORDER / x.length) * row * column,
        ),
      ),
      `Transforms of ${sharing} points complete the one of ${x.length}.`,
    ),
  );
  return {
    whole: x.map((_, lane) => at(at(rows, lane % lastRadix), Math.floor(lane / lastRadix))),
    short: x.map((_, lane) => at(at(columns, lane % sharing), Math.floor(lane / sharing))),
  };
}

/** All of a pass that takes no multiplier. */
export function planButterflies(layout: Layout): Datapath {
  const { radix, lastRadix } = layout;
  const path = new Datapath(
    "butterflies",
    `one cycle of a pass: the ${radix}-point transform of x modulo q = 2^64 - 2^32 + 1, unscaled.`,
  );
  const x = enter(path, layout, vectorInput(path, radix));
  const comment = "The inverse transform is the forward one with its outputs in negated order.";
  const sharing = radix / lastRadix;
  const { whole, short } =
    sharing > 1
      ? splitTransform(path, x, lastRadix)
      : { whole: transformer(path, radix)("spectrum", x, "Shifts and adds alone."), short: [] };
  const selects = [
    flagInput(path, "inverse"),
    ...(sharing > 1 ? [flagInput(path, "short_pass", `${sharing} transforms, interleaved`)] : []),
  ];
  const y = indices(radix).map((lane) => {
    const options = [at(whole, lane), at(whole, -lane)];
    if (sharing > 1) options.push(at(short, lane), at(short, 2 * (lane % sharing) - lane));
    if (options.every((option) => option === options[0])) return at(options, 0);
    return choose(path, `y${lane}`, selects, options, comment);
  });
  path.output("y", joined(y));
  return path;
}

/** The lane that holds place `place` of a beat: the cyclic half's points, then the other half's. */
export function laneOfPlace(layout: Layout, place: number): number {
  const turned = place << bankBitOf(layout, 0);
  return (turned | (turned >> layout.radixBits)) % layout.radix;
}

/** The inverse transform's last layer, of radix 2, done as the coefficients are read out. */
export function planLastLayer(layout: Layout): Datapath {
  const { lanes, radix } = layout;
  const path = new Datapath(
    "last_layer",
    "a product's lower coefficients are the sums of its two halves, and its upper ones their differences.",
  );
  const x = vectorInput(path, radix);
  const upper = flagInput(path, "upper");
  const coefficients = indices(lanes).map((place) => {
    const cyclic = at(x, laneOfPlace(layout, place));
    const negacyclic = at(x, laneOfPlace(layout, lanes + place));
    const comment = "To add a residue, take off q less it: either way the result lies in [-q, q).";
    const taken = path.step(
      `taken${place}`,
      { min: 0n, max: GOLDILOCKS },
      verilog`${upper} ? ${negacyclic} : ${modulusConstant(GOLDILOCKS)} - ${negacyclic}`,
      { comment },
    );
    const terms = [{ value: cyclic }, { value: taken, negative: true }];
    const signed = sumOf(path, `signed${place}`, terms, { comment });
    return addIfNegative(path, `coefficient${place}`, signed, GOLDILOCKS);
  });
  path.output("y", joined(coefficients));
  return path;
}
