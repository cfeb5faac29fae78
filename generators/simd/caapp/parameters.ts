import { choice, integer, type ValuesOf } from "../../core/parameters.js";
import { MOST_DEPTH, MOST_PIXEL_WIDTH } from "./isa.js";

export const MOST_SIDE = 512;

export const arrayParameters = {
  rows: integer({ summary: "Rows of cells", default: 64, min: 1, max: MOST_SIDE }),
  cols: integer({ summary: "Columns of cells", default: 64, min: 1, max: MOST_SIDE }),
  depth: integer({ summary: "Bits of memory in each cell", default: 320, min: 8, max: MOST_DEPTH }),
  topology: choice("Whether the edges wrap round, or read 0", ["torus", "mesh"]),
  reach: integer({
    summary: "Links that the Coterie network crosses in a cycle",
    default: 4,
    min: 1,
    max: 64,
  }),
  pixelWidth: integer({
    summary: "Bits of the widest pixel that one load or unload moves",
    default: 16,
    min: 1,
    max: MOST_PIXEL_WIDTH,
  }),
};

export type ArrayParams = ValuesOf<typeof arrayParameters>;
