import { readdirSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { scratch } from "./cli.js";

/** Builds and runs a generated folder's tb/ with the simulator alone, from some other folder. */
export async function runStandalone(folder, name, simulator) {
  const cwd = scratch();
  const files = ["rtl", "tb"].flatMap((part) =>
    readdirSync(join(folder, part)).map((file) => join(folder, part, file)),
  );
  if (simulator === "icarus") {
    await execa("iverilog", ["-g2005", "-o", "sim", ...files], { cwd });
    return execa("vvp", ["-n", "sim"], { cwd, reject: false, all: true });
  }
  const unoptimized = ["-MAKEFLAGS", "OPT_FAST=-O0", "-MAKEFLAGS", "OPT_GLOBAL=-O0"];
  await execa("verilator", ["--binary", "--top-module", `${name}_tb`, ...unoptimized, ...files], {
    cwd,
  });
  return execa(join(cwd, "obj_dir", `V${name}_tb`), { cwd, reject: false, all: true });
}
