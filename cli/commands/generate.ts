import { basename, dirname, join, resolve } from "node:path";
import { at } from "../../generators/core/lists.js";
import { toggle } from "../../generators/core/parameters.js";
import { type GeneratedDesign, generateDesigns } from "../../library/generate.js";
import { readManifest } from "../../library/manifest-file.js";
import { generatedFoldersAt, type LooseTarget } from "../../library/target.js";
import { defineCommand, EXIT } from "../command.js";
import { text } from "../options.js";
import { print, printJson } from "../output.js";

/** A generated folder is renewed where it stands. */
async function defaultOut(target: LooseTarget): Promise<string> {
  if (!("path" in target)) return "rtl-out";
  if (generatedFoldersAt(target.path).some((folder) => folder !== target.path)) return target.path;
  const manifest = await readManifest(target.path).catch(() => undefined);
  if (manifest?.name !== basename(resolve(target.path))) return "rtl-out";
  return basename(target.path) === manifest.name ? dirname(target.path) : join(target.path, "..");
}

function summarize({ folder, manifest, changed }: GeneratedDesign, check: boolean): string {
  if (check)
    return `${folder}: ${changed.length > 0 ? `out of date: ${changed.join(", ")}` : "up to date"}`;
  const facts = Object.entries(manifest.facts).map(([name, value]) => `${name} ${value}`);
  return `${folder}: ${[manifest.block, ...facts].join(", ")}`;
}

export default defineCommand({
  summary: "Write a design's Verilog, datasheet and testbench",
  usage: "TARGET [--out DIR]",
  targets: "one",
  options: {
    out: text("DIR", "Write DIR/NAME/ (default: rtl-out, or a generated folder's own place)"),
    force: toggle("Replace hand edits, and files that Gatewright did not write"),
    check: toggle("Write nothing; exit 1 if the folder is out of date"),
    tb: toggle("Write tb/ and the timing diagram, which take a run of the golden model", true),
  },
  async run({ targets, options, json }) {
    const target = at(targets, 0);
    const designs = await generateDesigns(target, {
      ...options,
      out: options.out ?? (await defaultOut(target)),
    });
    if (json)
      await printJson({
        designs: designs.map((design) => ({ ...design, files: Object.keys(design.files) })),
      });
    else await print(designs.map((design) => summarize(design, options.check)).join("\n"));
    return options.check && designs.some((design) => design.changed.length > 0)
      ? EXIT.hardware
      : EXIT.good;
  },
});
