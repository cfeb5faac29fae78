/** [0, 1, ..., count - 1] */
export function indices(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** The item at `index`, which must exist. Negative indices count from the end. */
export function at<T>(items: readonly T[], index: number): T {
  const item = items[index < 0 ? items.length + index : index];
  if (item === undefined) throw new RangeError(`no item ${index} among ${items.length}`);
  return item;
}

/** Consecutive groups of `size` items; the last may be shorter. */
export function chunks<T>(items: readonly T[], size: number): T[][] {
  return indices(Math.ceil(items.length / size)).map((i) => items.slice(i * size, (i + 1) * size));
}

export function total(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}

/** The first item of least cost. */
export function cheapest<T>(items: readonly T[], cost: (item: T) => number): T {
  const costs = items.map(cost);
  return at(items, costs.indexOf(costs.reduce((a, b) => Math.min(a, b))));
}
