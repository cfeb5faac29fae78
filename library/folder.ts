import {
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "../generators/core/errors.js";
import type { Files } from "../verilator-harness/cache.js";
import { makeFolder, makeScratch, removeScratch } from "../verilator-harness/scratch.js";
import { digest, MANIFEST_FILE, manifestDigest, readManifest } from "./manifest-file.js";
import { decodeText } from "./text.js";

/** Everything under a generated folder's `rtl/`, as it now stands. */
export function readSources(folder: string): Files {
  const rtl = join(folder, "rtl");
  const paths = existsSync(rtl) ? readdirSync(rtl, { recursive: true, encoding: "utf8" }) : [];
  const sources = paths.filter(
    (path) => /\.s?vh?$/.test(path) && !/(^|\/)\./.test(path) && statSync(join(rtl, path)).isFile(),
  );
  if (sources.length === 0) throw new UsageError(`${rtl} holds no Verilog.`);
  const odd = sources.find((path) => !/^[\w./-]+$/.test(path));
  if (odd)
    throw new UsageError(
      `${join(rtl, odd)}: tools take only letters, digits, _, - and . in a source's name. Rename it.`,
    );
  return Object.fromEntries(
    sources.sort().map((path) => [`rtl/${path}`, decodeText(readFileSync(join(rtl, path)))]),
  );
}

/** What it would take to make a folder hold the given files. */
export interface FolderUpdate {
  readonly folder: string;
  readonly write: Files;
  /** Files of an earlier generation that are no longer part of the design. */
  readonly remove: readonly string[];
  /** Of those two, the files that we did not write, or that were edited since. */
  readonly conflicts: readonly string[];
}

export async function planUpdate(folder: string, files: Files): Promise<FolderUpdate> {
  if (existsSync(folder) && !statSync(folder).isDirectory())
    throw new UsageError(`${folder} is a file, not a folder. Choose another --out or --name.`);
  const earlier = await readManifest(folder).catch(() => undefined);
  const onDisk = (path: string): string | undefined => {
    const entry = lstatSync(join(folder, path), { throwIfNoEntry: false });
    if (entry?.isDirectory())
      throw new UsageError(`${join(folder, path)} is a folder, where a file belongs. Move it.`);
    return entry && (entry.isFile() ? digest(readFileSync(join(folder, path), "utf8")) : "link");
  };
  const isOurs = (path: string): boolean => {
    const found = path === MANIFEST_FILE && earlier ? manifestDigest(earlier) : onDisk(path);
    return found === undefined || found === earlier?.files[path];
  };
  const write = Object.fromEntries(
    Object.entries(files).filter(([path, text]) => onDisk(path) !== digest(text)),
  );
  const remove = Object.keys(earlier?.files ?? {}).filter(
    (path) => !(path in files) && onDisk(path) !== undefined,
  );
  return {
    folder,
    write,
    remove,
    conflicts: [...Object.keys(write), ...remove].filter((path) => !isOurs(path)),
  };
}

/**
 * Writes everything aside first, so that a full disk changes nothing. The renames that follow are
 * synchronous, so a signal cannot come between them.
 */
export function applyUpdates(updates: readonly FolderUpdate[]): void {
  const staged: { update: FolderUpdate; scratch: string; isNew: boolean }[] = [];
  try {
    for (const update of updates) {
      const isNew = !existsSync(update.folder);
      const scratch = makeScratch(isNew ? dirname(update.folder) : update.folder);
      staged.push({ update, scratch, isNew });
      for (const [path, text] of Object.entries(update.write)) {
        makeFolder(dirname(join(scratch, "next", path)));
        if (!isNew) makeFolder(dirname(join(update.folder, path)));
        writeFileSync(join(scratch, "next", path), text);
      }
    }
    for (const { update, scratch, isNew } of staged) {
      if (isNew) renameSync(join(scratch, "next"), update.folder);
      else
        for (const path of Object.keys(update.write))
          renameSync(join(scratch, "next", path), join(update.folder, path));
      for (const path of update.remove) rmSync(join(update.folder, path));
    }
  } finally {
    for (const { scratch } of staged) removeScratch(scratch);
  }
}
