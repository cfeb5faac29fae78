import type { Cell } from "../cli/output.js";
import { indices } from "../generators/core/lists.js";
import { VARIANTS } from "../generators/systolic/mesh-router/plan.js";
import { run, synthesize, type Target } from "../library/index.js";
import type { Figures } from "../synthesis/flow.js";
import { xilinx } from "../synthesis/fpga.js";
import { type Benchmark, baseline, rounded, type Table } from "./benchmark.js";

const DATAFLOWS = ["output", "weight"] as const;
const HEADING = [
  "Design",
  "LUTs",
  "Registers",
  "DSPs",
  "Path: LUTs",
  "Path: carries",
  "Path: DSPs",
];

const matmul = (dataflow: (typeof DATAFLOWS)[number]) =>
  ({
    block: "systolic-matmul",
    name: "dut",
    params: { rows: 8, cols: 8, width: 8, signed: true, dataflow },
  }) as const;

function areaRow(name: string, figures: Figures): Cell[] {
  const { luts, registers, dsps, pathLuts, pathCarries, pathDsps } = figures;
  return [name, ...[luts, registers, dsps, pathLuts, pathCarries, pathDsps].map((n) => n ?? 0)];
}

const ours = async (name: string, target: Target): Promise<Cell[]> =>
  areaRow(name, (await synthesize(target)).figures);
const plain = async (name: string, template: string, view: object): Promise<Cell[]> =>
  areaRow(name, (await xilinx({ ...baseline(template, view), ports: [] })).figures);

async function busyCells(): Promise<Table> {
  const shapes = [
    [8, 8, 8],
    [64, 8, 64],
    [8, 512, 8],
    [128, 128, 128],
  ] as const;
  const ones = (height: number, length: number): number[][] =>
    indices(height).map(() => indices(length).map(() => 1));
  const records = shapes.map(([m, k, n]) => ({ a: ones(m, k), b: ones(k, n) }));
  const rows: Cell[][] = [["Dataflow", ...shapes.map((shape) => shape.join(" × "))]];
  for (const dataflow of DATAFLOWS) {
    const results = await run(matmul(dataflow), records);
    const busy = shapes.map(([m, k, n], index) => (m * k * n) / 64 / (results[index]?.cycles ?? 0));
    rows.push([dataflow, ...busy.map((share) => `${rounded(100 * share)}%`)]);
  }
  return { title: "Share of 8 × 8 cells that are busy, by M × K × N", rows };
}

async function matmulArea(): Promise<Table> {
  const rows: Cell[][] = [HEADING];
  for (const dataflow of DATAFLOWS)
    rows.push(await ours(`--dataflow ${dataflow}`, matmul(dataflow)));
  rows.push(await plain("Plain cells alone", "systolic-array", { size: 8, isWhole: false }));
  rows.push(
    await plain("Plain, with skew; stops to drain", "systolic-array", { size: 8, isWhole: true }),
  );
  return { title: "8 × 8 signed 8-bit matrix multiplier, 32-bit sums", rows };
}

async function firArea(): Promise<Table> {
  const params = { taps: 16, width: 12, signed: true };
  const rows = [
    HEADING,
    await ours("systolic-fir", { block: "systolic-fir", params }),
    await plain("Plain direct form", "direct-fir", { ...params, sumWidth: 28 }),
  ];
  return { title: "Filter of 16 signed 12-bit taps", rows };
}

async function routerArea(): Promise<Table> {
  const rows: Cell[][] = [HEADING];
  for (const variant of VARIANTS)
    rows.push(
      await ours(variant, { block: "mesh-router", params: { size: 8, width: 8, variant } }),
    );
  rows.push(await plain("Plain crossbar", "scatter", { nodes: 64, addressWidth: 6, width: 8 }));
  return { title: "Router of 8 × 8 nodes, 8-bit data", rows };
}

const benchmark: Benchmark = async () => [
  await busyCells(),
  await matmulArea(),
  await firArea(),
  await routerArea(),
];
export default benchmark;
