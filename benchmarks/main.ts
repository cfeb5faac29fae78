import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { markdownTable } from "../generators/core/markdown.js";
import { unknownName } from "../generators/core/suggest.js";
import type { Benchmark } from "./benchmark.js";

const SUFFIX = ".bench.js";
const known = readdirSync(new URL(".", import.meta.url))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));

if (unknown) {
  console.error(`error: ${unknownName("benchmark", unknown, known)}`);
  process.exitCode = 2;
} else {
  console.log(`${cpus().length} × ${cpus()[0]?.model.trim()}, Node ${process.version}`);
  for (const name of asked.length > 0 ? asked : known) {
    const { default: benchmark } = (await import(`./${name}${SUFFIX}`)) as { default: Benchmark };
    for (const { title, rows } of await benchmark())
      console.log(`\n### ${title}\n\n${markdownTable(rows)}`);
  }
}
