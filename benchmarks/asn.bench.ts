import type { Cell } from "../cli/output.js";
import { inParallel } from "../library/parallel.js";
import { resolveOne } from "../library/target.js";
import { mapToFpga } from "../synthesis/fpga.js";
import type { Rtl } from "../synthesis/yosys.js";
import { type Benchmark, baseline, rounded } from "./benchmark.js";

const SYNTHESIS = "synth_xilinx -family xcup -noiopad -nowidelut -nodsp";
const SIZES = [
  [16, 2],
  [16, 8],
  [32, 8],
  [64, 8],
  [64, 16],
] as const;

async function design(block: string, params: object, top = "dut"): Promise<Rtl> {
  return { top, files: (await resolveOne({ block, name: "dut", params })).files };
}

/** LUTs and registers, in all and for each of `parts`. */
async function area(rtl: Rtl, parts: number, flatten: boolean): Promise<Cell[]> {
  const { figures } = await mapToFpga(
    rtl,
    `${SYNTHESIS}${flatten ? " -flatten" : ""}`,
    (count) => ({
      luts: count(/^(LUT\d|SRL|RAM\d)/),
      registers: count(/^FD/),
    }),
  );
  const { luts = 0, registers = 0 } = figures;
  return [luts, registers, rounded(luts / parts), rounded(registers / parts)];
}

const benchmark: Benchmark = async () => {
  const contenders: [label: string, rtl: Rtl, intersections: number][] = [
    ["plain word-parallel intersection", baseline("asn-intersection", {}), 1],
    ["Gatewright's intersection", await design("asn", {}, "dut_intersection"), 1],
    ["Gatewright's whole 16 × 2 network", await design("asn", {}), 32],
  ];
  const beside = await inParallel(contenders, undefined, async ([label, rtl, intersections]) => [
    label,
    ...(await area(rtl, intersections, true)),
  ]);
  // With the hierarchy kept, Yosys maps each module once, however many instances it has.
  const growth = await inParallel(SIZES, undefined, async ([inputs, elements]) => [
    `${inputs} × ${elements}`,
    inputs * elements,
    ...(await area(await design("asn", { inputs, elements }), inputs * elements, false)),
  ]);
  const columns = ["LUT", "FF", "LUT each", "FF each"];
  return [
    { title: "An ASN intersection, without DSPs", rows: [["Design", ...columns], ...beside] },
    {
      title: "Whole networks, with the hierarchy kept",
      rows: [["Inputs × elements", "Intersections", ...columns], ...growth],
    },
  ];
};
export default benchmark;
