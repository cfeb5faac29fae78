import { createReadStream } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";

export interface Cell {
  readonly type: string;
  /** Each pin's name, without its index, and its net. */
  readonly pins: readonly (readonly [string, string])[];
}

/** The cells of the flattened netlist that a script wrote as `cells.blif`. */
export async function readCells(folder: string): Promise<Cell[]> {
  const cells: Cell[] = [];
  for await (const line of createInterface({
    input: createReadStream(join(folder, "cells.blif")),
  })) {
    const [keyword, type, ...pins] = line.split(" ");
    if (keyword !== ".subckt" || !type || type === "$scopeinfo") continue;
    cells.push({
      type,
      pins: pins.map(
        (pin) => [pin.slice(0, pin.search(/[[=]/)), pin.slice(pin.indexOf("=") + 1)] as const,
      ),
    });
  }
  return cells;
}

export type CellCounts = Record<string, number>;

export function countCells(cells: readonly Cell[]): CellCounts {
  const counts = new Map<string, number>();
  for (const { type } of cells) counts.set(type, (counts.get(type) ?? 0) + 1);
  return Object.fromEntries([...counts].sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function countMatching(counts: CellCounts, pattern: RegExp): number {
  return Object.entries(counts).reduce(
    (sum, [type, count]) => sum + (pattern.test(type) ? count : 0),
    0,
  );
}
