// Runs the WebAssembly Yosys on the files of the working folder, as the `yosys` command would.
import { readdirSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { Exit, runYosys, type Tree } from "@yowasp/yosys";

function readTree(folder: string): Tree {
  const entries = readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const path = join(folder, entry.name);
    return [entry.name, entry.isDirectory() ? readTree(path) : readFileSync(path)];
  });
  return Object.fromEntries(entries) as Tree;
}

function forward(bytes: Uint8Array | null): void {
  if (bytes) writeSync(1, bytes);
}

try {
  const files = await runYosys(process.argv.slice(2), readTree("."), {
    stdout: forward,
    stderr: forward,
  });
  for (const [name, content] of Object.entries(files ?? {})) {
    if (typeof content === "string" || content instanceof Uint8Array) writeFileSync(name, content);
  }
} catch (error) {
  if (!(error instanceof Exit)) throw error;
  process.exitCode = error.code;
}
