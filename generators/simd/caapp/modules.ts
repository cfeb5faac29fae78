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
  streamPorts,
  wholeBytes,
} from "../../core/module.js";
import { literal } from "../../core/verilog.js";
import { indexWidth, pow2 } from "../../math/bits.js";
import { delayLine, validLine } from "../../parts/delay.js";
import { creditQueue } from "../../parts/fifo.js";
import { dualPortRam } from "../../parts/memory.js";
import { type Concentrator, concentrator } from "../feedback-concentrator.js";
import { BEATS, BLANK, type CellInstruction, encode, TILE, tileCount } from "./isa.js";
import type { ArrayParams } from "./parameters.js";

/** Bits 30 to 10 of an instruction: all that the cells see of it. */
const OPERATION_WIDTH = 21;
const BEAT_WIDTH = indexWidth(BEATS.length);
const SWITCHES = ["north", "east", "south", "west"];

/** The sizes that every template sees. A plane is one bit of each cell, row by row. */
function measure(params: ArrayParams) {
  const { rows, cols, depth, pixelWidth } = params;
  return {
    ...params,
    cells: rows * cols,
    isTorus: params.topology === "torus",
    tiles: tileCount(rows, cols),
    addressWidth: indexWidth(depth),
    planeIndexWidth: indexWidth(pixelWidth),
    /** A step counts a pixel's bits, or the eight of MR and SB. */
    stepWidth: indexWidth(Math.max(pixelWidth, 8)),
    lastColumn: literal(cols, pow2(cols - 1)),
  };
}

type Sizes = ReturnType<typeof measure>;

function switchPorts(port: typeof input, { cells }: Sizes): Port[] {
  return SWITCHES.map((side) => port(`${side}_closed`, cells));
}

function sequencer(sizes: Sizes, flagLatency: number): Module {
  const operation = (instruction: CellInstruction): string =>
    `${OPERATION_WIDTH}'h${(encode(instruction) >> 10).toString(16)}`;
  return {
    role: "sequencer",
    summary:
      "holds the instruction that executes, until what it needs is ready and its steps are done.\n" +
      "The memory is read a cycle ahead, at next_address.",
    ports: [
      CLOCK,
      RESET,
      input("s_axis_tdata", 32),
      input("s_axis_tuser", 1 + sizes.tiles),
      inputBit("s_axis_tvalid"),
      outputBit("s_axis_tready"),
      inputBit("settled"),
      inputBit("can_report", "a result sent now has a place, and overtakes none"),
      registered(outputBit("clearing", "high for one pass over the memory, after reset")),
      outputBit("execute", "the cells carry out operation in this cycle"),
      registered(output("operation", OPERATION_WIDTH, "bits 30 to 10 of the instruction")),
      registered(outputBit("comparand")),
      registered(output("icap", sizes.tiles)),
      registered(output("address", sizes.addressWidth)),
      output("next_address", sizes.addressWidth),
      registered(output("step", sizes.stepWidth, "address, less the instruction's own")),
      registered(output("last_step", sizes.stepWidth)),
      registered(outputBit("loading")),
      registered(outputBit("unloading")),
      outputBit("pixel_moves", "a pixel enters or leaves the corner turn"),
      outputBit("count_start"),
      outputBit("report", "sends any result but a count"),
      registered(output("report_kind", BEAT_WIDTH)),
      outputBit("report_last"),
    ],
    template: "simd/caapp/sequencer",
    view: {
      ...sizes,
      flagLatency,
      rowWidth: indexWidth(sizes.rows),
      colWidth: indexWidth(sizes.cols),
      clear: operation(BLANK),
      shift: operation({ ...BLANK, i: "south" }),
    },
  };
}

function cellArray(sizes: Sizes): Module {
  const { cells, rows, cols } = sizes;
  const plane = (name: string, summary?: string): Port => input(name, cells, summary);
  return {
    role: "cells",
    summary:
      `the registers and the one-bit ALUs of all ${rows} x ${cols} cells.\n` +
      `Each wide signal is a plane: bit ${cols}*r + c belongs to row r, column c.`,
    ports: [
      CLOCK,
      inputBit("clearing"),
      inputBit("execute"),
      input("operation", OPERATION_WIDTH, "bits 30 to 10 of the instruction"),
      inputBit("comparand"),
      input("icap", sizes.tiles, `a bit for each ${TILE} x ${TILE} tile`),
      inputBit("some"),
      inputBit("in_sb", "this step of a switch instruction moves a bit of SB, not of MR"),
      plane("m", "the memory at the instruction's address"),
      input("below", cols, "what the last row reads to its south"),
      plane("bus"),
      outputBit("m_write"),
      output("m_next", cells),
      outputBit("drive", "starts the Coterie network on driven"),
      output("driven", cells),
      registered(output("x", cells, "the responders")),
      ...switchPorts(output, sizes).map(registered),
    ],
    template: "simd/caapp/cells",
    view: { ...sizes, tileRows: Math.ceil(rows / TILE), tileCols: Math.ceil(cols / TILE) },
  };
}

function coterie(sizes: Sizes): Module {
  return {
    role: "coterie",
    summary:
      "the Coterie network: bus becomes the OR of driven over each connected group of cells.\n" +
      `Ones spread ${sizes.reach} link${sizes.reach > 1 ? "s" : ""} a cycle from a register, so there is no combinational loop.`,
    ports: [
      CLOCK,
      RESET,
      inputBit("clearing"),
      ...switchPorts(input, sizes),
      inputBit("drive"),
      input("driven", sizes.cells),
      registered(output("bus", sizes.cells)),
      registered(outputBit("settled", "bus is final, and holds until the next drive")),
    ],
    template: "simd/caapp/coterie",
    view: sizes,
  };
}

function cornerTurn(sizes: Sizes): Module {
  const { cols, pixelWidth, stepWidth } = sizes;
  return {
    role: "corner_turn",
    summary:
      "one row of an image: pixel by pixel towards the stream, bit by bit towards the cells.",
    ports: [
      CLOCK,
      inputBit("pixel_moves", "pixel_out leaves at the west, and pixel_in enters at the east"),
      input("pixel_in", pixelWidth),
      output("pixel_out", pixelWidth),
      input("step", stepWidth, "the bit of each pixel that row_in and row_out carry"),
      input("last_step", stepWidth, "bits of pixel_out above this one are 0"),
      inputBit("capture", "takes row_in"),
      input("row_in", cols),
      output("row_out", cols),
    ],
    template: "simd/caapp/corner-turn",
    view: sizes,
  };
}

export function planArray(
  params: ArrayParams,
): { top: Module } & Pick<Concentrator, "flagLatency" | "countLatency"> {
  const sizes = measure(params);
  const { rows, cols, cells, depth, pixelWidth } = sizes;
  const feedback = concentrator({ inputs: cells, fanIn: 64, valueWidth: 0, someOnly: true });
  const { flagLatency, countLatency, countWidth } = feedback;
  const dataWidth = Math.max(pixelWidth, countWidth);
  const top: Module = {
    role: "caapp",
    summary:
      `a ${rows} x ${cols} ${params.topology} of bit-serial cells, each with ${depth} bits of memory.\n` +
      "Instructions and images come in on s_axis, and results leave on m_axis in program order.",
    ports: [
      CLOCK,
      RESET,
      ...streamPorts("s_axis", {
        dataBits: 32,
        data: "an instruction; after a load, its pixels",
        user: { bits: 1 + sizes.tiles, summary: "with an instruction: {ICAP bits, comparand}" },
      }),
      ...streamPorts("m_axis", {
        dataBits: dataWidth,
        data: "a pixel, some/none or a count",
        user: {
          bits: BEAT_WIDTH,
          summary: BEATS.map((kind, code) => `${code} ${kind}`).join(", "),
        },
        last: "an image's last pixel, a sync or a refusal",
      }),
      outputBit("settled", "the Coterie network is at rest"),
    ],
    template: "simd/caapp/top",
    view: {
      ...sizes,
      dataWidth,
      countWidth,
      portWidth: wholeBytes(dataWidth),
      sequencer: sequencer(sizes, flagLatency),
      memory: dualPortRam({ depth, width: cells }),
      array: cellArray(sizes),
      coterie: coterie(sizes),
      cornerTurn: cornerTurn(sizes),
      feedback,
      reportValid: validLine(flagLatency),
      reportDelay: delayLine(1 + BEAT_WIDTH + pixelWidth, flagLatency),
      // One place more, for a count that is under way as other results wait to leave.
      queue: creditQueue(1 + BEAT_WIDTH + dataWidth, flagLatency + 1),
    },
  };
  return { top, flagLatency, countLatency };
}
