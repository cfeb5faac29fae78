import { join } from "node:path";
import { fillTemplate } from "../generators/core/templates.js";
import { resolveOne } from "../library/target.js";
import { Random } from "../testbench/core/random.js";
import { verilogFiles } from "../verilator-harness/backend.js";
import { cached, writeFiles } from "../verilator-harness/cache.js";
import { withScratch } from "../verilator-harness/scratch.js";
import { runTool } from "../verilator-harness/tools.js";
import { compileModel, VERILATOR_FLAGS, verilatorRuntime } from "../verilator-harness/verilator.js";
import { type Benchmark, CLI, cost, median, medianSeconds, rounded } from "./benchmark.js";

const BITS = 786_432;
const PRODUCTS = 10;

/** The same Verilog, flags and compiler as `run`, under a bare C++ loop. */
async function buildBareLoop(): Promise<string> {
  const { files, manifest } = await resolveOne({ block: "big-multiplier" });
  const main = fillTemplate("../benchmarks/baselines/big-multiplier-loop", {
    products: PRODUCTS,
    words: (2 * Number(manifest.facts.beatBits)) / 32,
  });
  const runtime = await verilatorRuntime(false);
  const args = [...VERILATOR_FLAGS, "--top-module", manifest.name, ...verilogFiles(files)];
  const folder = await cached("bare-loop", [runtime, args, files, main], async (result, work) => {
    await writeFiles(work, { ...files, "main.cpp": main });
    await runTool("verilator", args, work);
    await compileModel(runtime, work, "main.cpp", join(result, "loop"));
  });
  return join(folder, "loop");
}

/** Wall-clock seconds, and the processor seconds of the command and its children. */
async function timings(command: string, args: readonly string[]): Promise<[number, number]> {
  const spent: number[] = [];
  const wall = await medianSeconds(async () => {
    spent.push((await cost(command, args)).cpuSeconds);
  });
  return [wall, median(spent.slice(1))];
}

const benchmark: Benchmark = () =>
  withScratch(async (folder) => {
    const random = new Random(1);
    const operand = (): string => `0x${random.bits(BITS).toString(16)}`;
    const records = Array.from({ length: PRODUCTS }, () => ({ a: operand(), b: operand() }));
    await writeFiles(folder, { "records.json": JSON.stringify(records) });
    const generating = [CLI, "generate", "big-multiplier", "--out", folder];
    const running = [CLI, "run", "big-multiplier", "--data", join(folder, "records.json")];
    const generated = await timings(process.execPath, generating);
    const [runWall, runSpent] = await timings(process.execPath, running);
    const [bareWall, bareSpent] = await timings(await buildBareLoop(), []);
    const rows = [
      ["Work", "Seconds", "CPU seconds", "Peak MB"],
      ["`generate`", ...generated, (await cost(process.execPath, generating)).peakMegabytes],
      [`A warm \`run\` of ${PRODUCTS} products`, runWall, runSpent, undefined],
      ["A bare C++ loop over the same cycles", bareWall, bareSpent, undefined],
      ["`run` ÷ the loop", rounded(runWall / bareWall), rounded(runSpent / bareSpent), undefined],
    ];
    return [{ title: "The 786,432-bit multiplier's tools", rows }];
  });
export default benchmark;
