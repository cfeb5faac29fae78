import type { Figures, Flow, FlowResult } from "./flow.js";
import { longestPath } from "./longest-path.js";
import { type Cell, countCells, countMatching, readCells } from "./netlist.js";
import { type Rtl, runYosys } from "./yosys.js";

type Count = (pattern: RegExp) => number;

export async function mapToFpga(
  rtl: Rtl,
  command: string,
  measure: (count: Count, cells: readonly Cell[]) => Figures,
): Promise<FlowResult> {
  const { folder, tool, script } = await runYosys(rtl, "fpga", { command });
  const netlist = await readCells(folder);
  const cells = countCells(netlist);
  const figures = measure((pattern) => countMatching(cells, pattern), netlist);
  return { figures, cells, tools: [tool], script, notes: [], folders: [folder] };
}

/** Without -nowidelut, Yosys spends MUXF cells and up to 2.6 times the LUTs on adder trees. */
export const xilinx: Flow = (input) =>
  mapToFpga(input, "synth_xilinx -family xcup -flatten -noiopad -nowidelut", (count, cells) => {
    const path = longestPath(cells);
    return {
      luts: count(/^(LUT\d|SRL|RAM\d)/),
      inverters: count(/^INV$/),
      registers: count(/^FD/),
      carries: count(/^CARRY/),
      dsps: count(/^DSP/),
      blockRams: count(/^RAMB18/) + 2 * count(/^RAMB36/),
      ultraRams: count(/^URAM/),
      pathLuts: path.luts,
      pathCarries: path.carries,
      pathDsps: path.dsps,
    };
  });

export const ecp5: Flow = (input) =>
  mapToFpga(input, "synth_ecp5", (count) => ({
    luts: count(/^(LUT4|TRELLIS_DPR)/),
    registers: count(/^TRELLIS_FF/),
    carries: count(/^CCU2/),
    dsps: count(/^MULT18/),
    blockRams: count(/^P?DPW?16KD/),
  }));
