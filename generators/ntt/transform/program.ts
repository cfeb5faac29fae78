import { at, indices, total } from "../../core/lists.js";
import { stagesOf, type Transform } from "./spec.js";

/*
 * The store is rows of one word a butterfly, and a pass visits two rows a cycle. Every stage has
 * the same geometry: it pairs the words whose indices differ in the top bit, and then rotates all
 * indices left by a bit. No row moves for that. Among the lanes the rotation is a fixed shuffle,
 * and among the rows it is a turn of the layout, the map from a pass's count to its rows.
 *
 * After all stages the indices are back in place, which is bit-reversed order. Natural order stops
 * shuffling once the lanes hold the lowest frequency bits, and mirrors the layout at the end.
 */

export interface Geometry {
  readonly transform: Transform;
  /** There are 2^laneBits butterflies. */
  readonly laneBits: number;
  /** A polynomial has 2^rowBits rows; at least two. */
  readonly rowBits: number;
  /** It multiplies two polynomials; the second lies above the first. */
  readonly isProduct: boolean;
}

export interface Layout {
  /** The bit of the row number in which a cycle's two rows differ. The count's bits follow it. */
  readonly low: number;
  /** The count's bits lie in reverse. */
  readonly mirrored: boolean;
}

/** How the layout changes after a pass. A turn of -1 pairs rows by the old count's top bit. */
export interface Move {
  readonly turn: -1 | 0 | 1;
  readonly mirrors: boolean;
}

/**
 * `multiply` takes the products of words. Degree-one pairs take `pairs` instead, which leaves their
 * four products in place, and then `combine`, which adds those up.
 */
export type Kind = "forward" | "inverse" | "multiply" | "pairs" | "combine" | "unload";

export interface Pass {
  readonly kind: Kind;
  /** How many stages the data have been through, on the pass's less transformed side. */
  readonly stage: number;
  readonly move: Move;
  /** Idle cycles after it, so that the next pass reads nothing before it is written. */
  readonly pause: number;
}

/** What happens to a frame once it is loaded. */
export interface Program {
  readonly afterLoad: Move;
  readonly passes: readonly Pass[];
}

export interface Latencies {
  readonly butterfly: number;
  /** Edges by which reads wait for generated twiddles. */
  readonly lookahead: number;
}

const STAY: Move = { turn: 0, mirrors: false };
const ONWARD: Move = { turn: -1, mirrors: false };
const BACK: Move = { turn: 1, mirrors: false };
const MIRROR: Move = { turn: -1, mirrors: true };

/** The edges round a butterfly: the RAM's read, the operands, the results and the RAM's write. */
const STORE_EDGES = 4;
/** From the issue of an unloading read to its beat: the address, the RAM and the queue. */
export const UNLOAD_EDGES = 3;

export function reverseBits(value: number, width: number): number {
  let reversed = 0;
  for (let bit = 0; bit < width; bit++) reversed = (reversed << 1) | ((value >> bit) & 1);
  return reversed;
}

/** A polynomial's beats, which is also how far a pass counts. */
export const beatsOf = ({ rowBits }: Geometry): number => 2 ** (rowBits - 1);

export function rowAt({ rowBits }: Geometry, layout: Layout, count: number, side: number): number {
  const plain = 2 * (layout.mirrored ? reverseBits(count, rowBits - 1) : count) + side;
  return ((plain << layout.low) | (plain >> (rowBits - layout.low))) & (2 ** rowBits - 1);
}

export function moved({ rowBits }: Geometry, { low, mirrored }: Layout, move: Move): Layout {
  return {
    low: (low + (mirrored ? -move.turn : move.turn) + rowBits) % rowBits,
    mirrored: mirrored !== move.mirrors,
  };
}

/** The cycles that a pass spends on each count. */
export function phasesOf({ isProduct }: Geometry, kind: Kind): number {
  if (kind === "pairs") return 4;
  return isProduct && kind !== "inverse" && kind !== "unload" ? 2 : 1;
}

export const isAcross = (kind: Kind): boolean =>
  kind === "multiply" || kind === "pairs" || kind === "combine";

export function shufflesAt({ transform, laneBits }: Geometry, stage: number): boolean {
  return transform.order === "bit-reversed" || stage < laneBits;
}

/** The two rows that a pass reads in one of its cycles, and later writes. */
export function rowsAt(geometry: Geometry, layout: Layout, kind: Kind, cycle: number): number[] {
  const phases = phasesOf(geometry, kind);
  const [count, phase] = [Math.floor(cycle / phases), cycle % phases];
  const second = 2 ** geometry.rowBits;
  if (!isAcross(kind)) {
    return [0, 1].map((side) => phase * second + rowAt(geometry, layout, count, side));
  }
  const row = rowAt(geometry, layout, count, kind === "pairs" ? at([1, 0, 0, 1], phase) : phase);
  return [row, second + row];
}

const lengthOf = (geometry: Geometry, kind: Kind): number =>
  beatsOf(geometry) * phasesOf(geometry, kind);

type Unpaced = Omit<Pass, "pause">;

/** Only the last few cycles of a pass, and the first few of the next, can come too close. */
function pauseBetween(geometry: Geometry, pass: Unpaced, next: Kind, latencies: Latencies): number {
  // Unloading does not wait for twiddles, so it lets the reads that do go first.
  const least = next === "unload" ? latencies.lookahead : 0;
  const distance = latencies.butterfly + STORE_EDGES + least;
  const layout = { low: 0, mirrored: false };
  const length = lengthOf(geometry, pass.kind);
  const ages = new Map<number, number>();
  for (let age = Math.min(distance, length); age > 0; age--) {
    for (const row of rowsAt(geometry, layout, pass.kind, length - age)) ages.set(row, age);
  }
  const waits = indices(Math.min(distance, lengthOf(geometry, next))).flatMap((cycle) =>
    rowsAt(geometry, moved(geometry, layout, pass.move), next, cycle).map(
      (row) => distance - cycle - (ages.get(row) ?? distance),
    ),
  );
  return Math.max(least, ...waits);
}

/** One program for a product; the forward and the inverse one for a transform. */
export function planPrograms(geometry: Geometry, latencies: Latencies): Program[] {
  const { incomplete, order } = geometry.transform;
  const stages = stagesOf(geometry.transform);
  const complete = order === "natural" ? MIRROR : STAY;
  const [afterForward, beforeInverse] = incomplete ? [ONWARD, BACK] : [complete, complete];
  const forward = indices(stages).map(
    (stage): Unpaced => ({
      kind: "forward",
      stage,
      move: stage < stages - 1 ? ONWARD : afterForward,
    }),
  );
  const inverse = indices(stages)
    .map((stage): Unpaced => ({ kind: "inverse", stage, move: BACK }))
    .reverse();
  const products: Unpaced[] = incomplete
    ? [
        { kind: "pairs", stage: stages, move: STAY },
        { kind: "combine", stage: stages, move: beforeInverse },
      ]
    : [{ kind: "multiply", stage: stages, move: beforeInverse }];
  const program = (afterLoad: Move, work: Unpaced[], stage: number): Program => ({
    afterLoad,
    passes: [
      ...work.map((pass, index) => ({
        ...pass,
        pause: pauseBetween(geometry, pass, work[index + 1]?.kind ?? "unload", latencies),
      })),
      { kind: "unload", stage, move: STAY, pause: 0 },
    ],
  });
  return geometry.isProduct
    ? [program(ONWARD, [...forward, ...products, ...inverse], 0)]
    : [program(ONWARD, forward, stages), program(beforeInverse, inverse, 0)];
}

/** Edges from unloading a pair of rows until they count as free, by when the write port is too. */
export function freeingDelay(programs: readonly Program[], latencies: Latencies): number {
  const pause = Math.min(...programs.map(({ passes }) => at(passes, -2).pause));
  return Math.max(1, latencies.butterfly + STORE_EDGES - 2 - (pause - latencies.lookahead));
}

/** From a frame's last input beat to its first output beat. */
export function computeCyclesOf(geometry: Geometry, { passes }: Program): number {
  const work = passes.slice(0, -1).map(({ kind, pause }) => lengthOf(geometry, kind) + pause);
  return total(work) + 1 + UNLOAD_EDGES;
}
