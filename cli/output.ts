import { once } from "node:events";
import { lstatSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { grouped } from "../generators/core/numbers.js";
import { toJson } from "../library/records.js";
import { makeScratch, removeScratch } from "../verilator-harness/scratch.js";

/** Writes a result, and waits if the reader is slow. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(`${text}\n`)) await once(process.stdout, "drain");
}

export function printJson(value: unknown): Promise<void> {
  return print(toJson(value, 2));
}

/** `error: ` and the message, with later lines aligned under the first. */
export function labelled(label: string, message: string): string {
  return `${label}: ${message.replaceAll("\n", `\n${" ".repeat(label.length + 2)}`)}`;
}

export type Cell = string | number | undefined;

/** Aligned columns; those that hold numbers to the right. */
export function table(rows: readonly (readonly Cell[])[]): string {
  const shown = rows.map((row) =>
    row.map((cell) => (typeof cell === "number" ? grouped(cell) : (cell ?? "-"))),
  );
  const columns = (shown[0] ?? []).map((_, column) => ({
    width: Math.max(...shown.map((row) => row[column]?.length ?? 0)),
    isNumeric: rows.some((row) => typeof row[column] === "number"),
  }));
  const pad = (cell: string, column: number): string => {
    const { width = 0, isNumeric = false } = columns[column] ?? {};
    return isNumeric ? cell.padStart(width) : cell.padEnd(width);
  };
  return shown.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

/** Writes a file aside and renames it, so that a full disk leaves the old one whole. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const isPlain = lstatSync(path, { throwIfNoEntry: false })?.isFile() ?? true;
  if (!isPlain) {
    writeFileSync(path, content);
    return;
  }
  const scratch = makeScratch(dirname(path));
  try {
    writeFileSync(join(scratch, "next"), content);
    renameSync(join(scratch, "next"), path);
  } finally {
    removeScratch(scratch);
  }
}
