import type { Cell } from "../cli/output.js";
import { fillTemplate, packagePath } from "../generators/core/templates.js";
import type { Rtl } from "../synthesis/yosys.js";
import { runTool } from "../verilator-harness/tools.js";

export interface Table {
  readonly title: string;
  /** The first row names the columns. */
  readonly rows: readonly (readonly Cell[])[];
}

/** What a `NAME.bench.ts` exports as its default. `npm run bench -- NAME` runs it. */
export type Benchmark = () => Promise<Table[]>;

export const CLI = packagePath("dist", "bin", "main.js");

/** The plain Verilog that an engineer would write: `benchmarks/baselines/NAME.hbs`, module `baseline`. */
export function baseline(name: string, view: object): Rtl {
  return {
    top: "baseline",
    files: { "rtl/baseline.v": fillTemplate(`../benchmarks/baselines/${name}`, view) },
  };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;
}

/** The median of `runs` timings, in seconds, after one run that warms the caches. */
export async function medianSeconds(action: () => unknown, runs = 3): Promise<number> {
  await action();
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const started = performance.now();
    await action();
    times.push((performance.now() - started) / 1000);
  }
  return rounded(median(times));
}

interface Cost {
  /** User and system time, of the command and its children. */
  readonly cpuSeconds: number;
  /** The most memory that any one of those processes held. */
  readonly peakMegabytes: number;
}

/** Runs a command under GNU time. What it prints is timed, and thrown away. */
export async function cost(command: string, args: readonly string[]): Promise<Cost> {
  const quiet = ["sh", "-c", '"$@" > /dev/null', "sh", command, ...args];
  const said = await runTool("time", ["-f", "cost %U %S %M", ...quiet]);
  const [, user, system, kilobytes] = /cost (\S+) (\S+) (\d+)\s*$/.exec(said) ?? [];
  return {
    cpuSeconds: rounded(Number(user) + Number(system)),
    peakMegabytes: Math.round(Number(kilobytes) / 1024),
  };
}

export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}
