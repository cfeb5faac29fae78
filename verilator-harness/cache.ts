import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, rename, stat, utimes, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { makeFolder, withScratch } from "./scratch.js";

const KEEP_MILLISECONDS = 14 * 24 * 3600 * 1000;

/** File contents by relative path. */
export type Files = Readonly<Record<string, string>>;

export async function writeFiles(folder: string, files: Files): Promise<void> {
  for (const [path, text] of Object.entries(files)) {
    makeFolder(dirname(join(folder, path)));
    await writeFile(join(folder, path), text);
  }
}

function cacheRoot(): string {
  const { GATEWRIGHT_CACHE, XDG_CACHE_HOME } = process.env;
  return resolve(
    GATEWRIGHT_CACHE || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "gatewright"),
  );
}

const building = new Map<string, Promise<void>>();

/**
 * The folder that `build` fills, made once for each `inputs`. It is built aside and renamed into
 * place, so that no run, concurrent or interrupted, ever sees half an entry.
 */
export async function cached(
  kind: string,
  inputs: unknown,
  build: (result: string, work: string) => Promise<void>,
): Promise<string> {
  const key = createHash("sha256").update(JSON.stringify(inputs)).digest("hex").slice(0, 32);
  const entry = join(cacheRoot(), `${kind}-${key}`);
  if (existsSync(entry)) {
    // A read-only cache still serves.
    await utimes(entry, new Date(), new Date()).catch(() => {});
    return entry;
  }
  const pending = building.get(entry) ?? fill(entry, build).finally(() => building.delete(entry));
  building.set(entry, pending);
  await pending;
  return entry;
}

let pruning: Promise<void> | undefined;

async function fill(
  entry: string,
  build: (result: string, work: string) => Promise<void>,
): Promise<void> {
  await withScratch(async (staging) => {
    const result = join(staging, "result");
    await mkdir(result);
    await withScratch((work) => build(result, work));
    await rename(result, entry).catch((error: unknown) => {
      // Another process finished the same entry first.
      if (!existsSync(entry)) throw error;
    });
  }, dirname(entry));
  pruning ??= prune(dirname(entry)).catch(() => {});
  await pruning;
}

/** Drops our own entries that nothing has used for two weeks. */
async function prune(root: string): Promise<void> {
  for (const name of await readdir(root)) {
    if (!/^([a-z-]+-[0-9a-f]{32}|\.gatewright-\w+)$/.test(name)) continue;
    const path = join(root, name);
    if (Date.now() - (await stat(path)).mtimeMs < KEEP_MILLISECONDS) continue;
    await withScratch((doomed) => rename(path, join(doomed, name)), root);
  }
}
