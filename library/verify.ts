import { ToolError, UsageError } from "../generators/core/errors.js";
import { testbenchFor } from "../testbench/catalogue.js";
import { type Failure, HardwareError } from "../testbench/core/failure.js";
import { runRegression } from "../testbench/core/regression.js";
import type { Simulator } from "../verilator-harness/simulation.js";
import { inParallel } from "./parallel.js";
import type { Progress } from "./progress.js";
import { buildDesign } from "./simulate.js";
import type { Sources } from "./target.js";

export interface VerifyOptions {
  readonly seed?: number;
  /** Random cases per design, beside the corner cases. Each block has its own default. */
  readonly cases?: number;
  readonly simulator?: Simulator;
  /** Writes a VCD waveform here. */
  readonly wave?: string;
  /** How many designs are checked at once. */
  readonly jobs?: number;
  readonly onProgress?: Progress;
}

export interface Verdict {
  readonly name: string;
  readonly block: string;
  /** `failed`: the hardware is wrong. `error`: a tool is missing or failed. */
  readonly status: "passed" | "failed" | "error";
  readonly simulator: Simulator;
  readonly seed: number;
  /** Records that matched the golden model. */
  readonly cases: number;
  readonly cycles: number;
  readonly seconds: number;
  readonly failure?: Failure;
  /** The tool's own message. */
  readonly error?: string;
  /** The command that repeats a failure, with a waveform. */
  readonly repeat?: string;
}

export interface VerifyReport {
  readonly passed: boolean;
  readonly designs: readonly Verdict[];
}

/** Icarus is so much slower that its default is a share of the usual cases. */
const ICARUS_SHARE = 20;

export async function verifyDesigns(
  designs: readonly Sources[],
  options: VerifyOptions,
  onVerdict?: (verdict: Verdict) => void,
): Promise<VerifyReport> {
  if (options.wave !== undefined && designs.length > 1) {
    throw new UsageError(
      `--wave takes one design, and there are ${designs.length}. Pick one, as in --name ${designs[0]?.manifest.name}.`,
    );
  }
  const verdicts = await inParallel(designs, options.jobs, async (sources) => {
    const verdict = await verifyDesign(sources, options);
    onVerdict?.(verdict);
    return verdict;
  });
  return { passed: verdicts.every((verdict) => verdict.status === "passed"), designs: verdicts };
}

async function verifyDesign(sources: Sources, options: VerifyOptions): Promise<Verdict> {
  const { name, block } = sources.manifest;
  const { seed = 1, simulator = "verilator", onProgress } = options;
  const bench = testbenchFor(sources.manifest);
  const cases =
    options.cases ?? Math.ceil(bench.cases / (simulator === "icarus" ? ICARUS_SHARE : 1));
  const started = performance.now();
  const tally = { cases: 0, cycles: 0 };
  const verdict = (status: Verdict["status"]): Verdict => ({
    name,
    block,
    status,
    simulator,
    seed,
    ...tally,
    seconds: Math.round(performance.now() - started) / 1000,
  });
  const onCycle = (cycle: number): void => {
    tally.cycles = cycle;
    onProgress?.(name, "simulating", `${tally.cases} cases, cycle ${cycle}`);
  };
  const onChecked = (count: number): void => {
    tally.cases += count;
  };
  try {
    onProgress?.(name, "building");
    const built = await buildDesign(sources, options, bench);
    const { hasBackPressure } = built;
    await built.simulate({ seed, onCycle }, (session) =>
      runRegression(session, bench, { seed, cases, hasBackPressure, onChecked }),
    );
    return verdict("passed");
  } catch (error) {
    if (error instanceof ToolError) return { ...verdict("error"), error: error.message };
    if (!(error instanceof HardwareError)) throw error;
    const flags = [
      "--seed",
      `${seed}`,
      "--cases",
      `${cases}`,
      "--simulator",
      simulator,
      "--wave",
      `${name}.vcd`,
    ];
    return {
      ...verdict("failed"),
      failure: error.failure,
      repeat: shellCommand(["gatewright", "verify", ...sources.words, ...flags]),
    };
  }
}

function shellCommand(words: readonly string[]): string {
  return words
    .map((word) => (/^[\w./=:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(" ");
}
