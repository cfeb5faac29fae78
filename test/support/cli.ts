import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa, execaSync } from "execa";
import { onTestFinished } from "vitest";
import { packagePath } from "../../generators/core/templates.js";

const CLI = packagePath("dist", "bin", "main.js");

/** Runs the built command, and resolves whatever its exit code. */
export const gatewright = (args, options = {}) =>
  execa(process.execPath, [CLI, ...args], { reject: false, ...options });

/** An empty folder that lasts for one test. */
export function scratch(prefix = "test-") {
  const folder = mkdtempSync(join(tmpdir(), prefix));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a line as a user would type it, with `gatewright` as a command. */
export function inShell(line, cwd) {
  const define = 'gatewright() { "$TEST_NODE" "$TEST_CLI" "$@"; }';
  return execa("sh", ["-c", `${define}\n${line}`], {
    cwd,
    reject: false,
    env: { TEST_NODE: process.execPath, TEST_CLI: CLI },
  });
}

/** A PATH that has only the given programs, and scripts of our own making. */
export function pathWith(programs, scripts = {}) {
  const folder = scratch();
  for (const program of programs)
    symlinkSync(execaSync("sh", ["-c", 'command -v "$0"', program]).stdout, join(folder, program));
  for (const [name, body] of Object.entries(scripts))
    writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  return folder;
}
