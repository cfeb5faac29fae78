import { join } from "node:path";
import { UsageError } from "../generators/core/errors.js";
import type { Manifest } from "../generators/core/manifest.js";
import { folderContents } from "./contents/contents.js";
import { applyUpdates, type FolderUpdate, planUpdate } from "./folder.js";
import { elaborateLocated, type LooseTarget, resolveRequests } from "./target.js";

export interface GenerateOptions {
  /** Writes each design to `out/NAME/`. Without it nothing is written. */
  readonly out?: string;
  /** Overwrites hand edits, and files that Gatewright did not write. */
  readonly force?: boolean;
  /** Only compares `out/NAME/` with what would be written. */
  readonly check?: boolean;
  /** False leaves out `tb/`. */
  readonly tb?: boolean;
}

export interface GeneratedDesign {
  readonly manifest: Manifest;
  /** Every file's text, by its path in the folder. */
  readonly files: Readonly<Record<string, string>>;
  readonly folder?: string;
  /** The paths that were written or removed; under `check`, those that are out of date. */
  readonly changed: readonly string[];
}

export async function generateDesigns(
  target: LooseTarget,
  options: GenerateOptions = {},
): Promise<GeneratedDesign[]> {
  const designs = (await resolveRequests(target)).map(elaborateLocated);
  const owners = new Map<string, string>();
  const updates: FolderUpdate[] = [];
  const results: GeneratedDesign[] = [];
  for (const design of designs) {
    const { manifest } = design;
    for (const { name } of design.modules) {
      const owner = owners.get(name);
      if (owner)
        throw new UsageError(
          `${owner} and ${manifest.name} would both define a module ${name}. Rename one design.`,
        );
      owners.set(name, manifest.name);
    }
    const files = folderContents(design, options.tb ?? true);
    const update =
      options.out === undefined
        ? undefined
        : await planUpdate(join(options.out, manifest.name), files);
    if (update) updates.push(update);
    results.push({
      manifest,
      files,
      folder: update?.folder,
      changed: update ? [...Object.keys(update.write), ...update.remove] : [],
    });
  }
  if (options.check) return results;
  const conflicts = updates.flatMap((update) =>
    update.conflicts.map((path) => join(update.folder, path)),
  );
  if (conflicts.length > 0 && !options.force) {
    throw new UsageError(
      `these files were edited by hand, or were not written by Gatewright:\n${conflicts.map((path) => `  ${path}\n`).join("")}` +
        "Nothing was written. Use --force to replace them, or another --out.",
    );
  }
  applyUpdates(updates);
  return results;
}
