import { existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onExit } from "signal-exit";

const scratchFolders = new Set<string>();

// Last, so that the tools that write there have been stopped.
onExit(() => scratchFolders.forEach(removeScratch), { alwaysLast: true });

/** As `mkdir -p`. Node's own never returns in a file system that takes no folders, such as /proc. */
export function makeFolder(path: string): void {
  if (existsSync(path)) return;
  if (dirname(path) !== path) makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    // Another process may have made it meanwhile.
    if (!existsSync(path)) throw error;
  }
}

/** A fresh folder, removed at exit if not before. */
export function makeScratch(parent = tmpdir()): string {
  makeFolder(parent);
  const folder = mkdtempSync(join(resolve(parent), ".gatewright-"));
  scratchFolders.add(folder);
  return folder;
}

export function removeScratch(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  scratchFolders.delete(folder);
}

export async function withScratch<T>(
  action: (folder: string) => Promise<T>,
  parent?: string,
): Promise<T> {
  const folder = makeScratch(parent);
  try {
    return await action(folder);
  } finally {
    removeScratch(folder);
  }
}
