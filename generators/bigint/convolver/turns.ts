import { at, indices } from "../../core/lists.js";
import { pow2 } from "../../math/bits.js";
import { GOLDILOCKS, mod } from "../../math/modular.js";
import { ORDER } from "../../ntt/shift-butterfly/frame.js";
import { sumOf } from "../../parts/bit-heap.js";
import { Datapath } from "../../parts/datapath/datapath.js";
import {
  above,
  bits,
  boundsWidth,
  constant,
  narrowed,
  resize,
  shifted,
  spanning,
  unsignedBounds,
  type Value,
  verilog,
} from "../../parts/datapath/value.js";
import { residueBounds } from "../../parts/modular.js";
import { foldOptions, foldTerms, reduce } from "../../parts/reduction.js";
import { WORD } from "./layout.js";
import { choose, gated } from "./selection.js";

/** 2^48 is a square root of -1. */
const QUARTER = ORDER / 4;
/** A root of order 128, and the last that takes no multiplier: (1 - 2^48)^2 = -2^49. */
export const ROOT_OF_EIGHT = mod(pow2(25) * (1n - pow2(QUARTER)), GOLDILOCKS);
export const TURN_BITS = 7;

const RESIDUE = residueBounds(GOLDILOCKS);

/** y = x · (-1)^turn */
export function planHalfTurn(): Datapath {
  const path = new Datapath("half_turn", "y = x, or q - x if turn is set, for x in [1, q).");
  const [x, turn] = [path.input("x", RESIDUE), path.input("turn", unsignedBounds(1))];
  const offset = verilog`(${turn} ? ${constant(GOLDILOCKS + 1n)} : ${constant(0n, WORD)})`;
  const sum = [...verilog`(${x} ^ {${String(WORD)}{${turn}}}) + `, ...offset];
  path.output("y", path.step("turned", RESIDUE, sum, { comment: "q - x = ~x + q + 1." }));
  return path;
}

function negatedIf(path: Datapath, name: string, flag: Value, value: Value): Value {
  const bounds = spanning([value.min, value.max, -value.min, -value.max]);
  const width = boundsWidth(bounds);
  const sum = verilog`(${resize(value, width)} ^ {${String(width)}{${flag}}}) + ${resize(flag, width)}`;
  return path.step(name, bounds, sum, { comment: "Quarter turns: i^2 = -1 sets the signs." });
}

/** y = x · ROOT_OF_EIGHT^turn, canonical. */
export function planTurn(): Datapath {
  const path = new Datapath(
    "turn",
    "y = x * r^turn mod q, where r = 2^25 * (1 - 2^48) has order 128, and r^2 = 8.",
  );
  const [x, turn] = [path.input("x", RESIDUE), path.input("turn", unsignedBounds(TURN_BITS))];
  const odd = bits(turn, 0, 1);
  const oddComment = "An odd turn has the factor 2 * 8^8 * (1 - 2^48) beside its power of 8.";
  const power = path.step(
    "power",
    unsignedBounds(6),
    verilog`${above(turn, 1)} + ${resize(shifted(odd, 3), 6)}`,
    { comment: oddComment },
  );
  const shiftBy = (name: string, value: Value, low: number): Value =>
    choose(
      path,
      name,
      [bits(power, low, 1), bits(power, low + 1, 1)],
      indices(4).map((count) => shifted(value, (3 * count) << low)),
      "Powers of 8 below 2^48 are shifts.",
    );
  const doubled = choose(path, "doubled", [odd], [x, shifted(x, 1)], oddComment);
  const wide = shiftBy("coarse", shiftBy("fine", doubled, 0), 2);
  const comment =
    "With i = 2^48, the number is low + high * i, and an odd turn takes it times 1 - i.";
  const add = (name: string, a: Value, b: Value, negative: boolean): Value =>
    sumOf(path, name, [{ value: a }, { value: b, negative }], { comment });
  const low = add("low", bits(wide, 0, QUARTER), above(wide, 2 * QUARTER), true);
  const high = bits(wide, QUARTER, QUARTER);
  const parts = [
    add("real_part", low, gated(path, "odd_high", odd, high, comment), false),
    add("imaginary_part", high, gated(path, "odd_low", odd, low, comment), true),
  ];
  const [quarter, half] = [bits(power, 4, 1), bits(power, 5, 1)];
  const swapComment = "Quarter turns: times i swaps the two parts.";
  const flips = path.glue("flips_real", unsignedBounds(1), verilog`${quarter} ^ ${half}`, {
    comment: swapComment,
  });
  const terms = ["real", "imaginary"].map((name, side) => {
    const options = [at(parts, side), at(parts, 1 - side)];
    const swapped = choose(path, `${name}_swapped`, [quarter], options, swapComment, "glue");
    const value = negatedIf(path, `${name}_turned`, side === 0 ? flips : half, swapped);
    return { value, shift: side * QUARTER };
  });
  const folded = sumOf(path, "folded", foldTerms(terms, GOLDILOCKS), foldOptions(GOLDILOCKS, 100));
  path.output("y", narrowed(reduce(path, "result", folded, GOLDILOCKS, "fold"), RESIDUE));
  return path;
}
