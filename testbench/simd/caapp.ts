import { UsageError } from "../../generators/core/errors.js";
import { at, indices, total } from "../../generators/core/lists.js";
import { assembleFor, MOST_INSTRUCTIONS } from "../../generators/simd/caapp/assembler.js";
import type { caapp } from "../../generators/simd/caapp/block.js";
import {
  BEATS,
  type Command,
  decode,
  encode,
  misfit,
  tileCount,
} from "../../generators/simd/caapp/isa.js";
import type { ArrayParams } from "../../generators/simd/caapp/parameters.js";
import { ProtocolViolation } from "../core/failure.js";
import { type Field, listOf, recordOf, switchField, withDefault, word } from "../core/fields.js";
import { bit, pin } from "../core/packing.js";
import type { Pins, Step, Subject, Testbench, Transaction } from "../core/testbench.js";
import { CaappModel, type CaappRecord, type CaappResult } from "./caapp.model.js";
import { cornerPrograms, drawProgram } from "./caapp-stimulus.js";

export interface CaappOutcome extends CaappResult {
  /** From the simulated Verilog only: the cycles between each `sync` and the next. */
  readonly laps?: number[];
}

type Beat = (typeof BEATS)[number];

const SYNC = encode({ command: "sync", address: 0, width: 1 });

/** The word as a command, or what else it is to the array. */
function classify(code: number, params: ArrayParams): Command | "cells" | "refused" {
  const instruction = decode(code);
  if (!instruction || misfit(instruction, params)) return "refused";
  return "command" in instruction ? instruction : "cells";
}

function programField(params: ArrayParams): Field<CaappRecord> {
  const cells = params.rows * params.cols;
  const anyLength = { min: 0, max: MOST_INSTRUCTIONS, typical: 0 };
  const words = listOf(word(32), anyLength);
  const fields = recordOf({
    program: {
      ...words,
      read: (given, path) =>
        typeof given === "string"
          ? assembleFor(given, params, path).map(BigInt)
          : words.read(given, path),
    } satisfies Field<bigint[]>,
    images: withDefault(listOf(listOf(word(32), cells), anyLength), []),
    comparand: switchField,
    icap: withDefault(word(tileCount(params.rows, params.cols)), 0n),
  });
  return {
    entropy: Number.POSITIVE_INFINITY,
    all: () => [],
    draw: (random) => drawProgram(random, params),
    read(given, path) {
      const { images, ...rest } = fields.read(given, path);
      const program = rest.program.map(Number);
      const loads = program
        .map((code) => classify(code, params))
        .flatMap((kind) => (typeof kind === "object" && kind.command === "load" ? [kind] : []));
      if (loads.length !== images.length) {
        throw new UsageError(
          `images has ${images.length} items; it must have ${loads.length}, one for each load.`,
        );
      }
      for (const [index, { width }] of loads.entries())
        listOf(word(width), cells).read(images[index], `images[${index}]`);
      return { ...rest, program, images };
    },
  };
}

/** A sync follows the program, so that every record has a last beat. */
function transact(record: CaappRecord, params: ArrayParams): Transaction<CaappOutcome> {
  const cells = params.rows * params.cols;
  const s_axis_tuser = ((record.icap ?? 0n) << 1n) | bit(record.comparand ?? false);
  const steps: Step[] = [];
  const answers: { beat: Beat; place: number; length: number }[] = [];
  let loads = 0;
  for (const [place, code] of [...record.program, SYNC].entries()) {
    steps.push({ pins: { s_axis_tdata: BigInt(code), s_axis_tuser } });
    const kind = classify(code, params);
    const name = typeof kind === "object" ? kind.command : kind;
    if (name === "load") {
      for (const pixel of at(record.images ?? [], loads++))
        steps.push({ pins: { s_axis_tdata: pixel } });
    } else if (name === "unload") answers.push({ beat: "pixel", place, length: cells });
    else if (name !== "cells") answers.push({ beat: name, place, length: 1 });
  }
  const codeOf = (beat: Beat): bigint => BigInt(BEATS.indexOf(beat));
  return {
    steps,
    outputBeats: total(answers.map((answer) => answer.length)),
    read(replies) {
      const result: CaappResult = { feedback: [], images: [], refused: [] };
      const syncs: number[] = [];
      let next = 0;
      for (const { beat, place, length } of answers) {
        const beats = replies.slice(next, next + length);
        next += length;
        if (beats.some((reply) => pin(reply, "m_axis_tuser") !== codeOf(beat)))
          throw new ProtocolViolation(`instruction ${place} must be answered by a ${beat} beat`);
        const data = beats.map((reply) => pin(reply, "m_axis_tdata"));
        if (beat === "pixel") result.images.push(data);
        else if (beat === "refused") result.refused.push(place);
        else if (beat !== "sync") result.feedback.push(...data);
        else if (place < record.program.length) syncs.push(at(beats, 0).cycle);
      }
      return { ...result, laps: syncs.slice(1).map((cycle, lap) => cycle - at(syncs, lap) - 1) };
    },
    expect(result) {
      let [images, feedback] = [0, 0];
      return answers.flatMap(({ beat, length }): Pins[] => {
        const isFeedback = beat === "some" || beat === "count";
        const lone = isFeedback ? at(result.feedback, feedback++) : 0n;
        const data = beat === "pixel" ? at(result.images, images++) : [lone];
        const m_axis_tuser = codeOf(beat);
        return indices(length).map((index) => ({
          m_axis_tdata: at(data, index),
          m_axis_tuser,
          m_axis_tlast: bit(!isFeedback && index === length - 1),
        }));
      });
    },
  };
}

export function caappTestbench(
  subject: Subject<typeof caapp>,
): Testbench<CaappRecord, CaappOutcome> {
  const { params } = subject;
  const cells = params.rows * params.cols;
  return {
    record: programField(params),
    corners: () => cornerPrograms(params),
    cases: Math.max(3, Math.min(100, Math.floor(12_000 / cells))),
    model() {
      const model = new CaappModel(params);
      return (record) => model.run(record);
    },
    protocol: {
      kind: "stream",
      // The longest silences: clearing the memory, and a coterie that winds through every cell.
      patience: params.depth + cells + 100,
      open: () => (record) => transact(record, params),
    },
  };
}
