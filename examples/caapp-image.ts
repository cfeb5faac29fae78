// Draws a scene, and runs Sobel and connected components over it on the simulated 64 × 64 CAAPP.
// Usage: npm run example:image [-- PICTURE.png]
import { writeWhole } from "../cli/output.js";
import { at } from "../generators/core/lists.js";
import { encodeImage, formatOf, type Image } from "../library/caapp/image-file.js";
import { IMAGE_PROGRAMS } from "../library/caapp/image-programs.js";
import { runOnImage } from "../library/caapp/run-image.js";
import { resolveOne } from "../library/target.js";

const SIDE = 64;
const ZOOM = 4;
const GAP = 2;

/** A house on a hill, under a spiral sun. */
function scene(row: number, col: number): number {
  const within = (top: number, left: number, bottom: number, right: number): boolean =>
    row >= top && row <= bottom && col >= left && col <= right;
  const radius = Math.hypot(row - 15, col - 47);
  const turn = Math.atan2(row - 15, col - 47) / (2 * Math.PI);
  const winding = radius / 8 + turn + 1;
  if (winding % 1 < 0.5 && Math.floor(winding) - turn < 2.25) return 255;
  if (within(42, 12, 54, 17) || within(39, 22, 45, 28)) return 20;
  if (within(34, 8, 54, 32)) return 230;
  if (row < 34 && row >= 18 + Math.abs(col - 20)) return 20;
  if (Math.hypot(row - 41, col - 50) < 7 || within(41, 49, 56, 51)) return 20;
  return row > 51 + 3 * Math.sin(col / 9) ? 170 : 100;
}

function draw(width: number, height: number, level: (row: number, col: number) => number): Image {
  const pixels = new Uint8Array(width * height);
  return { width, height, pixels: pixels.map((_, p) => level(Math.floor(p / width), p % width)) };
}

const path = process.argv[2] ?? "caapp-example.png";
const format = formatOf(path);
const input = draw(SIDE, SIDE, scene);
const sources = await resolveOne({ block: "caapp" });
const panels = [input];
for (const name of ["sobel", "components"] as const) {
  const { image, figures, ...costs } = await runOnImage(sources, IMAGE_PROGRAMS[name], input);
  console.log(name, JSON.stringify({ ...costs, ...figures }));
  panels.push(image);
}
const pitch = SIDE + GAP;
const picture = draw(ZOOM * (panels.length * pitch - GAP), ZOOM * SIDE, (y, x) => {
  const [row, col] = [Math.floor(y / ZOOM), Math.floor(x / ZOOM)];
  const { pixels } = at(panels, Math.floor(col / pitch));
  return col % pitch < SIDE ? (pixels[row * SIDE + (col % pitch)] ?? 0) : 255;
});
writeWhole(path, encodeImage(picture, format));
console.log(`wrote ${path}`);
