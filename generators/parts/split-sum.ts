import { at } from "../core/lists.js";
import { sumOf } from "./bit-heap.js";
import type { Datapath } from "./datapath/datapath.js";
import { bits, unsignedBounds, type Value } from "./datapath/value.js";

export interface SplitSum {
  readonly itemWidth: number;
  /** The most items that one module sums by itself. */
  readonly mostItems: number;
  /** An empty datapath for a sum of `count` items. */
  start(count: number): Datapath;
  /** Declares the input `x` on `path`, and sums its `count` items. */
  leaf(path: Datapath, count: number): Value;
}

/** y = a sum over the items of x. A long one is two instances of half its size, not unrolled lines. */
export function splitSum(
  count: number,
  spec: SplitSum,
  known = new Map<number, Datapath>(),
): Datapath {
  const made = known.get(count);
  if (made) return made;
  const path = spec.start(count);
  known.set(count, path);
  if (count <= spec.mostItems) {
    path.output("y", spec.leaf(path, count));
    return path;
  }
  const x = path.input("x", unsignedBounds(count * spec.itemWidth));
  const lower = Math.ceil(count / 2);
  const half = (name: string, first: number, size: number): { value: Value } => {
    const items = bits(x, first * spec.itemWidth, size * spec.itemWidth);
    return {
      value: at(
        path.call(splitSum(size, spec, known), name, [items], "Each half is summed alone."),
        0,
      ),
    };
  };
  path.output(
    "y",
    sumOf(path, "total", [half("lower", 0, lower), half("upper", lower, count - lower)], {
      comment: "The halves add up.",
    }),
  );
  return path;
}
