import { at } from "../core/lists.js";
import {
  CLOCK,
  input,
  inputBit,
  type Module,
  output,
  type Port,
  registered,
  type TimedModule,
} from "../core/module.js";
import { concatenate, literal } from "../core/verilog.js";
import { indexWidth } from "../math/bits.js";

export interface MemoryShape {
  readonly depth: number;
  readonly width: number;
}

const address = (name: string, { depth }: MemoryShape): Port => ({
  ...input(name, indexWidth(depth)),
  top: "ADDR_WIDTH-1",
});
const word = (port: Port): Port => ({ ...port, top: "WIDTH-1" });

function ram(
  shape: MemoryShape,
  role: string,
  summary: string,
  ports: Port[],
): Omit<Module, "template" | "view"> {
  return {
    role,
    summary: `${summary}\nA module of its own, so that a memory macro can take its place.`,
    parameters: [
      { name: "WIDTH", default: 8, value: shape.width },
      { name: "DEPTH", default: 16, value: shape.depth },
      { name: "ADDR_WIDTH", default: 4, value: indexWidth(shape.depth) },
    ],
    ports: [CLOCK, ...ports],
  };
}

function writePorts(shape: MemoryShape): Port[] {
  return [inputBit("wr_en"), address("wr_addr", shape), word(input("wr_data", shape.width))];
}

/** One write port and one registered read port. Callers must not use a word read as it is written. */
export function dualPortRam(shape: MemoryShape): TimedModule {
  return {
    ...ram(
      shape,
      "ram",
      "RAM with a write port and a read port; rd_data follows an edge after rd_en, and holds.\nThe design never uses a word that it reads while writing it.",
      [
        ...writePorts(shape),
        inputBit("rd_en"),
        address("rd_addr", shape),
        word(registered(output("rd_data", shape.width))),
      ],
    ),
    template: "parts/dual-port-ram",
    view: {},
    latency: 1,
  };
}

/** Reads or writes in a cycle, never both. */
export function singlePortRam(shape: MemoryShape): TimedModule {
  return {
    ...ram(
      shape,
      "single_port_ram",
      "RAM with one port: an enabled cycle writes or reads. rd_data follows an edge later, and holds.",
      [
        inputBit("en"),
        inputBit("wr_en"),
        address("addr", shape),
        word(input("wr_data", shape.width)),
        word(registered(output("rd_data", shape.width))),
      ],
    ),
    template: "parts/single-port-ram",
    view: {},
    latency: 1,
  };
}

/** A small RAM read without a clock, which maps to LUT RAM or to registers. */
export function registerFile(shape: MemoryShape): TimedModule {
  return {
    ...ram(shape, "register_file", "RAM with a write port and a combinational read port.", [
      ...writePorts(shape),
      address("rd_addr", shape),
      word(output("rd_data", shape.width)),
    ]),
    template: "parts/register-file",
    view: {},
    latency: 0,
  };
}

/** A word's fields, lowest first. */
export type RomWord = readonly bigint[];

/** A ROM with a registered output, as a `case`, so that no hex file can go missing. */
export function rom(
  role: string,
  summary: string,
  fieldWidth: number,
  words: readonly RomWord[],
): TimedModule {
  const addressWidth = indexWidth(words.length);
  const width = fieldWidth * at(words, 0).length;
  return {
    role,
    summary: `${summary}\n${words.length} words of ${width} bits; data follows an edge after en, and holds.`,
    ports: [CLOCK, inputBit("en"), input("addr", addressWidth), registered(output("data", width))],
    template: "parts/rom",
    view: {
      width,
      isFull: words.length === 2 ** addressWidth,
      rows: words.map((fields, index) => ({
        address: literal(addressWidth, index),
        value: concatenate(fields.map((field) => literal(fieldWidth, field)).reverse()),
      })),
    },
    latency: 1,
  };
}
