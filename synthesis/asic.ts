import { existsSync } from "node:fs";
import { copyFile, readFile } from "node:fs/promises";
import { join } from "node:path";
import { ToolError } from "../generators/core/errors.js";
import { fillTemplate } from "../generators/core/templates.js";
import { DEFAULT_LIBERTY, isOnPath } from "../setup/system-tools.mjs";
import { cached, writeFiles } from "../verilator-harness/cache.js";
import { askTool, excerpt, runTool } from "../verilator-harness/tools.js";
import { type Flow, missingTool } from "./flow.js";
import { countCells, countMatching, readCells } from "./netlist.js";
import { runYosys } from "./yosys.js";

/** Any period would do; a short one keeps the digits of OpenSTA's single-precision slack. */
const PERIOD_NS = 100;

async function criticalPath(
  top: string,
  netlistFolder: string,
): Promise<{ nanoseconds: number; tool: string; folder: string }> {
  const tool = `OpenSTA ${await askTool("sta", "-version")}`;
  const script = { "timing.tcl": fillTemplate("synthesis/timing", { top, period: PERIOD_NS }) };
  const slackOf = (report: string): number => Number(/(-?[\d.]+) +slack/.exec(report)?.[1]);
  const folder = await cached("sta", [tool, script, netlistFolder], async (result, work) => {
    await writeFiles(work, script);
    for (const name of ["cells.lib", "netlist.v"])
      await copyFile(join(netlistFolder, name), join(work, name));
    const report = await runTool("sta", ["-no_init", "-no_splash", "timing.tcl"], work);
    // OpenSTA exits 0 whatever happens.
    if (/^Error/m.test(report) || Number.isNaN(slackOf(report)))
      throw new ToolError(`sta found no path:\n${excerpt(report)}`);
    await writeFiles(result, { ...script, "timing.txt": report });
  });
  const slack = slackOf(await readFile(join(folder, "timing.txt"), "utf8"));
  return { nanoseconds: Number((PERIOD_NS - slack).toFixed(3)), tool, folder };
}

/** The library is copied in as `cells.lib`, so the user's path never enters a script. */
export const asic: Flow = async (input) => {
  const liberty =
    input.liberty ??
    (existsSync(DEFAULT_LIBERTY) ? await readFile(DEFAULT_LIBERTY, "utf8") : undefined);
  const { folder, tool, script } = await runYosys(
    input,
    "asic",
    { hasLiberty: liberty !== undefined },
    liberty ? { "cells.lib": liberty } : {},
  );
  const cells = countCells(await readCells(folder));
  const mapped = { cells, script, tools: [tool], folders: [folder] };
  if (liberty === undefined) {
    const note =
      "No area or critical path: there is no cell library, so these are generic gates. Give --liberty FILE, or run `gatewright setup --all`.";
    return { ...mapped, figures: { registers: countMatching(cells, /DFF/) }, notes: [note] };
  }
  const area = Number(
    /Chip area for .*: ([\d.]+)/.exec(await readFile(join(folder, "area.txt"), "utf8"))?.[1] ?? 0,
  );
  const tools = [tool, `cell library ${/library\s*\(\s*"?([^")\s]+)/.exec(liberty)?.[1]}`];
  if (!isOnPath("sta"))
    return {
      ...mapped,
      tools,
      figures: { area },
      notes: [missingTool("critical path", "OpenSTA")],
    };
  const timing = await criticalPath(input.top, folder);
  return {
    ...mapped,
    figures: { area, nanoseconds: timing.nanoseconds },
    tools: [...tools, timing.tool],
    folders: [folder, timing.folder],
    notes: [],
  };
};
