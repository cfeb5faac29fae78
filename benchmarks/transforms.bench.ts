import type { Cell } from "../cli/output.js";
import { indices } from "../generators/core/lists.js";
import { wholeBytes } from "../generators/core/module.js";
import { fillTemplate } from "../generators/core/templates.js";
import { bitLength, pow2 } from "../generators/math/bits.js";
import { powMod } from "../generators/math/modular.js";
import { reverseBits } from "../generators/ntt/transform/program.js";
import { inParallel } from "../library/parallel.js";
import { resolveOne, type Sources } from "../library/target.js";
import { xilinx } from "../synthesis/fpga.js";
import { type Benchmark, baseline, type Table } from "./benchmark.js";
import { measureFrames } from "./frame-timing.js";

interface Entry {
  readonly label: string;
  readonly params: object;
  readonly isPlain?: boolean;
}

const kem = (butterflies: number): object => ({ preset: "ml-kem", butterflies });
const dsa = (butterflies: number): object => ({ preset: "ml-dsa", butterflies });
const FHE = {
  modulus: "2^60 - 2^14 + 1",
  points: 4096,
  ring: "negacyclic",
  order: "bit-reversed",
  butterflies: 8,
};

const TRANSFORMS: Entry[] = [
  { label: "ML-KEM, 1 butterfly", params: kem(1) },
  { label: "the same, plain Verilog", params: kem(1), isPlain: true },
  { label: "ML-KEM, 4 butterflies", params: kem(4) },
  { label: "ML-KEM, 16 butterflies", params: kem(16) },
  { label: "the same, `--latency 1`", params: { ...kem(16), latency: 1 } },
  { label: "ML-DSA, 1 butterfly", params: dsa(1) },
  { label: "the same, plain Verilog", params: dsa(1), isPlain: true },
  { label: "ML-DSA, 4 butterflies", params: dsa(4) },
  { label: "4,096 points, 60 bits, 8 butterflies", params: FHE },
  { label: "Goldilocks, 65,536 points, 2 butterflies", params: { points: 65536, butterflies: 2 } },
];
const PRODUCTS: Entry[] = [
  { label: "ML-KEM, 2 butterflies", params: kem(2) },
  { label: "Falcon-512, 2 butterflies", params: { preset: "falcon-512", butterflies: 2 } },
];

/** The same design's pins round the plain Verilog, so that one testbench checks and times both. */
function plain(sources: Sources): Sources {
  const { facts, params } = sources.manifest;
  const [modulus, root] = [BigInt(String(facts.modulus)), BigInt(String(facts.root))];
  const width = bitLength(modulus);
  const levels = params.preset === "ml-kem" ? 7 : 8;
  const view = {
    modulus,
    width,
    slot: wholeBytes(width),
    method: "Barrett",
    both: true,
    stages: 5,
    reciprocal: pow2(2 * width) / modulus,
    lastStage: 8 - levels,
    zetas: indices(2 ** levels).map((k) => powMod(root, BigInt(reverseBits(k, levels)), modulus)),
  };
  return {
    ...sources,
    // The watchdog allows for the drains between stages.
    manifest: { ...sources.manifest, facts: { ...facts, computeCycles: 2000 } },
    files: {
      ...baseline("ntt-butterfly", view).files,
      "rtl/dut.v": fillTemplate("../benchmarks/baselines/transform", view),
    },
  };
}

async function measure(block: string, { label, params, isPlain }: Entry): Promise<Cell[]> {
  const generated = await resolveOne({ block, name: "dut", params });
  const sources = isPlain ? plain(generated) : generated;
  const simulator = isPlain ? "icarus" : "verilator";
  const directions = block === "ntt" ? [{ inverse: false }, { inverse: true }] : [{}];
  const timings = await inParallel(directions, 1, (mode) =>
    measureFrames(sources, mode, simulator),
  );
  const { figures } = await xilinx({ top: "dut", files: sources.files, ports: [] });
  return [
    label,
    Math.max(...timings.map((timing) => timing.computeCycles)),
    Math.max(...timings.map((timing) => timing.frameCycles)),
    figures.luts,
    figures.registers,
    figures.dsps,
    figures.blockRams,
    `${figures.pathLuts} LUT, ${figures.pathCarries} carry`,
  ];
}

async function table(block: string, entries: readonly Entry[]): Promise<Table> {
  return {
    title: block,
    rows: [
      ["Design", "computeCycles", "Cycles a frame", "LUT", "FF", "DSP", "BRAM18", "Longest path"],
      ...(await inParallel(entries, undefined, (entry) => measure(block, entry))),
    ],
  };
}

const benchmark: Benchmark = async () => [
  await table("ntt", TRANSFORMS),
  await table("poly-multiplier", PRODUCTS),
];
export default benchmark;
