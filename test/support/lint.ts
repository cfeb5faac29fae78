import { type Rtl, runYosys } from "../../synthesis/yosys.js";
import { verilogFiles } from "../../verilator-harness/backend.js";
import { writeFiles } from "../../verilator-harness/cache.js";
import { withScratch } from "../../verilator-harness/scratch.js";
import { runTool } from "../../verilator-harness/tools.js";

/** Throws a tool's own words unless Verilator -Wall, Icarus and Yosys all find the Verilog clean. */
export function lint(rtl: Rtl): Promise<void> {
  return withScratch(async (work) => {
    await writeFiles(work, rtl.files);
    const sources = verilogFiles(rtl.files);
    await runTool("verilator", ["--lint-only", "-Wall", "--top-module", rtl.top, ...sources], work);
    await runTool("iverilog", ["-g2005", "-s", rtl.top, "-o", "compiled", ...sources], work);
    await runYosys(rtl, "check");
  });
}
