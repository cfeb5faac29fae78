import { cp } from "node:fs/promises";
import { join } from "node:path";
import type { Facts } from "../generators/core/block.js";
import { refuse, UsageError } from "../generators/core/errors.js";
import { choice, optional, readParameters } from "../generators/core/parameters.js";
import { type Figures, ICE40_DEVICES, type Ice40Device } from "../synthesis/flow.js";
import { FLOWS, type Technology } from "../synthesis/targets.js";
import type { Sources } from "./target.js";
import { readText } from "./text.js";

export const technologyParameters = {
  target: choice("The technology", ["xilinx", "ice40", "ecp5", "asic"]),
  device: optional(choice("The iCE40 part; only the up5k has DSPs", ICE40_DEVICES), "hx8k"),
};

export interface SynthOptions {
  /** The default is `xilinx`. */
  readonly target?: Technology;
  /** For `ice40`. The default is `hx8k`. */
  readonly device?: Ice40Device;
  /** For `asic`: the path of a Liberty file. */
  readonly liberty?: string;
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

async function readLiberty(path: string): Promise<string> {
  const text = await readText(path, 400 * 2 ** 20);
  if (!/\blibrary\s*\(/.test(text))
    throw new UsageError(`${path} is not a Liberty file: it has no library (...) group.`);
  return text;
}

export async function synthesizeDesign(
  { manifest, files }: Sources,
  options: SynthOptions,
): Promise<SynthReport> {
  const { name, block, facts, ports } = manifest;
  const { target, device } = readParameters(technologyParameters, {
    target: options.target,
    device: options.device,
  });
  if (options.liberty && target !== "asic")
    refuse("liberty", `--liberty has no meaning for ${target}.`, "Use --target asic.");
  if (device && target !== "ice40")
    refuse("device", `--device has no meaning for ${target}.`, "Use --target ice40.");
  const liberty = options.liberty ? await readLiberty(options.liberty) : undefined;
  const { folders, ...result } = await FLOWS[target]({ top: name, files, ports, liberty, device });
  const folder = options.out === undefined ? undefined : join(options.out, `${name}-${target}`);
  if (folder) for (const from of folders) await cp(from, folder, { recursive: true });
  return { name, block, target, facts, ...result, folder };
}
