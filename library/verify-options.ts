import { refuse, UsageError } from "../generators/core/errors.js";
import {
  choice,
  integer,
  optional,
  readParameters,
  toggle,
} from "../generators/core/parameters.js";
import type { Testbench } from "../testbench/core/testbench.js";
import type { Simulator } from "../verilator-harness/simulation.js";
import type { Progress } from "./progress.js";

/** Part `index`, counted from 1, of `count`. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface VerifyOptions {
  readonly seed?: number;
  /** Random cases per design, beside the corner cases. Each block has its own default. */
  readonly cases?: number;
  /** Also tries every possible record. Refused where there are too many. */
  readonly exhaustive?: boolean;
  readonly simulator?: Simulator;
  /** Simulates the gates that Yosys makes, not the source. */
  readonly netlist?: boolean;
  /** Injects this many faults, one at a time, and reports those that go unnoticed. */
  readonly mutate?: number;
  /** Writes a VCD waveform here. */
  readonly wave?: string;
  /** How many designs are checked at once. */
  readonly jobs?: number;
  /** Does only this share of the work. */
  readonly shard?: Shard;
  readonly onProgress?: Progress;
}

export const simulatorParameter = choice("The simulator", ["verilator", "icarus"]);
export const jobsParameter = optional(
  integer({ summary: "Designs to work on at once", default: 1, min: 1, max: 1024 }),
  "one for each processor",
);

export const verifyParameters = {
  seed: integer({
    summary: "Seeds the stimulus, the stalls and the initial state",
    default: 1,
    min: 0,
    max: 2 ** 32 - 1,
  }),
  cases: optional(
    integer({ summary: "Random cases, beside the corner cases", default: 1, min: 1, max: 1e12 }),
    "the block's own",
  ),
  exhaustive: toggle("Also try every possible input"),
  simulator: simulatorParameter,
  netlist: toggle("Simulate the gates that Yosys makes"),
  mutate: optional(
    integer({
      summary: "Inject this many faults, and report those not caught",
      default: 100,
      min: 1,
      max: 10_000,
    }),
    "none",
  ),
  jobs: jobsParameter,
};

const MOST_SHARDS = 100_000;
/** A shard takes up to 2^30 records: about half an hour of a small pipeline. */
const MOST_EXHAUSTIVE_BITS = 30;

/** A library caller's options meet the same rules as the flags. */
export function checkVerifyOptions(options: VerifyOptions): void {
  readParameters(
    verifyParameters,
    Object.fromEntries(Object.entries(options).filter(([key]) => key in verifyParameters)),
  );
  if (options.mutate && options.wave)
    refuse("wave", "--wave cannot follow the many runs of --mutate.", "Drop one.");
  const { index, count } = options.shard ?? { index: 1, count: 1 };
  if (
    ![index, count].every(Number.isInteger) ||
    index < 1 ||
    index > count ||
    count > MOST_SHARDS
  ) {
    refuse(
      "shard",
      `shard must be I/N, with I from 1 to N, and N at most ${MOST_SHARDS}.`,
      "Use, for example, --shard 1/4.",
    );
  }
}

/** With enough designs, each shard takes some whole. Otherwise each takes a part of every design. */
export function shareOut<T>(
  designs: readonly T[],
  shard: Shard = { index: 1, count: 1 },
): { mine: T[]; part: Shard } {
  if (designs.length < shard.count) return { mine: [...designs], part: shard };
  return {
    mine: designs.filter((_, index) => index % shard.count === shard.index - 1),
    part: { index: 1, count: 1 },
  };
}

/** This part's share of all the design's records. Unless `allValid`, those that `run` would refuse are dropped. */
export function everyRecord(
  name: string,
  { record }: Testbench,
  part: Shard,
  allValid: boolean,
): Iterable<unknown> {
  const { entropy } = record;
  if (entropy - Math.log2(part.count) > MOST_EXHAUSTIVE_BITS) {
    const [decades, bits] = [entropy * Math.log10(2), Number(entropy.toFixed(1))];
    const size = Number.isFinite(entropy)
      ? `about ${(10 ** (decades % 1)).toFixed(1)}e${Math.floor(decades)} (2^${bits}) possible inputs`
      : "inputs of any length";
    throw new UsageError(
      `${name} has ${size}, and --exhaustive takes 2^${MOST_EXHAUSTIVE_BITS} for each shard.\nUse narrower parameters, or --cases.`,
    );
  }
  const isValid = (candidate: unknown): boolean => {
    try {
      record.read(candidate, "");
      return true;
    } catch (error) {
      if (error instanceof UsageError) return false;
      throw error;
    }
  };
  return (function* () {
    let turn = 0;
    for (const candidate of record.all()) {
      if (turn++ % part.count === part.index - 1 && (allValid || isValid(candidate)))
        yield candidate;
    }
  })();
}
