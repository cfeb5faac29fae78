import { readFileSync } from "node:fs";
import { ToolError } from "../generators/core/errors.js";
import { fillTemplate, packagePath } from "../generators/core/templates.js";
import type { Files } from "./cache.js";
import type { Pinout } from "./pinout.js";

export interface BuildRequest {
  /** The top module. */
  readonly name: string;
  /** Every file under `rtl/`, by its path in the generated folder. */
  readonly sources: Files;
  readonly pinout: Pinout;
  readonly wave: boolean;
  /** The design has a 16-bit `mutant` input, which picks an injected fault. */
  readonly mutable?: boolean;
}

/** A built simulation. Plus-arguments may follow `args`. */
export interface Executable {
  readonly command: string;
  readonly args: readonly string[];
}

export const compiler = (): string => process.env.CXX || "c++";

export function driverFiles(...names: string[]): Files {
  const read = (name: string): string =>
    readFileSync(packagePath("verilator-harness", "driver", name), "utf8");
  return Object.fromEntries(["driver.h", "driver.cpp", ...names].map((name) => [name, read(name)]));
}

export const WRAPPER_FILE = "harness.v";

export function wrapper({ name, pinout, mutable = false }: BuildRequest, clocked: boolean): Files {
  const { inputs, outputs } = pinout;
  const view = {
    name,
    mutable,
    clocked,
    inputs: inputs.ports,
    outputs: outputs.ports,
    inBits: 64 * inputs.words,
    outBits: 64 * outputs.words,
  };
  return { [WRAPPER_FILE]: fillTemplate("harness/wrapper", view) };
}

export function verilogFiles(sources: Files): string[] {
  return Object.keys(sources)
    .filter((path) => /\.s?v$/.test(path))
    .sort();
}

/** A port that was resized or added by hand only earns a warning, and would be silently cut. */
export function checkPortsMatch(log: string): void {
  const warnings = log
    .split("\n")
    .filter((line) => /warning/i.test(line) && /(^|\s)harness\.v:/.test(line));
  if (warnings.length === 0) return;
  throw new ToolError(
    `the top module's ports differ from those in manifest.json:\n${warnings.join("\n")}`,
  );
}
