// The programs of the Image Understanding Architecture report, section 4.
import { UsageError } from "../../generators/core/errors.js";
import { at, indices } from "../../generators/core/lists.js";
import { indexWidth } from "../../generators/math/bits.js";
import { atLeast, leastValue, orderBit } from "./arithmetic.js";
import { bit, type Field, type Program, part, type Reading, type Side } from "./program.js";

const downFrom = (width: number): number[] => indices(width).reverse();

/**
 * Leaves active only those active cells that hold the greatest value, and reads that value. With no
 * active cell it reads the field's least value.
 */
export function selectGreatest(program: Program, field: Field): Reading<number> {
  const found = downFrom(field.width).map((index) => {
    program.set("x", `a & ${orderBit(field, index)}`);
    const some = program.some();
    program.set("a", "x", "some");
    return some;
  });
  return (outcome) =>
    leastValue(field) + found.reduce((value, some) => 2 * value + Number(some(outcome)), 0);
}

/** How many active cells lie in each bucket. Bucket i is from `edges[i]` to below `edges[i + 1]`. */
export function histogram(
  program: Program,
  field: Field,
  edges: readonly number[],
): Reading<number[]> {
  if (edges.length < 2 || edges.slice(1).some((edge, index) => edge <= at(edges, index)))
    throw new UsageError("a histogram needs two or more edges, in rising order.");
  // Neighbouring buckets share an edge, so each costs one comparison and not two.
  const above = edges.map((edge) => {
    atLeast(program, field, edge);
    return program.count();
  });
  return (outcome) =>
    above.slice(1).map((count, index) => at(above, index)(outcome) - count(outcome));
}

export interface Mean {
  readonly sum: bigint;
  /** The active cells. */
  readonly count: number;
  /** NaN with no active cell. */
  readonly mean: number;
}

/** The mean of a field over the active cells. */
export function mean(program: Program, field: Field): Reading<Mean> {
  const columns = downFrom(field.width).map((index) => {
    program.set("x", `a & ${orderBit(field, index)}`);
    return program.count();
  });
  program.set("x", "a");
  const active = program.count();
  return (outcome) => {
    const count = active(outcome);
    const offsetSum = columns.reduce((sum, ones) => 2n * sum + BigInt(ones(outcome)), 0n);
    const sum = offsetSum + BigInt(leastValue(field)) * BigInt(count);
    return { sum, count, mean: Number(sum) / count };
  };
}

/** Loads what no cell can work out: its number, row by row, and whether it has a north and a west. */
export function loadPositions(program: Program): Field {
  const { cols } = program.params;
  const width = indexWidth(program.cells);
  const position = (cell: number): number =>
    cell + 2 ** width * (Number(cell >= cols) + 2 * Number(cell % cols > 0));
  return program.input(width + 2, indices(program.cells).map(position));
}

/**
 * Labels each 4-connected region of active cells with equal values by its greatest cell number;
 * inactive cells get 0. No region crosses the array's edge. The labels overwrite `positions`.
 */
export function components(
  program: Program,
  field: Field,
  positions: Field = loadPositions(program),
): Field {
  const label = part(positions, 0, positions.width - 2);
  program.scope(() => {
    // A link needs both its ends, so only the north and west ends compare.
    const switches = program.field(4);
    const [active, alsoActive] = [bit(switches, 1), bit(switches, 2)];
    program.set(active, "a");
    program.set(alsoActive, "a");
    const compare = (side: Side, exists: number, switchIndex: number): void => {
      program.set("x", `a & ${bit(positions, label.width + exists)}`);
      for (const index of indices(field.width)) {
        program.set("y", `${bit(field, index)} ^ ${bit(field, index, side)}`);
        program.set("x", "x & ~y");
      }
      program.set(bit(switches, switchIndex), "x");
    };
    compare("north", 0, 0);
    compare("west", 1, 3);
    program.setSwitches(switches);
    // Select-greatest, with each coterie's bus in place of some/none.
    for (const index of downFrom(label.width)) {
      const digit = bit(label, index);
      program.set("bus", digit, "active");
      program.set(digit, "bus");
      program.set("a", `x | ~${digit}`, "active");
    }
    program.set("a", active);
  });
  return label;
}

export interface Gradient {
  /** East less west. */
  readonly x: Field;
  /** North less south. */
  readonly y: Field;
}

/** The Sobel gradient of an unsigned field, in every cell, active or not. The field is kept. */
export function sobel(program: Program, field: Field): Gradient {
  if (field.signed) throw new UsageError("sobel takes an unsigned field.");
  const gradient = {
    x: program.field(field.width + 3, true),
    y: program.field(field.width + 3, true),
  };
  (program.params.topology === "torus" ? sobelOnTorus : sobelOnMesh)(program, field, gradient);
  return gradient;
}

/**
 * Both masks factor into sums and differences of two adjacent cells, which take one cycle a bit in
 * place, and they share two of those factors: the sum over a 2 × 2 square.
 */
function sobelOnTorus(program: Program, field: Field, { x, y }: Gradient): void {
  const { width } = field;
  const addNeighbour = (from: Field, bits: number, side: Side, to: Field): void => {
    for (const index of indices(bits)) {
      const sum = `${bit(from, index)} + ${bit(from, index, side)} + z` as const;
      program.set(to === from ? bit(to, index) : "x", sum);
      if (to !== from) program.set(bit(to, index), "x");
    }
    // This also leaves the carry clear.
    program.set(bit(to, bits), "0 + 0 + z");
  };
  program.setCarry("0");
  addNeighbour(field, width, "east", y);
  addNeighbour(y, width + 1, "south", y);
  addNeighbour(y, width + 2, "north", x);
  addNeighbour(y, width + 2, "west", y);
  program.setCarry("1");
  for (const index of indices(x.width))
    program.set(bit(x, index), `${bit(x, index)} + ~${bit(x, index, "west")} + z`);
  program.setCarry("1");
  for (const index of indices(y.width))
    program.set(bit(y, index), `${bit(y, index, "north")} + ~${bit(y, index)} + z`);
}

/** The report's way. The shared square would need cells beyond the north and west edges. */
function sobelOnMesh(program: Program, field: Field, { x, y }: Gradient): void {
  const { width } = field;
  const smooth = (to: Field, first: Side, second: Side): void => {
    program.setCarry("0");
    // Twice the cell's own value is its bits one place up: Y holds the bit below.
    for (const index of indices(width)) {
      program.set("x", `${bit(field, index, first)} + ${index === 0 ? "0" : "y"} + z`);
      program.set("y", bit(field, index));
      program.set(bit(to, index), "x");
    }
    program.set(bit(to, width), "y + 0 + z");
    program.set(bit(to, width + 1), "0 + 0 + z");
    for (const index of indices(width + 2)) {
      if (index < width) program.set("x", bit(field, index, second));
      program.set(bit(to, index), `${bit(to, index)} + ${index < width ? "x" : "0"} + z`);
    }
  };
  const difference = (to: Field, plus: Side, minus: Side): void => {
    program.setCarry("1");
    for (const index of indices(width + 2)) {
      program.set("x", bit(to, index, minus));
      program.set(bit(to, index), `${bit(to, index, plus)} + ~x + z`);
    }
    program.set(bit(to, width + 2), "0 + 1 + z");
  };
  smooth(x, "north", "south");
  difference(x, "east", "west");
  smooth(y, "east", "west");
  difference(y, "north", "south");
}
