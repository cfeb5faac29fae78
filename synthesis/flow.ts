import type { PortShape } from "../generators/core/manifest.js";
import type { CellCounts } from "./netlist.js";
import type { Rtl } from "./yosys.js";

/** Each target reports those that it has. */
export interface Figures {
  /** With shift-register and LUT RAM cells. */
  readonly luts?: number;
  /** Xilinx `INV` cells, which vendor tools mostly absorb into a neighbour. */
  readonly inverters?: number;
  readonly registers?: number;
  readonly carries?: number;
  readonly dsps?: number;
  /** On Xilinx in 18-kbit units. */
  readonly blockRams?: number;
  readonly ultraRams?: number;
  /** The cells on the longest path between registers. */
  readonly pathLuts?: number;
  readonly pathCarries?: number;
  readonly pathDsps?: number;
  /** After place and route. */
  readonly megahertz?: number;
  /** In the cell library's unit, usually square micrometres. */
  readonly area?: number;
  /** The critical path, set-up time included. */
  readonly nanoseconds?: number;
}

export const ICE40_DEVICES = ["hx8k", "up5k"] as const;
export type Ice40Device = (typeof ICE40_DEVICES)[number];

export interface FlowInput extends Rtl {
  readonly ports: readonly PortShape[];
  /** The text of a Liberty file, for `asic`. */
  readonly liberty?: string;
  readonly device?: Ice40Device;
}

export interface FlowResult {
  readonly figures: Figures;
  readonly cells: CellCounts;
  /** Each tool that ran, with its version. */
  readonly tools: readonly string[];
  /** The Yosys script. */
  readonly script: string;
  /** What is missing, and how to get it. */
  readonly notes: readonly string[];
  /** Cache folders with the scripts, logs and netlists. */
  readonly folders: readonly string[];
}

export type Flow = (input: FlowInput) => Promise<FlowResult>;

export function missingTool(figure: string, tool: string): string {
  return `No ${figure}: ${tool} is not installed. Run \`gatewright setup --all\` to get it.`;
}
