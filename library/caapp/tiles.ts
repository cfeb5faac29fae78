import { refuse } from "../../generators/core/errors.js";
import type { ArrayParams } from "../../generators/simd/caapp/parameters.js";
import type { Image } from "./image-file.js";

/** One placing of the array on an image. Both lists have an item for each cell. */
export interface Tile {
  /** Beyond the image's edge, the nearest pixel's. */
  readonly levels: number[];
  /** The pixel whose result the cell gives, or -1 for a cell in the halo or beyond the image. */
  readonly owned: number[];
}

export interface Tiling extends Iterable<Tile> {
  readonly count: number;
}

/** Covers the image, row by row, with tiles that see `halo` more pixels on every side. */
export function tile(image: Image, { rows, cols }: ArrayParams, halo: number): Tiling {
  const [down, across] = [rows - 2 * halo, cols - 2 * halo];
  if (down < 1 || across < 1) {
    refuse(
      down < 1 ? "rows" : "cols",
      `a halo of ${halo} leaves no cell of the ${rows} × ${cols} array for the image.`,
      `Use --rows ${Math.max(rows, 4 * halo)} --cols ${Math.max(cols, 4 * halo)}.`,
    );
  }
  const { width, height, pixels } = image;
  const clamp = (value: number, end: number): number => Math.max(0, Math.min(end - 1, value));
  const place = (top: number, left: number): Tile => {
    const placed: Tile = { levels: [], owned: [] };
    const [bottom, right] = [Math.min(height, top + down), Math.min(width, left + across)];
    for (let row = top - halo; row < top - halo + rows; row++) {
      for (let col = left - halo; col < left - halo + cols; col++) {
        const nearest = clamp(row, height) * width + clamp(col, width);
        placed.levels.push(pixels[nearest] ?? 0);
        placed.owned.push(row >= top && row < bottom && col >= left && col < right ? nearest : -1);
      }
    }
    return placed;
  };
  return {
    count: Math.ceil(height / down) * Math.ceil(width / across),
    *[Symbol.iterator]() {
      for (let top = 0; top < height; top += down)
        for (let left = 0; left < width; left += across) yield place(top, left);
    },
  };
}
