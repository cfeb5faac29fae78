import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect } from "vitest";
import { generate, synthesize } from "../../library/index.js";
import { scratch } from "./cli.js";

/** Maps a design to iCE40 cells and DSPs and runs its tb/ on them. */
export async function expectRightOnIce40(block, params) {
  const target = { block, name: "dut", params: { ...params, dsp: "16x16" } };
  const out = scratch();
  const [{ folder }] = await generate(target, { out });
  const report = await synthesize({ path: folder }, { target: "ice40", device: "up5k", out });
  const run = (tool, args) => execa(tool, args, { cwd: folder });
  const [, models] = /Parsing Verilog input from `(.*ice40\/cells_sim.v)'/.exec(
    readFileSync(join(report.folder, "yosys.log"), "utf8"),
  );
  const sources = [join(report.folder, "netlist.v"), "tb/dut_tb.v", models];
  await run("iverilog", ["-g2012", "-DNO_ICE40_DEFAULT_ASSIGNMENTS", "-s", "dut_tb", ...sources]);
  expect((await run("vvp", ["a.out"])).stdout).toContain("PASS");
}
