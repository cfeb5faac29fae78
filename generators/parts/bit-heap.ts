import { at, chunks, indices } from "../core/lists.js";
import { input, type Module, output } from "../core/module.js";
import { pow2 } from "../math/bits.js";
import type { Datapath } from "./datapath/datapath.js";
import {
  above,
  type Bounds,
  bits,
  boundsWidth,
  constant,
  isSigned,
  joined,
  levelOf,
  narrowed,
  resize,
  shifted,
  unsignedBounds,
  type Value,
  verilog,
} from "./datapath/value.js";

/** ±value · 2^shift */
export interface Term {
  readonly value: Value;
  readonly shift?: number;
  readonly negative?: boolean;
}

export interface SumOptions {
  /** Why the terms add up to what is wanted. */
  readonly comment: string;
  /** Bounds known from outside. Bits above them are never computed. */
  readonly within?: Bounds;
  /** Lets terms that do not overlap share an adder. It saves levels, and lengthens carry chains. */
  readonly pack?: boolean;
}

type Row = Required<Term>;

/**
 * The bit heap: adds weighted terms in a tree of two-input adders, each a carry chain that spends
 * a LUT only where both inputs have a bit. Terms are paired as they become ready, neighbours first.
 */
export function sumOf(
  path: Datapath,
  name: string,
  terms: readonly Term[],
  options: SumOptions,
): Value {
  const limit = options.within ? boundsWidth(options.within) : Number.POSITIVE_INFINITY;
  const tidy = terms.flatMap(({ value, shift = 0, negative = false }) => {
    if (shift >= limit || (value.min === 0n && value.max === 0n)) return [];
    return [{ value: resize(value, Math.min(boundsWidth(value), limit - shift)), shift, negative }];
  });
  let rows = options.pack ? packRows(tidy) : tidy;
  if (rows.every((row) => row.negative))
    rows.push({ value: constant(0n), shift: 0, negative: false });
  for (let round = 1; rows.length > 1; round++) {
    const readyAt = at(
      rows.map((row) => levelOf(row.value)).sort((a, b) => a - b),
      1,
    );
    const ready = rows.filter((row) => levelOf(row.value) <= readyAt);
    ready.sort(
      (a, b) =>
        Number(a.negative) - Number(b.negative) ||
        a.shift - b.shift ||
        a.value.width - b.value.width,
    );
    const isLast = rows.length === 2;
    const sums = chunks(ready, 2).map(([a, b], index) => {
      const sumName = isLast ? name : `${name}_sum${round}_${index}`;
      return a && b ? addRows(path, sumName, a, b, limit, options.comment) : at(ready, -1);
    });
    rows = [...sums, ...rows.filter((row) => levelOf(row.value) > readyAt)];
  }
  const sum = shifted(at(rows, 0).value, at(rows, 0).shift);
  return options.within ? narrowed(sum, options.within) : sum;
}

/** Whether `high` lies wholly above `low`, so that joining them is their sum. */
function sitsAbove(low: Row, high: Row): boolean {
  return (
    low.negative === high.negative &&
    !isSigned(low.value) &&
    low.shift + low.value.width <= high.shift
  );
}

function stack(low: Row, high: Row): Row {
  return { ...low, value: joined([resize(low.value, high.shift - low.shift), high.value]) };
}

/** Joins terms that do not overlap into the fewest rows. */
export function packRows(terms: readonly Term[]): Row[] {
  const rows: Row[] = [];
  const full = terms.map(({ value, shift = 0, negative = false }) => ({ value, shift, negative }));
  for (const term of full.sort((a, b) => a.shift - b.shift)) {
    const index = rows.findIndex((row) => sitsAbove(row, term));
    if (index < 0) rows.push(term);
    else rows[index] = stack(at(rows, index), term);
  }
  return rows;
}

/** `a` is the positive one if only one is, and otherwise the lower. */
function addRows(
  path: Datapath,
  name: string,
  a: Row,
  b: Row,
  limit: number,
  comment: string,
): Row {
  if (sitsAbove(a, b)) return stack(a, b);
  const subtracts = a.negative !== b.negative;
  const shift = Math.min(a.shift, b.shift);
  // The bits of `a` below `b` pass by the adder.
  const passed = b.shift - shift;
  const whole = shifted(a.value, a.shift - shift);
  const [left, right] = [above(whole, passed), b.value];
  const exact = subtracts
    ? { min: left.min - right.max, max: left.max - right.min }
    : { min: left.min + right.min, max: left.max + right.max };
  const bounds = boundsWidth(exact) > limit - b.shift ? unsignedBounds(limit - b.shift) : exact;
  const width = boundsWidth(bounds);
  const span = (value: Value): number => (isSigned(value) ? width : Math.min(value.width, width));
  const luts = Math.min(span(left), span(right));
  const sum = path.step(
    name,
    bounds,
    verilog`${resize(left, width)} ${subtracts ? "-" : "+"} ${resize(right, width)}`,
    { comment, luts },
  );
  const value = passed > 0 ? joined([bits(whole, 0, passed), sum]) : sum;
  // The passed bits and the sum are not at their largest at once.
  const tightMax = whole.max + (subtracts ? -right.min : right.max) * pow2(passed);
  return {
    value: bounds === exact && tightMax < value.max ? { ...value, max: tightMax } : value,
    shift,
    negative: a.negative,
  };
}

/** A 6:3 counter fills three six-input LUTs and removes three bits: as good as an adder, and flat. */
const COUNTER_INPUTS = 6;

function counterBank(count: number): Module {
  const digits = ["ones", "twos", "fours"];
  const truthTable = (digit: number): string => {
    const weight = (pattern: number): number => pattern.toString(2).replaceAll("0", "").length;
    const table = indices(64).reduce(
      (word, pattern) => word | (BigInt((weight(pattern) >> digit) & 1) << BigInt(pattern)),
      0n,
    );
    return table.toString(16).padStart(16, "0");
  };
  return {
    role: "counters",
    summary:
      "COUNT 6:3 counters: {fours[i], twos[i], ones[i]} counts the ones among x[6*i +: 6].\nKept whole, so that each output stays one six-input LUT.",
    attributes: "keep_hierarchy",
    parameters: [{ name: "COUNT", default: 1, value: count }],
    ports: [
      { ...input("x", COUNTER_INPUTS * count), top: "6*COUNT-1" },
      ...digits.map((digit) => ({ ...output(digit, count), top: "COUNT-1" })),
    ],
    template: "parts/counters",
    view: {
      digits: digits.map((name, digit) => ({
        name,
        table: name.toUpperCase(),
        hex: truthTable(digit),
      })),
    },
  };
}

/** Counts the set bits of `value`: counters while a column of the heap is tall, then adders. */
export function countOnes(path: Datapath, name: string, value: Value): Value {
  const within = { min: 0n, max: BigInt(value.width) };
  let columns: Value[][] = [[value]];
  const heightOf = (column: readonly Value[]): number =>
    column.reduce((sum, part) => sum + part.width, 0);
  for (let round = 1; columns.some((column) => heightOf(column) >= COUNTER_INPUTS); round++) {
    const next: Value[][] = indices(boundsWidth(within)).map(() => []);
    columns.forEach((column, weight) => {
      const count = Math.floor(heightOf(column) / COUNTER_INPUTS);
      const used = count * COUNTER_INPUTS;
      if (heightOf(column) > used)
        next[weight]?.push(bits(joined(column), used, heightOf(column) - used));
      if (count === 0) return;
      const options = {
        comment: "Six bits of one weight become three: of that weight, twice it and four times it.",
        luts: 3 * count,
      };
      const digits = path.instance(
        counterBank(count),
        `round${round}_weight${2 ** weight}`,
        [bits(joined(column), 0, used)],
        options,
      );
      for (const [digit, result] of digits.entries()) next[weight + digit]?.push(result);
    });
    columns = next;
  }
  const terms = columns.flatMap((column, shift) =>
    column.flatMap((part) =>
      indices(part.width).map((bit) => ({ value: bits(part, bit, 1), shift })),
    ),
  );
  return sumOf(path, name, terms, {
    comment: "Bits of like weight are added as rows.",
    within,
    pack: true,
  });
}
