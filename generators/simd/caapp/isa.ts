// The instruction word. Each list is in the order of its codes.
import { at } from "../../core/lists.js";

export const CONDITIONS = ["always", "active", "none", "some"] as const;
export const SOURCES_I = ["zero", "c", "south", "north", "y", "x", "b", "a", "m"] as const;
export const SOURCES_J = ["zero", "c", "east", "west", "y", "x", "b", "a", "m"] as const;
export const FUNCTIONS = [
  ...["bus", "i", "j", "nand", "nor", "xnor", "sum", "icap", "set_z"],
  ...["load_mr", "load_mr_sb", "store_mr", "store_mr_sb"],
] as const;
export const DESTINATIONS = ["bus", "a_x", "a_xi", "a_xj", "y", "x", "b", "a", "m"] as const;
export const COMMANDS = ["some", "count", "load", "unload", "sync"] as const;
/** What `m_axis_tuser` says of a beat. */
export const BEATS = ["pixel", "some", "count", "sync", "refused"] as const;

export const MOST_DEPTH = 1024;
export const MOST_PIXEL_WIDTH = 32;
/** The cells along each side of the square that shares one ICAP bit. */
export const TILE = 8;

/** An instruction for the cells: the report's word, with bit 31 clear. */
export interface CellInstruction {
  readonly condition: (typeof CONDITIONS)[number];
  readonly invertResult: boolean;
  readonly function: (typeof FUNCTIONS)[number];
  readonly invertI: boolean;
  readonly i: (typeof SOURCES_I)[number];
  readonly invertJ: boolean;
  readonly j: (typeof SOURCES_J)[number];
  readonly destination: (typeof DESTINATIONS)[number];
  readonly address: number;
}

/** An instruction for the sequencer, with bit 31 set. */
export interface Command {
  readonly command: (typeof COMMANDS)[number];
  readonly address: number;
  readonly width: number;
}

export type Instruction = CellInstruction | Command;

/** What limits the instructions that an array takes. */
export interface Capacity {
  readonly depth: number;
  readonly pixelWidth: number;
}

/** `m[0] = 0`, from which other instructions differ in a few fields. */
export const BLANK: CellInstruction = {
  condition: "always",
  invertResult: false,
  function: "i",
  invertI: false,
  i: "zero",
  invertJ: false,
  j: "zero",
  destination: "m",
  address: 0,
};

const COMMAND_BIT = 2 ** 31;
/** The bits of a command that must be 0. */
const COMMAND_SPARE = 0x70ff8000;

export function encode(instruction: Instruction): number {
  if ("command" in instruction) {
    const { command, width, address } = instruction;
    return COMMAND_BIT + ((COMMANDS.indexOf(command) << 24) | ((width - 1) << 10) | address);
  }
  return (
    (CONDITIONS.indexOf(instruction.condition) << 29) |
    (Number(instruction.invertResult) << 28) |
    (FUNCTIONS.indexOf(instruction.function) << 24) |
    (Number(instruction.invertI) << 23) |
    (SOURCES_I.indexOf(instruction.i) << 19) |
    (Number(instruction.invertJ) << 18) |
    (SOURCES_J.indexOf(instruction.j) << 14) |
    (DESTINATIONS.indexOf(instruction.destination) << 10) |
    instruction.address
  );
}

/** Undefined for a word with an unused code. */
export function decode(word: number): Instruction | undefined {
  const bits = (low: number, width: number): number => (word >>> low) & ((1 << width) - 1);
  const address = bits(0, 10);
  if (word >= COMMAND_BIT) {
    const command = COMMANDS[bits(24, 4)];
    if (!command || word & COMMAND_SPARE) return undefined;
    return { command, address, width: bits(10, 5) + 1 };
  }
  const [i, j] = [SOURCES_I[bits(19, 4)], SOURCES_J[bits(14, 4)]];
  const [operation, destination] = [FUNCTIONS[bits(24, 4)], DESTINATIONS[bits(10, 4)]];
  if (!i || !j || !operation || !destination) return undefined;
  return {
    condition: at(CONDITIONS, bits(29, 2)),
    invertResult: bits(28, 1) === 1,
    function: operation,
    invertI: bits(23, 1) === 1,
    i,
    invertJ: bits(18, 1) === 1,
    j,
    destination,
    address,
  };
}

/** How many consecutive memory bits the instruction reaches. */
export function span(instruction: Instruction): number {
  if ("command" in instruction) return instruction.width;
  if (instruction.function.endsWith("_sb")) return 8;
  return instruction.function.endsWith("_mr") ? 4 : 1;
}

/** Why an array of this capacity refuses the instruction, if it does. */
export function misfit(instruction: Instruction, capacity: Capacity): string | undefined {
  const { address } = instruction;
  if (address < 0) return `the address ${address} is negative.`;
  if (
    "command" in instruction &&
    !(instruction.width >= 1 && instruction.width <= capacity.pixelWidth)
  )
    return `the width is ${instruction.width}; it must be from 1 to the pixel width, ${capacity.pixelWidth}.`;
  const last = address + span(instruction) - 1;
  if (last < capacity.depth) return undefined;
  return `it reaches m[${last}], and the memory ends at m[${capacity.depth - 1}].`;
}

export function tileCount(rows: number, cols: number): number {
  return Math.ceil(rows / TILE) * Math.ceil(cols / TILE);
}
