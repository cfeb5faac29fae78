import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onExit } from "signal-exit";

const scratchFolders = new Set<string>();

// Last, so that the tools that write there have been stopped.
onExit(() => scratchFolders.forEach(removeScratch), { alwaysLast: true });

/** A fresh folder, removed at exit if not before. */
export function makeScratch(parent = tmpdir()): string {
  mkdirSync(parent, { recursive: true });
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
