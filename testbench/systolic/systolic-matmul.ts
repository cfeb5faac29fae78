import { UsageError } from "../../generators/core/errors.js";
import { at, indices } from "../../generators/core/lists.js";
import type { systolicMatmul } from "../../generators/systolic/systolic-matmul.js";
import { type Field, listOf, recordOf, word } from "../core/fields.js";
import { bit, pack, pin, unpack } from "../core/packing.js";
import type { Subject, Testbench, Transaction } from "../core/testbench.js";
import {
  type Factors,
  type Piece,
  type Tiling,
  tileForOutputs,
  tileForWeights,
} from "./matmul-tiling.js";
import { type Matrix, matrixProduct } from "./systolic-matmul.model.js";

type Product = { y: bigint[][] };

const ANY_LENGTH = { min: 1, max: 2 ** 24, typical: 1 };
/** Corner cases fill the sums to the brim where that takes no more beats than this. */
const DEEPEST_CORNER = 1024;
/** Deeper sums are filled once, in a full run, where the cells make no more products than this. */
const MOST_LONG_PRODUCTS = 2 ** 22;
/** Sent, as stressed records are, in passes too tall for the accumulator. */
const overfilling = new WeakSet<Factors>();

const matrix = (height: number, length: number, item: () => bigint): bigint[][] =>
  indices(height).map(() => indices(length).map(item));

function requireRows(name: string, rows: Matrix, length: number, rule: string): void {
  const ragged = rows.findIndex((row) => row.length !== length);
  if (ragged < 0) return;
  const found = `${name}[${ragged}] has ${at(rows, ragged).length} items`;
  throw new UsageError(`${found}; it must have ${length}, ${rule}.`);
}

function factorsField(operand: Field<bigint>): Field<Factors> {
  const rows = listOf(listOf(operand, ANY_LENGTH), ANY_LENGTH);
  const loose = recordOf<Factors>({ a: rows, b: rows });
  return {
    ...loose,
    read(given, path) {
      const { a, b } = loose.read(given, path);
      requireRows("b", b, at(b, 0).length, "as b[0] has");
      requireRows("a", a, b.length, "one for each row of b");
      return { a, b };
    },
  };
}

function transaction(
  { a, b }: Factors,
  { steps, pieces }: Tiling,
  { cols, sumWidth, signed }: { cols: number; sumWidth: number; signed: boolean },
): Transaction<Product> {
  const sumsOf = ({ row, col, from, to }: Piece, y: Matrix): readonly bigint[] => {
    if (row >= a.length) return [];
    if (to - from === b.length) return at(y, row).slice(col, col + cols);
    const weights = b.slice(from, to).map((line) => line.slice(col, col + cols));
    return at(matrixProduct([at(a, row).slice(from, to)], weights), 0);
  };
  return {
    steps,
    outputBeats: pieces.length,
    read(replies) {
      const y = matrix(a.length, at(b, 0).length, () => 0n);
      pieces.forEach(({ row, col }, index) => {
        const line = y[row] ?? [];
        const sums = unpack(pin(replies[index], "m_axis_tdata"), cols, sumWidth, signed);
        for (let c = col; c < Math.min(col + cols, line.length); c++)
          line[c] = at(line, c) + at(sums, c - col);
      });
      return { y };
    },
    expect: ({ y }) =>
      pieces.map((piece) => ({
        m_axis_tdata: pack(sumsOf(piece, y), sumWidth),
        m_axis_tuser: bit(piece.to < b.length),
        m_axis_tlast: bit(piece.last),
      })),
  };
}

export function systolicMatmulTestbench(
  subject: Subject<typeof systolicMatmul>,
): Testbench<Factors, Product> {
  const { rows, cols, width, signed, dataflow } = subject.params;
  const depth = subject.fact("depth");
  const geometry = { rows, cols, width, depth };
  const lanes = { cols, signed, sumWidth: subject.fact("sumWidth") };
  const band = dataflow === "weight" ? subject.fact("batch") : rows;
  const operand = word(width, signed);
  const tile = (factors: Factors, overfill: boolean): Tiling => {
    if (dataflow === "output") return tileForOutputs(geometry, factors);
    return tileForWeights(geometry, factors, { batch: band, tallest: band + (overfill ? 3 : 0) });
  };
  const filled = (height: number, terms: number, x: bigint, w: bigint): Factors => ({
    a: matrix(height, terms, () => x),
    b: matrix(terms, cols, () => w),
  });
  const overfull = filled(Math.min(band, DEEPEST_CORNER) + 2, rows + 1, operand.max, operand.max);
  overfilling.add(overfull);
  return {
    record: {
      ...factorsField(operand),
      draw(random) {
        const size = (usual: number): number =>
          random.chance(0.4) ? usual : random.integer(1, 2 * usual + 1);
        // A tall product of several passes fills the accumulator; a shallow one crowds the drain.
        const [height, terms] = random.pick([
          [Math.min(band, 256) + random.index(4), rows + size(rows)],
          [size(rows), random.integer(1, 2)],
          [size(rows), size(rows)],
          [size(rows), size(2 * rows)],
        ] as const);
        const item = (): bigint => operand.draw(random);
        return { a: matrix(height, terms, item), b: matrix(terms, size(cols), item) };
      },
    },
    *corners() {
      const { min, max } = operand;
      const extreme = signed ? min : max;
      yield filled(1, 1, extreme, extreme);
      yield filled(rows, rows + 1, max, max);
      yield filled(rows, 2 * rows, max, extreme);
      yield filled(rows, 1, min, min);
      yield overfull;
      if (depth > DEEPEST_CORNER) yield filled(2, 300, extreme, extreme);
      else for (const terms of [depth, 2 * depth + 1]) yield filled(2, terms, extreme, extreme);
    },
    *longCorners() {
      const extreme = signed ? operand.min : operand.max;
      if (depth > DEEPEST_CORNER && depth * rows * cols <= MOST_LONG_PRODUCTS)
        yield filled(1, depth + 1, extreme, extreme);
    },
    cases: Math.max(4, Math.min(200, Math.ceil(4000 / (rows * cols)))),
    model:
      () =>
      ({ a, b }) => ({ y: matrixProduct(a, b) }),
    protocol: {
      kind: "stream",
      patience: subject.fact("latency") + 2 * rows + 16,
      open:
        () =>
        (factors, { stressed }) =>
          transaction(factors, tile(factors, stressed || overfilling.has(factors)), lanes),
    },
  };
}
