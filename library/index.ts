// The public library. Whatever is exported here is kept working in every later release.
import type { BlockName } from "../generators/catalogue.js";
import type { Numeric } from "../generators/core/parameters.js";
import type { InputOf, OutputOf } from "../testbench/catalogue.js";
import { type GeneratedDesign, type GenerateOptions, generateDesigns } from "./generate.js";
import { type RunOptions, runRecords, type Timing } from "./run.js";
import { type SynthOptions, type SynthReport, synthesizeDesign } from "./synthesize.js";
import {
  type BlockTarget,
  type PathTarget,
  resolveOne,
  resolveSources,
  type Target,
} from "./target.js";
import { type VerifyReport, verifyDesigns } from "./verify.js";
import type { VerifyOptions } from "./verify-options.js";

export { ToolError, UsageError } from "../generators/core/errors.js";
export type { Manifest } from "../generators/core/manifest.js";
export { HardwareError } from "../testbench/core/failure.js";
export { type MontgomeryConstants, montgomeryConstants } from "./montgomery.js";
export {
  type Pattern,
  type Route,
  type RouteOptions,
  type RoutePass,
  route,
  routeSvg,
} from "./route.js";
export { formatRoute, type RouteFormat } from "./route-formats.js";
export type { Params } from "./target.js";
export type { Verdict } from "./verify.js";
export type {
  BlockName,
  GeneratedDesign,
  GenerateOptions,
  RunOptions,
  SynthOptions,
  SynthReport,
  Target,
  VerifyOptions,
  VerifyReport,
};

type Loosened<T> = T extends bigint | number
  ? Numeric
  : T extends readonly (infer Item)[]
    ? readonly Loosened<Item>[]
    : T extends object
      ? { readonly [K in keyof T]?: Loosened<T[K]> }
      : T;

/** A record for `run`. Any number may be a bigint, a safe integer, or text. */
export type RunRecord<Name extends BlockName> = Loosened<InputOf<Name>>;
export type RunResult<Name extends BlockName> = OutputOf<Name> & Timing;

/** Generates each design of the target, and with `out` writes its folder. Needs no other tool. */
export function generate(
  target: Target,
  options: GenerateOptions = {},
): Promise<GeneratedDesign[]> {
  return generateDesigns(target, options);
}

/** Co-simulates each design of the target against its golden model. */
export async function verify(target: Target, options: VerifyOptions = {}): Promise<VerifyReport> {
  return verifyDesigns(await resolveSources(target), options);
}

/** Passes records through the simulated Verilog of one design. */
export async function run<Name extends BlockName>(
  target: BlockTarget<Name> | PathTarget,
  records: Iterable<RunRecord<NoInfer<Name>>>,
  options: RunOptions = {},
): Promise<RunResult<Name>[]> {
  const given = Array.from(records, (value, index) => ({ where: `record ${index + 1}`, value }));
  const results: object[] = [];
  await runRecords(
    await resolveOne(target),
    given,
    options,
    (batch) => void results.push(...batch),
  );
  return results as RunResult<Name>[];
}

/** Synthesizes one design with the open tools, and reports its area and speed. */
export async function synthesize(target: Target, options: SynthOptions = {}): Promise<SynthReport> {
  return synthesizeDesign(await resolveOne(target), options);
}
