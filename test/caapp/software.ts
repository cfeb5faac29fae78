// The plain software that the array's programs must equal.
import { indices } from "../../generators/core/lists.js";

/** `level(row, col)` is also asked for the pixels just beyond the edges. */
export function convolveSobel(rows, cols, level) {
  const apply = (mask) =>
    indices(rows * cols).map((cell) =>
      mask.reduce((sum, weight, k) => {
        const [row, col] = [Math.floor(cell / cols) + Math.floor(k / 3), (cell % cols) + (k % 3)];
        return sum + weight * level(row - 1, col - 1);
      }, 0),
    );
  return { x: apply([-1, 0, 1, -2, 0, 2, -1, 0, 1]), y: apply([1, 2, 1, 0, 0, 0, -1, -2, -1]) };
}

/** Each pixel's label is the last pixel of its region. An undefined pixel is in none, and gets 0. */
export function floodFill(pixels, cols) {
  const labels = [];
  for (let seed = pixels.length - 1; seed >= 0; seed--) {
    const open = [seed];
    for (const cell of open) {
      if (pixels[cell] === undefined || pixels[cell] !== pixels[seed] || cell in labels) continue;
      labels[cell] = seed;
      open.push(cell - cols, cell + cols);
      if (cell % cols > 0) open.push(cell - 1);
      if (cell % cols < cols - 1) open.push(cell + 1);
    }
  }
  return pixels.map((_, cell) => labels[cell] ?? 0);
}
