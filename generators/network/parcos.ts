import { defineBlock } from "../core/block.js";
import { refuse } from "../core/errors.js";
import {
  CLOCK,
  input,
  inputBit,
  output,
  type Port,
  RESET,
  type TimedModule,
} from "../core/module.js";
import { choice, integer } from "../core/parameters.js";
import { indexWidth } from "../math/bits.js";
import { registerFile } from "../parts/memory.js";

/** Verilator unrolls no longer generate loop. */
export const MOST_SWITCH_PORTS = 1024;
export const MOST_PATTERNS = 4096;
/** The longest vector that every Verilog tool must accept. */
const WIDEST_BUS = 65536;

/** A switch is one crossbar, or several small ones that share its bus. */
export interface SwitchShape {
  readonly banks: number;
  /** The inputs of each bank. */
  readonly choices: number;
  /** The outputs of each bank. */
  readonly fanOut: number;
}

export interface SwitchOptions {
  readonly width: number;
  readonly patterns: number;
  readonly registers?: "none" | "input" | "output" | "both";
  /** It has many instances, and Verilator should share their code. */
  readonly isShared?: boolean;
}

export const widthParameter = integer({
  summary: "Bits of each port",
  default: 1,
  min: 1,
  max: 1024,
});
export const patternsParameter = integer({
  summary: "Rows of the pattern cache",
  default: 32,
  min: 1,
  max: MOST_PATTERNS,
});

export function checkBusWidth(ports: number, width: number): void {
  if (ports * width <= WIDEST_BUS) return;
  refuse(
    "width",
    `${ports} ports of width = ${width} need a bus of ${ports * width} bits, and the limit is ${WIDEST_BUS}.`,
    `Use --width ${Math.floor(WIDEST_BUS / ports)}, and several copies side by side.`,
  );
}

export const inputsOf = ({ banks, choices }: SwitchShape): number => banks * choices;
export const outputsOf = ({ banks, fanOut }: SwitchShape): number => banks * fanOut;

/** The widths of a switch's configuration bus. */
export function busOf(
  shape: SwitchShape,
  patterns: number,
): { addrBits: number; dataBits: number } {
  return {
    addrBits: indexWidth(outputsOf(shape) + 2),
    dataBits: indexWidth(Math.max(shape.choices, patterns)),
  };
}

export function dataPorts(inputs: number, outputs: number, width: number): Port[] {
  const lane = width === 1 ? "bit i" : `bits [i*${width} +: ${width}]`;
  return [
    input("data_in", inputs * width, `input i is ${lane}`),
    output("data_out", outputs * width, `output i is ${lane}`),
  ];
}

/** A PARCOS switch. Inside a network it has only the ports and crosspoints that are wired. */
export function parcosSwitch(shape: SwitchShape, options: SwitchOptions): TimedModule {
  const { banks, choices, fanOut } = shape;
  const { width, patterns, registers = "none", isShared = false } = options;
  const { addrBits, dataBits } = busOf(shape, patterns);
  const registersInput = registers === "input" || registers === "both";
  const registersOutput = registers === "output" || registers === "both";
  const latency = Number(registersInput) + Number(registersOutput);
  const sourceBits = indexWidth(choices);
  const [inputs, outputs] = [inputsOf(shape), outputsOf(shape)];
  const suffix = registersInput ? "_q" : "";
  const marked = (port: Port): Port =>
    isShared && port.direction === "input" && port !== CLOCK && port !== RESET
      ? { ...port, pragma: "verilator public_flat_rd" }
      : port;
  return {
    role: `switch${inputs}x${outputs}`,
    summary: [
      `${inputs} x ${outputs} crossbar switch, with a ${patterns}-row cache of connection patterns.`,
      ...(banks > 1
        ? [
            `It works as ${banks} banks of ${choices} x ${fanOut}; a source is numbered within its bank.`,
          ]
        : []),
      `Edits go to the cache alone. A row that is made live steers the next cycle's data_in.`,
      latency === 0 ? "The data path is combinational." : `The data path has latency ${latency}.`,
    ].join("\n"),
    ports: [
      CLOCK,
      RESET,
      ...dataPorts(inputs, outputs, width),
      inputBit("wr_en"),
      input(
        "wr_addr",
        addrBits,
        `an output; ${outputs} selects a row to edit; ${outputs + 1} makes a row live`,
      ),
      input("wr_data", dataBits, "that output's source, or the row"),
    ].map(marked),
    template: "network/parcos",
    view: {
      outputs,
      inputs,
      ...shape,
      isBanked: banks > 1,
      isShared,
      width,
      addrBits,
      dataBits,
      sourceBits,
      rowBits: indexWidth(patterns),
      hasRows: patterns > 1,
      registersInput,
      registersOutput,
      lanes: `data_in${suffix}`,
      enable: `wr_en${suffix}`,
      address: `wr_addr${suffix}`,
      value: `wr_data${suffix}`,
      cache: registerFile({ depth: patterns, width: sourceBits }),
    },
    latency,
  };
}

export const parcos = defineBlock({
  name: "parcos",
  summary: "PARCOS crossbar switch, with broadcast and a cache of connection patterns",
  kind: "pins",
  parameters: {
    ports: integer({
      summary: "Inputs, and as many outputs",
      default: 32,
      min: 1,
      max: MOST_SWITCH_PORTS,
    }),
    patterns: patternsParameter,
    width: widthParameter,
    registers: choice("Registers on the inputs, the outputs or both", [
      "none",
      "input",
      "output",
      "both",
    ]),
  },
  build({ ports, patterns, width, registers }) {
    checkBusWidth(ports, width);
    const top = parcosSwitch(
      { banks: 1, choices: ports, fanOut: ports },
      { width, patterns, registers },
    );
    return {
      top,
      facts: {
        latency: top.latency,
        memoryBits: patterns * ports * indexWidth(ports),
        selectAddress: ports,
        liveAddress: ports + 1,
      },
      notes: [
        `To store a pattern, write its row to address ${ports}, then each output's source to that output's address. To use it, write its row to address ${ports + 1}: data presented from the next cycle on follow it.`,
        "After reset output i follows input i, and row 0 is selected. Reset leaves the cache as it is, and the cache is undefined at power-up: write a whole row before you make it live.",
      ],
    };
  },
});
