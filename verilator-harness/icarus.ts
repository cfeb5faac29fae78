import { join } from "node:path";
import {
  type BuildRequest,
  checkPortsMatch,
  compiler,
  driverFiles,
  type Executable,
  verilogFiles,
  WRAPPER_FILE,
  wrapper,
} from "./backend.js";
import { cached, writeFiles } from "./cache.js";
import { askTool, runTool } from "./tools.js";

/** The driver as a plug-in for Icarus, compiled once. */
async function driverPlugin(version: string): Promise<string> {
  const [compileFlags, linkFlags] = await Promise.all([
    askTool("iverilog-vpi", "--cflags"),
    askTool("iverilog-vpi", "--ldflags"),
  ]);
  const flags = [
    ...compileFlags.split(/\s+/).filter((flag) => flag.startsWith("-I")),
    ...linkFlags.split(/\s+/),
  ];
  const files = driverFiles("icarus_vpi.cpp");
  return cached("vpi", [version, flags, files], async (result, work) => {
    await writeFiles(work, files);
    const plugin = join(result, "gatewright.vpi");
    await runTool(
      compiler(),
      ["-std=gnu++17", "-O2", "-fPIC", ...flags, "icarus_vpi.cpp", "driver.cpp", "-o", plugin],
      work,
    );
  });
}

export async function buildWithIcarus(request: BuildRequest): Promise<Executable> {
  const version = await askTool("iverilog", "-V");
  const plugin = await driverPlugin(version);
  const files = { ...request.sources, ...wrapper(request, true) };
  const sources = verilogFiles(request.sources);
  const language = sources.some((path) => path.endsWith(".sv")) ? "-g2012" : "-g2005";
  const args = [
    language,
    "-Wportbind",
    "-Irtl",
    "-s",
    `${request.name}_harness_clock`,
    WRAPPER_FILE,
    ...sources,
  ];
  const folder = await cached("icarus", [version, args, files], async (result, work) => {
    await writeFiles(work, files);
    checkPortsMatch(
      await runTool("iverilog", ["-o", join(result, "simulation.vvp"), ...args], work),
    );
  });
  return {
    command: "vvp",
    args: [
      "-n",
      "-M",
      plugin,
      "-m",
      "gatewright",
      join(folder, "simulation.vvp"),
      ...(request.wave ? ["+wave"] : []),
    ],
  };
}
