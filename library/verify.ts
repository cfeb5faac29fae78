import { findBlock } from "../generators/catalogue.js";
import { ToolError, UsageError } from "../generators/core/errors.js";
import type { Mutation } from "../synthesis/mutations.js";
import { gateNetlist, mutantNetlist } from "../synthesis/simulation-netlists.js";
import { testbenchFor } from "../testbench/catalogue.js";
import { type Failure, HardwareError } from "../testbench/core/failure.js";
import { runRegression } from "../testbench/core/regression.js";
import type { Testbench } from "../testbench/core/testbench.js";
import type { Simulator } from "../verilator-harness/simulation.js";
import { inParallel } from "./parallel.js";
import { buildDesign } from "./simulate.js";
import type { Sources } from "./target.js";
import {
  checkVerifyOptions,
  everyRecord,
  type Shard,
  shareOut,
  type VerifyOptions,
} from "./verify-options.js";

export interface MutationScore {
  readonly injected: number;
  readonly caught: number;
  readonly survivors: readonly Mutation[];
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
  readonly mutation?: MutationScore;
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
  checkVerifyOptions(options);
  const { mine, part } = shareOut(designs, options.shard);
  if (options.wave !== undefined && mine.length > 1) {
    throw new UsageError(
      `--wave takes one design, and there are ${mine.length}. Pick one, as in --name ${mine[0]?.manifest.name}.`,
    );
  }
  // Made first, so that a design that cannot be checked is refused before any work.
  const checks = mine.map((sources) => new Check(sources, options, part));
  const verdicts = await inParallel(checks, options.jobs, async (check) => {
    const verdict = await check.run();
    onVerdict?.(verdict);
    return verdict;
  });
  return { passed: verdicts.every((verdict) => verdict.status === "passed"), designs: verdicts };
}

/** The verification of one design. */
class Check {
  private readonly name: string;
  private readonly bench: Testbench;
  private readonly simulator: Simulator;
  private readonly seed: number;
  private readonly cases: number;
  private readonly progress: (phase: string, detail?: string) => void;
  private readonly tally = { cases: 0, cycles: 0 };

  constructor(
    private readonly sources: Sources,
    private readonly options: VerifyOptions,
    private readonly part: Shard,
  ) {
    this.name = sources.manifest.name;
    this.bench = testbenchFor(sources.manifest);
    this.simulator = options.simulator ?? "verilator";
    this.seed = options.seed ?? 1;
    this.cases =
      options.cases ??
      Math.ceil(this.bench.cases / (this.simulator === "icarus" ? ICARUS_SHARE : 1));
    this.progress = (phase, detail) => options.onProgress?.(this.name, phase, detail);
    if (options.exhaustive) everyRecord(this.name, this.bench, part, false);
  }

  async run(): Promise<Verdict> {
    const started = performance.now();
    const { name, simulator, seed } = this;
    const verdict = (status: Verdict["status"]): Verdict => ({
      name,
      block: this.sources.manifest.block,
      status,
      simulator,
      seed,
      ...this.tally,
      seconds: Math.round(performance.now() - started) / 1000,
    });
    try {
      const mutation = await this.simulate();
      return { ...verdict("passed"), ...(mutation && { mutation }) };
    } catch (error) {
      if (error instanceof ToolError) return { ...verdict("error"), error: error.message };
      if (!(error instanceof HardwareError)) throw error;
      return { ...verdict("failed"), failure: error.failure, repeat: this.repeatCommand() };
    }
  }

  private async simulate(): Promise<MutationScore | undefined> {
    const { sources, options, bench, part, tally } = this;
    const { mutate, netlist } = options;
    if (mutate || netlist) this.progress("synthesizing");
    const rtl = {
      top: this.name,
      files: netlist ? await gateNetlist({ top: this.name, files: sources.files }) : sources.files,
    };
    const { files, mutations } = mutate
      ? await mutantNetlist(rtl, mutate, this.seed + part.index)
      : { ...rtl, mutations: [] };
    this.progress("building");
    const built = await buildDesign(
      { ...sources, files },
      { ...options, mutable: mutations.length > 0 },
      bench,
    );
    // Each part of a sharded design draws its own cases.
    const seed = this.seed + 2 ** 32 * (part.index - 1);
    const cases = Math.ceil(this.cases / part.count);
    const isPipeline = findBlock(sources.manifest.block).kind === "pipeline";
    const regress = (
      mutant: number,
      onCycle: (cycle: number) => void,
      onChecked: (count: number) => void,
    ): Promise<void> => {
      // A fresh testbench, since stimulus may keep state and every run must draw the same cases.
      const fresh = testbenchFor(sources.manifest);
      const exhaustive = options.exhaustive ? everyRecord(this.name, fresh, part, isPipeline) : [];
      const plan = { seed, cases, exhaustive, hasBackPressure: built.hasBackPressure, onChecked };
      return built.simulate(
        { seed, onCycle, plusArguments: [`+mutant=${mutant}`] },
        (session) => runRegression(session, fresh, plan),
        fresh,
      );
    };

    await regress(
      0,
      (cycle) => {
        tally.cycles = cycle;
        this.progress("simulating", `${tally.cases} cases, cycle ${cycle}`);
      },
      (count) => {
        tally.cases += count;
      },
    );
    if (!mutate) return undefined;
    const survivors: Mutation[] = [];
    for (const [index, mutation] of mutations.entries()) {
      this.progress(
        "mutating",
        `fault ${index + 1} of ${mutations.length}, ${survivors.length} survived`,
      );
      try {
        await regress(
          index + 1,
          () => {},
          () => {},
        );
        survivors.push(mutation);
      } catch (error) {
        if (!(error instanceof HardwareError)) throw error;
      }
    }
    return { injected: mutations.length, caught: mutations.length - survivors.length, survivors };
  }

  private repeatCommand(): string {
    const { options, part } = this;
    const words = [
      ...["gatewright", "verify", ...this.sources.words],
      ...["--seed", `${this.seed}`, "--cases", `${this.cases}`, "--simulator", this.simulator],
      ...(options.netlist ? ["--netlist"] : []),
      ...(options.exhaustive ? ["--exhaustive"] : []),
      ...(part.count > 1 ? ["--shard", `${part.index}/${part.count}`] : []),
      ...["--wave", `${this.name}.vcd`],
    ];
    return words
      .map((word) => (/^[\w./=:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
      .join(" ");
  }
}
