import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { packagePath } from "../generators/core/templates.js";
import { gatewright, pathWith } from "./support/cli.js";

const PRESENT = Object.fromEntries(
  ["c++", "make", "iverilog", "yosys"].map((name) => [name, "exit 0"]),
);
/** A package manager that logs its arguments, and "installs" Verilator by copying itself. */
const INSTALLER =
  'echo "$@" >> "$PATH/log"; case "$*" in *verilator*) cp "$0" "$PATH/verilator";; esac';
const setup = (PATH) => gatewright(["setup", "--json"], { env: { PATH, CXX: "" } });

test.each([
  ["apt-get", "update\ninstall -y --no-install-recommends verilator\n"],
  ["brew", "install verilator\n"],
])("setup installs only what is missing with %s, and says so first", async (manager, log) => {
  const path = pathWith(["cp"], {
    ...PRESENT,
    [manager]: INSTALLER,
    sudo: '[ "$1" = -n ] || exec "$@"',
  });
  const { stdout, stderr } = await setup(path);
  expect(stderr).toMatch(new RegExp(`running (sudo )?${manager} install.* verilator`));
  expect(readFileSync(join(path, "log"), "utf8")).toBe(log);
  expect(JSON.parse(stdout).tools[0]).toEqual({ name: "Verilator", status: "installed" });
});

test("with everything present it runs nothing", async () => {
  const path = pathWith([], { ...PRESENT, verilator: "exit 0", "apt-get": INSTALLER });
  expect((await setup(path)).exitCode).toBe(0);
  expect(existsSync(join(path, "log"))).toBe(false);
});

test("without the rights the checkout's script prints the command and stops", async () => {
  const PATH = pathWith([], { ...PRESENT, "apt-get": INSTALLER, sudo: "exit 1" });
  const asUser = "data:text/javascript,process.getuid = () => 1000";
  const args = ["--import", asUser, packagePath("setup", "checkout.mjs")];
  const { exitCode, stderr } = await execa(process.execPath, args, {
    env: { PATH, CXX: "" },
    reject: false,
  });
  expect(stderr).toContain(
    "try again:\nsudo apt-get update && sudo apt-get install -y --no-install-recommends verilator",
  );
  expect([exitCode, existsSync(join(PATH, "log"))]).toEqual([3, false]);
});

test("no other command installs anything", async () => {
  const PATH = pathWith([], { "apt-get": INSTALLER });
  expect((await gatewright(["verify", "popcount"], { env: { PATH } })).exitCode).toBe(3);
  expect(existsSync(join(PATH, "log"))).toBe(false);
});
