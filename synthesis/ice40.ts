import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { ToolError } from "../generators/core/errors.js";
import { fillTemplate } from "../generators/core/templates.js";
import { isOnPath } from "../setup/system-tools.mjs";
import { cached, writeFiles } from "../verilator-harness/cache.js";
import { askTool, runTool } from "../verilator-harness/tools.js";
import {
  type Flow,
  type FlowInput,
  type FlowResult,
  type Ice40Device,
  missingTool,
} from "./flow.js";
import { mapToFpga } from "./fpga.js";
import { runYosys } from "./yosys.js";

const NEXTPNR = "nextpnr-ice40";
const DEVICES: Record<Ice40Device, { synth: string; place: string[] }> = {
  hx8k: { synth: "synth_ice40", place: ["--hx8k", "--package", "ct256"] },
  up5k: { synth: "synth_ice40 -dsp", place: ["--up5k", "--package", "sg48"] },
};

function pinWrapper({ top, ports }: FlowInput): string {
  const used = { input: 0, output: 0 };
  const connections = ports
    .filter(({ name }) => name !== "clk")
    .map(({ name, direction, width }) => {
      if (name === "rst" || name === "rst_n") return { name, signal: "reset_q" };
      used[direction] += width;
      return {
        name,
        signal: `${direction === "input" ? "inputs_q" : "outputs"}[${used[direction] - width} +: ${width}]`,
      };
    });
  return fillTemplate("synthesis/ice40-pins", {
    top,
    connections,
    inBits: used.input,
    outBits: used.output,
  });
}

async function placeAndRoute(
  input: FlowInput,
  mapped: FlowResult,
  device: Ice40Device,
): Promise<FlowResult> {
  const pins = pinWrapper(input);
  const netlist = await readFile(join(mapped.folders[0] ?? "", "netlist.v"), "utf8");
  const wrapped = await runYosys(
    { top: `${input.top}_pins`, files: { "rtl/mapped.v": netlist, "rtl/pins.v": pins } },
    "ice40-wrap",
  );
  const tool = await askTool(NEXTPNR, "--version");
  const args = [
    ...DEVICES[device].place,
    "--seed",
    "1",
    "--timing-allow-fail",
    "--json",
    join(wrapped.folder, "placeable.json"),
  ];
  const folder = await cached("nextpnr", [tool, args], async (result) => {
    await writeFiles(result, { "pins.v": pins });
    await runTool(NEXTPNR, [...args, "--quiet", "--log", "nextpnr.log"], result).catch(
      (error: unknown) => {
        // Not fitting is an answer, and the log says so. Any other failure is the tool's.
        if (
          !(
            error instanceof ToolError &&
            /ERROR: (Unable to (place|find)|Failed to expand)/i.test(error.message)
          )
        )
          throw error;
      },
    );
  });
  const log = await readFile(join(folder, "nextpnr.log"), "utf8");
  const rate = log.includes("ERROR:")
    ? undefined
    : [...log.matchAll(/Max frequency for clock.*?: ([\d.]+) MHz/g)].at(-1)?.[1];
  const usage = [...log.matchAll(/ICESTORM_(LC|RAM|DSP): +(\d+)\/ *(\d+)/g)].map(
    ([, kind, used, there]) => `${used} of ${there} ${kind}`,
  );
  return {
    ...mapped,
    figures: { ...mapped.figures, ...(rate && { megahertz: Number(rate) }) },
    tools: [...mapped.tools, `${tool}, on the ${device}`],
    notes: rate
      ? []
      : [
          `No clock rate: with its port registers the design does not fit the ${device} (${usage.join(", ")}).`,
        ],
    folders: [...mapped.folders, folder],
  };
}

/** Cells are counted on the bare design, and the clock rate is taken with its ports wrapped. */
export const ice40: Flow = async (input) => {
  const { device = "hx8k" } = input;
  const mapped = await mapToFpga(input, DEVICES[device].synth, (count) => ({
    luts: count(/^SB_LUT4/),
    registers: count(/^SB_DFF/),
    carries: count(/^SB_CARRY/),
    dsps: count(/^SB_MAC16/),
    blockRams: count(/^SB_RAM40/),
  }));
  return isOnPath(NEXTPNR)
    ? placeAndRoute(input, mapped, device)
    : { ...mapped, notes: [missingTool("clock rate", NEXTPNR)] };
};
