// Plain JavaScript without dependencies, because it runs before `npm ci` and before any build.
import { spawnSync } from "node:child_process";
import { accessSync, constants, existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";

/**
 * @typedef {object} Tool
 * @property {string} name
 * @property {() => boolean} isPresent
 * @property {string} apt
 * @property {string} [brew] Absent where Homebrew's core has no such package.
 */

export class SetupError extends Error {}

/** @param {string} command */
export function isOnPath(command) {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => {
    try {
      accessSync(resolve(folder, command), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** @type {(name: string, command: string, apt: string, brew?: string) => Tool} */
const program = (name, command, apt, brew) => ({
  name,
  isPresent: () => isOnPath(command),
  apt,
  brew,
});

export const DEFAULT_LIBERTY = "/usr/share/qflow/tech/osu018/osu018_stdcells.lib";

/** @type {Tool[]} */
export const REQUIRED_TOOLS = [
  program("Verilator", "verilator", "verilator", "verilator"),
  program("C++ compiler", process.env.CXX || "c++", "g++", "gcc"),
  program("make", "make", "make", "make"),
  program("Icarus Verilog", "iverilog", "iverilog", "icarus-verilog"),
  program("Yosys", "yosys", "yosys", "yosys"),
];

/** @type {Tool[]} */
export const OPTIONAL_TOOLS = [
  program("nextpnr-ice40", "nextpnr-ice40", "nextpnr-ice40", "nextpnr-ice40"),
  program("OpenSTA", "sta", "opensta"),
  {
    name: "OSU 0.18 um cells",
    isPresent: () => existsSync(DEFAULT_LIBERTY),
    apt: "qflow-tech-osu018",
  },
];

/**
 * Says what it will run, and runs it. Its output goes to standard error, clear of any result.
 * @param {string[]} words
 * @param {string} [cwd]
 */
export function announceAndRun(words, cwd) {
  const [command = "", ...args] = words;
  console.error(`setup: running ${words.join(" ")}`);
  const { status } = spawnSync(command, args, { cwd, stdio: ["inherit", 2, 2] });
  if (status !== 0) throw new SetupError(`\`${words.join(" ")}\` failed.`);
}

/** @param {Tool[]} tools */
function installWithApt(tools) {
  const commands = [
    ["apt-get", "update"],
    ["apt-get", "install", "-y", "--no-install-recommends", ...tools.map((tool) => tool.apt)],
  ];
  const isRoot = process.getuid?.() === 0;
  // On a terminal sudo may ask for a password; elsewhere it must not need one.
  const canSudo = () =>
    spawnSync("sudo", process.stdin.isTTY ? ["-v"] : ["-n", "true"], {
      stdio: ["inherit", "ignore", "ignore"],
    }).status === 0;
  const asRoot = commands.map((words) => (isRoot ? words : ["sudo", ...words]));
  const line = asRoot.map((words) => words.join(" ")).join(" && ");
  console.error(`setup: will run ${line}`);
  if (!isRoot && !canSudo())
    throw new SetupError(`installing needs root's rights. Run this, then try again:\n${line}`);
  for (const words of asRoot) announceAndRun(words);
}

/**
 * Installs whichever of the tools are missing. With all present it starts no process.
 * @param {Tool[]} tools
 * @returns {{ name: string, status: "present" | "installed" }[]}
 */
export function installMissing(tools) {
  const missing = tools.filter((tool) => !tool.isPresent());
  const names = (/** @type {Tool[]} */ some) => some.map((tool) => tool.name).join(", ");
  if (missing.length > 0) {
    console.error(`setup: missing ${names(missing)}`);
    const formulae = missing.flatMap((tool) => tool.brew ?? []);
    if (isOnPath("apt-get")) installWithApt(missing);
    else if (isOnPath("brew") && formulae.length > 0)
      announceAndRun(["brew", "install", ...formulae]);
  }
  const left = missing.filter((tool) => !tool.isPresent());
  if (left.length > 0) {
    throw new SetupError(
      `neither apt-get nor Homebrew could provide ${names(left)}. Install by other means, and put on PATH.`,
    );
  }
  return tools.map((tool) => ({
    name: tool.name,
    status: missing.includes(tool) ? "installed" : "present",
  }));
}
