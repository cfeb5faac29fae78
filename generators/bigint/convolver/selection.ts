import { at } from "../../core/lists.js";
import type { Datapath } from "../../parts/datapath/datapath.js";
import {
  boundsWidth,
  constant,
  type Expression,
  resize,
  spanning,
  unsignedBounds,
  type Value,
  verilog,
} from "../../parts/datapath/value.js";

export function flagInput(path: Datapath, name: string, summary?: string): Value {
  return path.input(name, unsignedBounds(1), { scalar: true, summary });
}

/** A multiplexer: `selects`, lowest first, spell the index of one of 2^selects.length values. */
export function choose(
  path: Datapath,
  name: string,
  selects: readonly Value[],
  values: readonly Value[],
  comment: string,
  kind: "step" | "glue" = "step",
): Value {
  const bounds = spanning(values.flatMap(({ min, max }) => [min, max]));
  const pick = (some: readonly Value[], depth: number): Expression => {
    const select = selects[depth - 1];
    if (!select) return [resize(at(some, 0), boundsWidth(bounds))];
    const [low, high] = [some.slice(0, some.length / 2), some.slice(some.length / 2)];
    if (low.every((value, index) => value === high[index])) return pick(low, depth - 1);
    const choice = [select, " ? ", ...pick(high, depth - 1), " : ", ...pick(low, depth - 1)];
    return depth === selects.length ? choice : ["(", ...choice, ")"];
  };
  return path[kind](name, bounds, pick(values, selects.length), { comment });
}

/** `value` if the flag is set, and otherwise 0, in the LUTs of the adder that takes it. */
export function gated(
  path: Datapath,
  name: string,
  flag: Value,
  value: Value,
  comment: string,
): Value {
  const bounds = spanning([value.min, value.max, 0n]);
  const width = boundsWidth(bounds);
  const expression = verilog`${flag} ? ${resize(value, width)} : ${constant(0n, width)}`;
  return path.glue(name, bounds, expression, { comment });
}
