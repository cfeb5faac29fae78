import { at, indices } from "../../generators/core/lists.js";
import { bit, pack } from "../core/packing.js";
import type { Step } from "../core/testbench.js";
import type { Matrix } from "./systolic-matmul.model.js";

export interface Factors {
  readonly a: Matrix;
  readonly b: Matrix;
}

export interface Geometry {
  readonly rows: number;
  readonly cols: number;
  readonly width: number;
  readonly depth: number;
}

/** An output beat: row `row` of y from column `col` on, summed over k in [from, to). */
export interface Piece {
  readonly row: number;
  readonly col: number;
  readonly from: number;
  readonly to: number;
  readonly last: boolean;
}

export interface Tiling {
  readonly steps: Step[];
  readonly pieces: Piece[];
}

const starts = (length: number, stride: number): number[] =>
  indices(Math.ceil(length / stride)).map((index) => index * stride);

function operands({ rows, width }: Geometry, a: readonly bigint[], b: readonly bigint[]): bigint {
  return pack(a, width) | (pack(b, width) << BigInt(rows * width));
}

export function tileForOutputs(geometry: Geometry, { a, b }: Factors): Tiling {
  const { rows, cols, depth } = geometry;
  const tiling: Tiling = { steps: [], pieces: [] };
  for (const top of starts(a.length, rows)) {
    const band = a.slice(top, top + rows);
    const columns = b.map((_, k) => band.map((row) => at(row, k)));
    for (const col of starts(at(b, 0).length, cols)) {
      b.forEach((row, k) => {
        const s_axis_tdata = operands(geometry, at(columns, k), row.slice(col, col + cols));
        tiling.steps.push({ pins: { s_axis_tdata, s_axis_tlast: bit(k === b.length - 1) } });
      });
      for (const from of starts(b.length, depth)) {
        const to = Math.min(from + depth, b.length);
        for (const r of indices(rows))
          tiling.pieces.push({ row: top + r, col, from, to, last: r === rows - 1 });
      }
    }
  }
  return tiling;
}

/** Rows [top, top + height) of a, against the weights whose corner is b[k][col]. */
interface Pass {
  readonly top: number;
  readonly height: number;
  readonly k: number;
  readonly col: number;
}

/** Bands of even height, so that no pass is too short to hide the next one's weights. */
function passesOf({ rows, cols }: Geometry, { a, b }: Factors, tallest: number): Pass[] {
  const bands = Math.ceil(a.length / tallest);
  const topOf = (band: number): number => Math.floor((band * a.length) / bands);
  return starts(at(b, 0).length, cols).flatMap((col) =>
    indices(bands).flatMap((band) => {
      const top = topOf(band);
      return starts(b.length, rows).map((k) => ({ top, height: topOf(band + 1) - top, k, col }));
    }),
  );
}

/** The design keeps `batch` rows between passes; a pass has at most `tallest`. */
export function tileForWeights(
  geometry: Geometry,
  { a, b }: Factors,
  { batch, tallest }: { batch: number; tallest: number },
): Tiling {
  const { rows, cols, depth } = geometry;
  const tiling: Tiling = { steps: [], pieces: [] };
  const send = (pass: Pass, next: Pass | undefined): void => {
    const { top, height, k, col } = pass;
    const loads = next && (height === 0 || next.k !== k || next.col !== col) ? rows : 0;
    const to = Math.min(k + rows, b.length);
    const more = height > 0 && to < b.length;
    const beats = Math.max(height, loads);
    for (const beat of indices(beats)) {
      // The rows of a come last, so that tlast marks one of them.
      const slot = beat - (beats - height);
      const last = beat === beats - 1;
      const weights = next && beat < loads && b[next.k + beat]?.slice(next.col, next.col + cols);
      const row = slot < 0 ? [] : at(a, top + slot).slice(k, to);
      const pins = {
        s_axis_tdata: operands(geometry, row, weights || []),
        s_axis_tuser: pack([slot >= 0, beat < loads, more].map(bit), 1),
        s_axis_tlast: bit(last),
      };
      tiling.steps.push({ pins });
      const isKept = more && slot < batch && to % depth !== 0;
      const from = slot < batch ? k - (k % depth) : k;
      if (slot >= 0 && !isKept) tiling.pieces.push({ row: top + slot, col, from, to, last });
    }
  };
  const passes = [{ top: 0, height: 0, k: 0, col: 0 }, ...passesOf(geometry, { a, b }, tallest)];
  for (const [index, pass] of passes.entries()) send(pass, passes[index + 1]);
  return tiling;
}
