import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect } from "vitest";
import { generate } from "../../library/index.js";
import { scratch } from "./cli.js";

/** Maps a design to iCE40 cells and DSPs as a user's own script would, and runs its tb/ on them. */
export async function expectRightOnIce40(block, params) {
  const target = { block, name: "dut", params: { ...params, dsp: "16x16" } };
  const [{ folder, files }] = await generate(target, { out: scratch() });
  const run = (tool, args) => execa(tool, args, { cwd: folder });
  const rtl = Object.keys(files).filter((path) => path.startsWith("rtl/"));
  const script = "synth_ice40 -dsp -top dut; write_verilog -noattr netlist.v";
  await run("yosys", ["-q", "-l", "yosys.log", "-p", script, ...rtl]);
  const [, models] = /Parsing Verilog input from `(.*ice40\/cells_sim.v)'/.exec(
    readFileSync(join(folder, "yosys.log"), "utf8"),
  );
  const sources = ["netlist.v", "tb/dut_tb.v", models];
  await run("iverilog", ["-g2012", "-DNO_ICE40_DEFAULT_ASSIGNMENTS", "-s", "dut_tb", ...sources]);
  expect((await run("vvp", ["a.out"])).stdout).toContain("PASS");
}
