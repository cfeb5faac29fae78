import { join } from "node:path";
import type { Cell } from "../cli/output.js";
import { writeFiles } from "../verilator-harness/cache.js";
import { withScratch } from "../verilator-harness/scratch.js";
import { runTool } from "../verilator-harness/tools.js";
import { type Benchmark, CLI, cost, medianSeconds, rounded, type Table } from "./benchmark.js";

const node = (...args: string[]): Promise<string> => runTool(process.execPath, args);
const peakMegabytes = async (...args: string[]): Promise<number> =>
  (await cost(process.execPath, args)).peakMegabytes;
const verifyButterfly = (cases: number, simulator = "verilator"): string[] => [
  CLI,
  "verify",
  "ntt-butterfly",
  "--cases",
  `${cases}`,
  "--simulator",
  simulator,
];

async function throughput(): Promise<Table> {
  const rows: Cell[][] = [];
  for (const [simulator, cases] of [
    ["icarus", 1e5],
    ["icarus", 1e6],
    ["verilator", 1e6],
    ["verilator", 1e7],
  ] as const) {
    const args = verifyButterfly(cases, simulator);
    const seconds = await medianSeconds(
      () => node(...args),
      cases * (simulator === "icarus" ? 10 : 1) > 1e6 ? 1 : 3,
    );
    rows.push([
      simulator,
      cases,
      seconds,
      rounded(cases / seconds),
      simulator === "icarus" ? undefined : await peakMegabytes(...args),
    ]);
  }
  return {
    title: "A warm verify of the Goldilocks butterfly",
    rows: [["Simulator", "Cases", "Seconds", "Cases a second", "Peak MB"], ...rows],
  };
}

async function startUp(out: string): Promise<Table> {
  const rows = [
    ["`node -e 0`", await medianSeconds(() => node("-e", "0"), 9)],
    [
      "`generate ntt-butterfly`",
      await medianSeconds(() => node(CLI, "generate", "ntt-butterfly", "--out", out), 9),
    ],
  ];
  return { title: "Start-up", rows: [["Command", "Seconds"], ...rows] };
}

/** Each step is about ten times the work of the one before. */
async function scaling(folder: string): Promise<Table> {
  const rows: Cell[][] = [];
  const measure = async (label: string, size: number, args: string[]): Promise<void> => {
    rows.push([
      label,
      size,
      await medianSeconds(() => node(CLI, ...args), 1),
      await peakMegabytes(CLI, ...args),
    ]);
  };
  for (const points of [2 ** 10, 2 ** 13, 2 ** 16])
    await measure("`generate ntt`, points", points, [
      "generate",
      "ntt",
      "--points",
      `${points}`,
      "--out",
      folder,
    ]);
  for (const count of [10, 100, 1000]) {
    const designs = Array.from({ length: count }, (_, index) => `  d${index}: { block: popcount }`);
    await writeFiles(folder, { "many.yaml": ["designs:", ...designs].join("\n") });
    await measure("`generate`, designs in a file", count, [
      "generate",
      join(folder, "many.yaml"),
      "--out",
      folder,
    ]);
  }
  for (const count of [1e4, 1e5, 1e6]) {
    await writeFiles(folder, {
      "records.jsonl": '{"a": "18446744069414584320", "b": 3}\n'.repeat(count),
    });
    await measure("`run mod-multiplier`, records", count, [
      "run",
      "mod-multiplier",
      "--data",
      join(folder, "records.jsonl"),
    ]);
  }
  return { title: "Growth with size", rows: [["Work", "Size", "Seconds", "Peak MB"], ...rows] };
}

const benchmark: Benchmark = () =>
  withScratch(async (folder) => [await throughput(), await startUp(folder), await scaling(folder)]);
export default benchmark;
