import { at, indices } from "../../core/lists.js";
import {
  CLOCK,
  input,
  inputBit,
  type Module,
  output,
  outputBit,
  type Port,
  RESET,
  registered,
} from "../../core/module.js";
import { concatenate, literal, zeroExtend } from "../../core/verilog.js";
import { indexWidth, widthOf } from "../../math/bits.js";
import {
  beatsOf,
  type Geometry,
  isAcross,
  type Move,
  type Pass,
  type Program,
  phasesOf,
  shufflesAt,
} from "./program.js";

/** Which parts of the control a geometry needs, and how wide they are. */
export interface ControlShape {
  readonly rowBits: number;
  readonly isProduct: boolean;
  /** The bits of a pass's count, which may be none, and the width of its signal. */
  readonly countBits: number;
  readonly countWidth: number;
  /** The widths of an access to the banks. */
  readonly baseWidth: number;
  readonly lowWidth: number;
  readonly layoutWidth: number;
  /** The banks' `low` for the layout's own pair of rows, in Verilog. */
  readonly pairLow: string;
  readonly hasTurns: boolean;
  readonly hasMirror: boolean;
  readonly hasShuffle: boolean;
  readonly hasPairs: boolean;
  /** The words of a transformed beat lie in another order than those of its two rows. */
  readonly hasReorder: boolean;
}

export function controlShape(geometry: Geometry): ControlShape {
  const { rowBits, laneBits, isProduct, transform } = geometry;
  const isNatural = transform.order === "natural";
  const [layoutWidth, lowWidth] = [indexWidth(rowBits), indexWidth(rowBits + Number(isProduct))];
  return {
    rowBits,
    isProduct,
    countBits: rowBits - 1,
    countWidth: Math.max(1, rowBits - 1),
    baseWidth: rowBits + Number(isProduct),
    lowWidth,
    layoutWidth,
    pairLow: rowBits > 1 ? zeroExtend("layout_low", layoutWidth, lowWidth) : literal(lowWidth, 0),
    hasTurns: rowBits > 1,
    hasMirror: isNatural && rowBits > 2,
    hasShuffle: laneBits > 0,
    hasPairs: isProduct && transform.incomplete,
    hasReorder: !isProduct && (isNatural ? laneBits > 1 : transform.incomplete && laneBits > 0),
  };
}

const only = <T>(isNeeded: boolean, ...items: T[]): T[] => (isNeeded ? items : []);

function layoutPorts(geometry: Geometry, direction: Port["direction"]): Port[] {
  const { hasTurns, hasMirror, layoutWidth } = controlShape(geometry);
  return [
    ...only(hasTurns, input("layout_low", layoutWidth, "the row bit that tells a pair apart")),
    ...only(hasMirror, inputBit("layout_mirrored", "the count's bits lie in reverse")),
  ].map((port) => (direction === "input" ? port : registered({ ...port, direction })));
}

/** The hardware of `rowAt`, for geometries whose layout turns. */
function rowMap(geometry: Geometry): Module {
  const shape = controlShape(geometry);
  return {
    role: "row_map",
    summary: "The row that holds one side of a pair: {count, side}, rotated left by layout_low.",
    ports: [
      ...layoutPorts(geometry, "input"),
      input("count", shape.countWidth),
      inputBit("side"),
      output("row", shape.rowBits),
    ],
    template: "ntt/transform/row-map",
    view: { ...shape, reversed: concatenate(indices(shape.countBits).map((i) => `count[${i}]`)) },
  };
}

/** Takes a frame's beats into the rows that the frame before it has left. */
export function loader(geometry: Geometry): Module {
  const shape = controlShape(geometry);
  const rowPairs = beatsOf(geometry);
  const beats = rowPairs * (shape.isProduct ? 2 : 1);
  return {
    role: "loader",
    summary: "Counts a frame's beats in, each as soon as the frame before has left its rows.",
    ports: [
      CLOCK,
      RESET,
      inputBit("s_axis_tvalid"),
      outputBit("s_axis_tready"),
      ...only(!shape.isProduct, inputBit("s_axis_tuser")),
      inputBit("freed", "a pair of rows has been unloaded"),
      ...layoutPorts(geometry, "input"),
      outputBit("load", "a beat is taken"),
      output("load_base", shape.baseWidth, "its first row"),
      ...only(!shape.isProduct, outputBit("load_inverse", "its frame's direction")),
      outputBit("start", "it is the frame's last"),
    ],
    template: "ntt/transform/loader",
    view: {
      ...shape,
      rowPairs,
      beats,
      beatWidth: indexWidth(beats),
      rowMap: rowMap(geometry),
    },
  };
}

/** A field of the sequencer's table of passes. With a summary, it is an output too. */
interface Column {
  readonly name: string;
  readonly width: number;
  readonly summary?: string;
  of(pass: Pass): number | boolean;
}

function moveFlags(geometry: Geometry): { name: string; of(move: Move): boolean }[] {
  const { hasTurns, hasMirror, rowBits } = controlShape(geometry);
  return [
    ...only(hasTurns, { name: "turns", of: (move: Move) => move.turn !== 0 }),
    ...only(rowBits > 2, { name: "backward", of: (move: Move) => move.turn > 0 }),
    ...only(hasMirror, { name: "mirrors", of: (move: Move) => move.mirrors }),
  ];
}

function columnsOf(geometry: Geometry, pauseWidth: number): Column[] {
  const shape = controlShape(geometry);
  const flag = (name: string, of: Column["of"], summary?: string): Column => ({
    name,
    width: 1,
    of,
    summary,
  });
  const shuffling = (kind: Pass["kind"]) => (pass: Pass) =>
    pass.kind === kind && shufflesAt(geometry, pass.stage);
  return [
    flag("unloads", ({ kind }) => kind === "unload"),
    flag("inverse", ({ kind }) => kind === "inverse", "the butterflies' direction"),
    ...only(
      shape.hasShuffle,
      flag("shuffles", shuffling("forward"), "results are shuffled"),
      flag("unshuffles", shuffling("inverse"), "operands are unshuffled"),
    ),
    ...only(
      shape.hasReorder,
      flag("reorders", ({ kind, stage }) => kind === "unload" && stage > 0, "a transform leaves"),
    ),
    ...only(
      shape.isProduct,
      flag(
        "multiplies",
        ({ kind }) => kind === "multiply" || kind === "pairs",
        "the butterflies only multiply",
      ),
      {
        name: "last_phase",
        width: shape.hasPairs ? 2 : 1,
        of: ({ kind }) => phasesOf(geometry, kind) - 1,
      },
    ),
    ...only(
      shape.hasPairs,
      flag("across", ({ kind }) => isAcross(kind)),
    ),
    ...moveFlags(geometry).map(({ name, of }) => flag(name, ({ move }) => of(move))),
    ...only<Column>(pauseWidth > 0, { name: "pause", width: pauseWidth, of: ({ pause }) => pause }),
  ];
}

const PASS_NAMES = {
  multiply: "products",
  pairs: "products within pairs",
  combine: "sums of those products",
  unload: "unload",
};

/** Steps through the programs, which lie end to end, and names two rows a cycle. */
export function sequencer(geometry: Geometry, programs: readonly Program[]): Module {
  const shape = controlShape(geometry);
  const passes = programs.flatMap((program) => program.passes);
  const passWidth = indexWidth(passes.length);
  const longestPause = Math.max(...passes.map((pass) => pass.pause));
  const pauseWidth = longestPause > 0 ? widthOf(longestPause) : 0;
  const columns = columnsOf(geometry, pauseWidth);
  const moves = moveFlags(geometry);
  return {
    role: "sequencer",
    summary:
      "Runs a loaded frame's passes, naming two rows a cycle.\n" +
      "Pauses are planned so that no row is read while its last result is in flight.",
    ports: [
      CLOCK,
      RESET,
      inputBit("start"),
      ...only(!shape.isProduct, inputBit("load_inverse", "with start, the frame's direction")),
      inputBit("has_room", "the output queue can take a beat"),
      ...layoutPorts(geometry, "output"),
      registered(output("pass", passWidth)),
      registered(output("count", shape.countWidth)),
      outputBit("compute", "two rows go to the butterflies"),
      outputBit("store", "and their results are written back"),
      outputBit("unload", "two rows go to the output"),
      outputBit("last", "they are the pass's last"),
      output("base", shape.baseWidth, "the first row"),
      output("low", shape.lowWidth, "the bit that is set in the second"),
      ...columns.flatMap(({ name, summary }) =>
        summary ? [registered(outputBit(name, summary))] : [],
      ),
      ...only(
        shape.hasPairs,
        outputBit("crosses", "the factors come from different halves of a pair"),
        outputBit("adds", "the twiddle is 1"),
      ),
    ],
    template: "ntt/transform/sequencer",
    view: {
      ...shape,
      passWidth,
      pauseWidth,
      phaseWidth: shape.hasPairs ? 2 : 1,
      lastCount: beatsOf(geometry) - 1,
      inverseEntry: at(programs, 0).passes.length,
      inner: columns.filter((column) => !column.summary),
      names: concatenate(columns.map((column) => column.name)),
      controlWidth: columns.reduce((sum, column) => sum + column.width, 0),
      rows: passes.map((pass, index) => ({
        label: index === passes.length - 1 ? "default" : literal(passWidth, index),
        code: columns
          .map(({ width, of }) => Number(of(pass)).toString(2).padStart(width, "0"))
          .join("_"),
        name:
          pass.kind === "forward" || pass.kind === "inverse"
            ? `${pass.kind} stage ${pass.stage}`
            : PASS_NAMES[pass.kind],
      })),
      moves: moves.map(({ name, of }) => {
        const [forward, inverse] = [at(programs, 0), at(programs, -1)].map((p) => of(p.afterLoad));
        const varying = inverse ? "load_inverse" : "!load_inverse";
        return { name, afterLoad: forward === inverse ? literal(1, Number(forward)) : varying };
      }),
      rowMap: rowMap(geometry),
    },
  };
}
