import { cp } from "node:fs/promises";
import { join } from "node:path";
import type { Facts } from "../generators/core/block.js";
import type { Figures } from "../synthesis/flow.js";
import { FLOWS, type Technology } from "../synthesis/targets.js";
import type { Sources } from "./target.js";

export interface SynthOptions {
  /** The default is `xilinx`. */
  readonly target?: Technology;
  /** Keeps the scripts, logs and netlist in `out/NAME-TARGET/`. */
  readonly out?: string;
}

export interface SynthReport {
  readonly name: string;
  readonly block: string;
  readonly target: Technology;
  readonly facts: Facts;
  readonly figures: Figures;
  /** How many of each cell, over the whole hierarchy. */
  readonly cells: Readonly<Record<string, number>>;
  /** Each tool that ran, with its version. */
  readonly tools: readonly string[];
  /** The Yosys script's text. */
  readonly script: string;
  /** Figures that are missing, and how to get them. */
  readonly notes: readonly string[];
  readonly folder?: string;
}

export async function synthesizeDesign(
  { manifest, files }: Sources,
  options: SynthOptions,
): Promise<SynthReport> {
  const { name, block, facts, ports } = manifest;
  const { target = "xilinx", out } = options;
  const { folders, ...result } = await FLOWS[target]({ top: name, files, ports });
  const folder = out === undefined ? undefined : join(out, `${name}-${target}`);
  if (folder) for (const from of folders) await cp(from, folder, { recursive: true });
  return { name, block, target, facts, ...result, folder };
}
