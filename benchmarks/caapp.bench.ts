import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { indices } from "../generators/core/lists.js";
import { histogram, mean, Program, runProgram, selectGreatest, sobel } from "../library/caapp.js";
import { writeFiles } from "../verilator-harness/cache.js";
import { withScratch } from "../verilator-harness/scratch.js";
import { type Benchmark, CLI, cost } from "./benchmark.js";

/** Generates, builds and starts an array, under a fresh name so that no cached build serves. */
function buildCost(side: number): Promise<number[]> {
  return withScratch(async (work) => {
    await writeFiles(work, { "record.json": '{"program": "count"}' });
    const name = `caapp_${randomUUID().slice(0, 8)}`;
    const flags = ["--rows", `${side}`, "--cols", `${side}`, "--name", name];
    const command = [CLI, "run", "caapp", ...flags, "--data", join(work, "record.json")];
    const { cpuSeconds, peakMegabytes } = await cost(process.execPath, command);
    return [side * side, cpuSeconds, peakMegabytes];
  });
}

async function programCycles(): Promise<(string | number)[][]> {
  const program = new Program();
  const pixel = program.input(
    8,
    indices(program.cells).map((cell) => cell % 256),
  );
  const timings = [
    ["histogram, 256 buckets", program.timed(() => histogram(program, pixel, indices(257)))[1]],
    ["mean", program.timed(() => mean(program, pixel))[1]],
    ["sobel", program.timed(() => sobel(program, pixel))[1]],
    ["select-greatest", program.timed(() => selectGreatest(program, pixel))[1]],
  ] as const;
  const outcome = await runProgram(program);
  return timings.map(([name, cycles]) => [name, cycles(outcome)]);
}

const benchmark: Benchmark = async () => {
  // This comes first, since it also compiles Verilator's runtime, which all designs share.
  const cycles = await programCycles();
  const builds: number[][] = [];
  for (const side of [16, 32, 64, 128]) builds.push(await buildCost(side));
  return [
    {
      title: "CAAPP programs on 8-bit pixels at 64 × 64",
      rows: [["program", "cycles"], ...cycles],
    },
    { title: "CAAPP: Verilator build", rows: [["cells", "CPU seconds", "peak MB"], ...builds] },
  ];
};

export default benchmark;
