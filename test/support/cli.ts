import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { onTestFinished } from "vitest";
import { packagePath } from "../../generators/core/templates.js";

export const CLI = packagePath("dist", "cli", "main.js");

/** Runs the built command, and resolves whatever its exit code. */
export const gatewright = (args, options = {}) =>
  execa(process.execPath, [CLI, ...args], { reject: false, ...options });

/** An empty folder that lasts for one test. */
export function scratch(prefix = "test-") {
  const folder = mkdtempSync(join(tmpdir(), prefix));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
