// Readies a checkout for its npm scripts: system tools, npm packages, and a current build.
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { announceAndRun, installMissing, REQUIRED_TOOLS, SetupError } from "./system-tools.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const modified = (/** @type {string} */ path) =>
  statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function sourceFiles() {
  /** @type {{ include: string[] }} */
  const { include } = JSON.parse(readFileSync(join(root, "tsconfig.json"), "utf8"));
  const under = (/** @type {string} */ folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map((path) =>
      join(folder, path),
    );
  return [
    "tsconfig.json",
    "package-lock.json",
    ...include.filter(modified).flatMap((folder) => [folder, ...under(folder)]),
  ];
}

try {
  installMissing(REQUIRED_TOOLS);
  if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
    announceAndRun(["npm", "ci", "--include=dev"], root);
  }
  const built = modified("dist/.built");
  if (sourceFiles().some((path) => modified(path) > built)) {
    // Commands are found by listing their folder, so none may outlive its source.
    rmSync(join(root, "dist"), { recursive: true, force: true });
    announceAndRun(["npm", "run", "--silent", "build"], root);
    writeFileSync(join(root, "dist/.built"), "");
  }
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 3;
}
