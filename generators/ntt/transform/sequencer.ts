import { at } from "../../core/lists.js";
import {
  CLOCK,
  inputBit,
  type Module,
  output,
  outputBit,
  RESET,
  registered,
} from "../../core/module.js";
import { concatenate, literal } from "../../core/verilog.js";
import { indexWidth, widthOf } from "../../math/bits.js";
import { controlShape, layoutPorts, only, rowMap } from "./control.js";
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
      "runs a loaded frame's passes, naming two rows a cycle.\n" +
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
