import { fillTemplate, packagePath } from "../generators/core/templates.js";
import { isOnPath } from "../setup/system-tools.mjs";
import { verilogFiles } from "../verilator-harness/backend.js";
import { cached, type Files, writeFiles } from "../verilator-harness/cache.js";
import { askTool, runTool } from "../verilator-harness/tools.js";

const SCRIPT_FILE = "synth.ys";
const LOG_FILE = "yosys.log";

/** Verilog and its top module. Names in it are plain identifiers and paths, safe in any script. */
export interface Rtl {
  readonly top: string;
  readonly files: Files;
}

export interface YosysRun {
  /** Holds the sources, the script, the log and what the script wrote. Read it; never change it. */
  readonly folder: string;
  readonly tool: string;
  readonly script: string;
}

async function findYosys(): Promise<{ command: string; args: string[]; tool: string }> {
  if (isOnPath("yosys")) return { command: "yosys", args: [], tool: await askTool("yosys", "-V") };
  const { version } = await import("@yowasp/yosys");
  return {
    command: process.execPath,
    args: [packagePath("dist", "synthesis", "embedded-yosys.js")],
    tool: `Yosys ${version} (embedded)`,
  };
}

/** Runs `templates/synthesis/SCRIPT.hbs` on the design, unless the cache has that very run. */
export async function runYosys(
  rtl: Rtl,
  script: string,
  view: object = {},
  extraFiles: Files = {},
): Promise<YosysRun> {
  const { command, args, tool } = await findYosys();
  const sources = verilogFiles(rtl.files).map((path) => ({
    path,
    isSystemVerilog: path.endsWith(".sv"),
  }));
  const text = fillTemplate(`synthesis/${script}`, { top: rtl.top, sources, ...view });
  const files = { ...rtl.files, ...extraFiles, [SCRIPT_FILE]: text };
  const folder = await cached("yosys", [tool, files], async (result) => {
    await writeFiles(result, files);
    await runTool(command, [...args, "-q", "-l", LOG_FILE, "-s", SCRIPT_FILE], result);
  });
  return { folder, tool, script: text };
}
