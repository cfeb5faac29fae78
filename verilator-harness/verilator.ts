import { readdir, stat } from "node:fs/promises";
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

export const VERILATOR_FLAGS = [
  ...["--cc", "--prefix", "Vtop", "--Mdir", "obj", "-O3", "--no-timing", "-Wno-fatal"],
  ...["--x-assign", "unique", "--x-initial", "unique", "--default-language", "1364-2005"],
  // The C++ compiler's time grows faster than a function's length.
  ...["--output-split", "40000", "--output-split-cfuncs", "1000", "+systemverilogext+sv"],
];
/** Bytes of C++ for one compiler run: enough to pay for its start, too few to exhaust memory. */
const UNIT_BYTES = 2_000_000;
/** Start-up code below this size is not worth an unoptimised unit of its own. */
const SMALL_BYTES = 100_000;

export interface Runtime {
  /** Compiler flags for code that includes Verilator's headers, less the optimisation level. */
  readonly flags: readonly string[];
  /** The flags that also optimise, with the precompiled header. */
  readonly fastFlags: readonly string[];
  /** What a simulation is linked with. */
  readonly libraries: readonly string[];
}

/** Verilator's runtime, its precompiled header and our driver: compiled once for all designs. */
export async function verilatorRuntime(wave: boolean): Promise<Runtime> {
  const [version, root, compilerVersion] = await Promise.all([
    askTool("verilator", "--version"),
    askTool("verilator", "--getenv", "VERILATOR_ROOT"),
    askTool(compiler(), "--version"),
  ]);
  const include = join(root, "include");
  const flags = [
    ...["-std=gnu++17", "-w", "-pthread", `-I${include}`, `-I${join(include, "vltstd")}`],
    ...["-DVM_COVERAGE=0", "-DVM_SC=0", "-DVL_TIME_CONTEXT", "-DVM_TRACE_FST=0"],
    ...[`-DVM_TRACE=${Number(wave)}`, `-DVM_TRACE_VCD=${Number(wave)}`],
  ];
  const parts = [
    "verilated.cpp",
    "verilated_threads.cpp",
    ...(wave ? ["verilated_vcd_c.cpp"] : []),
  ];
  const files = {
    ...driverFiles(),
    "runtime.cpp": includes(parts),
    "common.h": includes(["verilated.h"]),
  };
  const folder = await cached(
    "runtime",
    [version, compilerVersion, flags, files],
    async (result, work) => {
      await writeFiles(work, files);
      await writeFiles(result, { "common.h": files["common.h"] });
      const compile = (...args: string[]): Promise<string> =>
        runTool(compiler(), [...flags, ...args], work);
      await allSettled([
        compile("-O1", "-c", "runtime.cpp", "-o", join(result, "runtime.o")),
        compile("-O2", "-c", "driver.cpp", "-o", join(result, "driver.o")),
        // Clang ties a precompiled header to its source's path, which is about to move.
        ...(compilerVersion.includes("clang")
          ? []
          : [compile("-O1", "-x", "c++-header", "common.h", "-o", join(result, "common.h.gch"))]),
      ]);
    },
  );
  return {
    flags,
    fastFlags: [...flags, "-O1", "-include", join(folder, "common.h")],
    libraries: [
      join(folder, "runtime.o"),
      join(folder, "driver.o"),
      "-pthread",
      ...(process.platform === "linux" ? ["-latomic"] : []),
    ],
  };
}

/** We call the compiler ourselves: Verilator's makefiles refuse a path with a space. */
export async function buildWithVerilator(request: BuildRequest): Promise<Executable> {
  const runtime = await verilatorRuntime(request.wave);
  const files = {
    ...request.sources,
    ...wrapper(request, false),
    ...driverFiles("verilator_main.cpp"),
  };
  const args = [
    ...VERILATOR_FLAGS,
    ...(request.wave ? ["--trace", "--trace-max-width", "65536"] : []),
    ...[
      "--top-module",
      `${request.name}_harness`,
      "-Irtl",
      WRAPPER_FILE,
      ...verilogFiles(request.sources),
    ],
  ];
  const folder = await cached("verilator", [runtime, args, files], async (result, work) => {
    await writeFiles(work, files);
    checkPortsMatch(await runTool("verilator", args, work));
    await compileModel(runtime, work, "verilator_main.cpp", join(result, "simulation"));
  });
  return { command: join(folder, "simulation"), args: [] };
}

/** Compiles what Verilator wrote under `work/obj`, with `main`, into `executable`. */
export async function compileModel(
  runtime: Runtime,
  work: string,
  main: string,
  executable: string,
): Promise<void> {
  const names = (await readdir(join(work, "obj"))).filter((name) => name.endsWith(".cpp")).sort();
  const sized = await Promise.all(
    names.map(async (name) => ({ name, bytes: (await stat(join(work, "obj", name))).size })),
  );
  const startUp = sized.filter(({ name }) => /__Slow\.cpp$|__Syms/.test(name));
  const slow = startUp.reduce((sum, file) => sum + file.bytes, 0) > SMALL_BYTES ? startUp : [];
  const fast = [{ name: main, bytes: 0 }, ...sized.filter((file) => !slow.includes(file))];
  const units = [
    ...groupIntoUnits(fast).map((unit) => ({ unit, flags: runtime.fastFlags })),
    ...groupIntoUnits(slow).map((unit) => ({ unit, flags: [...runtime.flags, "-O0"] })),
  ];
  await allSettled(
    units.map(async ({ unit, flags }, index) => {
      await writeFiles(work, { [`unit${index}.cpp`]: includes(unit) });
      await runTool(compiler(), [...flags, "-Iobj", "-c", `unit${index}.cpp`], work);
    }),
  );
  const objects = units.map((_, index) => `unit${index}.o`);
  await runTool(compiler(), [...objects, ...runtime.libraries, "-o", executable], work);
}

function groupIntoUnits(files: readonly { name: string; bytes: number }[]): string[][] {
  const units: string[][] = [];
  let bytes = Number.POSITIVE_INFINITY;
  for (const file of files) {
    if (bytes + file.bytes > UNIT_BYTES) {
      units.push([]);
      bytes = 0;
    }
    units.at(-1)?.push(file.name);
    bytes += file.bytes;
  }
  return units;
}

function includes(names: readonly string[]): string {
  return names.map((name) => `#include "${name}"\n`).join("");
}

/** Waits for every job before it throws, so that none outlives its folder. */
async function allSettled(jobs: readonly Promise<unknown>[]): Promise<void> {
  for (const result of await Promise.allSettled(jobs)) {
    if (result.status === "rejected") throw result.reason;
  }
}
