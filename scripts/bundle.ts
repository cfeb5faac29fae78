// Joins the command's few hundred modules into a few files: loading them was most of its start-up.
import { chmodSync, readdirSync, rmSync } from "node:fs";
import { build } from "rolldown";
import { packagePath } from "../generators/core/templates.js";

const commands = readdirSync(packagePath("cli", "commands")).map(
  (file) => `commands/${file.replace(/\.ts$/, "")}`,
);
const dir = packagePath("dist", "bin");

rmSync(dir, { recursive: true, force: true });
await build({
  input: Object.fromEntries(
    ["main", ...commands].map((name) => [name, packagePath("dist", "cli", `${name}.js`)]),
  ),
  external: /^[^./]/,
  platform: "node",
  output: { dir },
});
chmodSync(packagePath("dist", "bin", "main.js"), 0o755);
