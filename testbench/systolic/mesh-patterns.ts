import { indices } from "../../generators/core/lists.js";
import { ceilLog2 } from "../../generators/math/bits.js";

/** The permutations of the paper's Table I. Those on a node's bits need a power of two as `size`. */
export function namedPermutations(size: number): Record<string, number[]> {
  const nodes = indices(size * size);
  const m = size - 1;
  const half = ceilLog2(size);
  const bits = 2 * half;
  const byPlace = (move: (x: number, y: number) => [number, number]): number[] =>
    nodes.map((node) => {
      const [x, y] = move(Math.floor(node / size), node % size);
      return x * size + y;
    });
  const byBits = (move: (bit: number) => number): number[] => {
    const places = indices(bits).map(move);
    return nodes.map((node) =>
      places.reduce((to, place, i) => to | (((node >> i) & 1) << place), 0),
    );
  };
  const onBits = size === 2 ** half && {
    "bit reverse": byBits((i) => bits - 1 - i),
    unshuffle: byBits((i) => (i + bits - 1) % bits),
    shuffle: byBits((i) => (i + 1) % bits),
    "shuffled row-major": byBits((i) => (i >> 1) + (i % 2) * half),
    "bit shuffle": byBits((i) => (i < half ? 2 * i : 2 * (i - half) + 1)),
  };
  return {
    transpose: byPlace((x, y) => [y, x]),
    "reflection in X": byPlace((x, y) => [m - x, y]),
    "reflection in Y": byPlace((x, y) => [x, m - y]),
    "vector reverse": nodes.toReversed(),
    "snake row-major": byPlace((x, y) => [x, x % 2 ? m - y : y]),
    "snake column-major": byPlace((x, y) => [y, y % 2 ? m - x : x]),
    "rotation by 90": byPlace((x, y) => [y, m - x]),
    "rotation by 180": byPlace((x, y) => [m - x, m - y]),
    "rotation by 270": byPlace((x, y) => [m - y, x]),
    ...onBits,
  };
}
