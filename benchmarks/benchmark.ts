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

/** The median of `runs` timings, in seconds, after one run that warms the caches. */
export async function medianSeconds(action: () => unknown, runs = 3): Promise<number> {
  await action();
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const started = performance.now();
    await action();
    times.push((performance.now() - started) / 1000);
  }
  return rounded(times.sort((a, b) => a - b)[runs >> 1] ?? 0);
}

/** The most memory, in MB, that any one process of the command held. It needs GNU time. */
export async function peakMegabytes(command: string, args: readonly string[]): Promise<number> {
  const said = await runTool("time", ["-f", "peak %M", command, ...args]);
  return Math.round(Number(/peak (\d+)\s*$/.exec(said)?.[1]) / 1024);
}

export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}
