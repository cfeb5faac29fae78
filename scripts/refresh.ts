// Rewrites what is derived from the generators: parameter tables and the samples in rtl-out/.
import { writeFileSync } from "node:fs";
import { packagePath } from "../generators/core/templates.js";
import { generate } from "../library/index.js";
import { derivedFiles } from "./derived-files.js";

for (const [path, text] of derivedFiles()) writeFileSync(packagePath(path), text);
await generate(
  { path: packagePath("designs", "samples") },
  { out: packagePath("rtl-out"), force: true },
);
