import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { indices, total } from "../../generators/core/lists.js";
import { decodeImage, encodeImage } from "../../library/caapp/image-file.js";
import { Random } from "../../testbench/core/random.js";
import { gatewright, scratch } from "../support/cli.js";
import { convolveSobel, floodFill } from "./software.js";

const [width, height] = [9, 7];
const random = new Random(5);
const pixels = indices(width * height).map((p) => (p === 40 ? 250 : random.pick([3, 3, 90, 200])));
const pgm = (levels, columns = width) =>
  `P2\n# drawn\n${columns} ${levels.length / columns}\n255\n${levels.join(" ")}\n`;
const ARRAY = ["--rows", "5", "--cols", "6", "--depth", "48"];
const clamped = (row, col) =>
  pixels[Math.max(0, Math.min(height - 1, row)) * width + Math.max(0, Math.min(width - 1, col))];

async function image(words, files = {}) {
  const cwd = scratch();
  for (const [name, content] of Object.entries({ "in.pgm": pgm(pixels), ...files }))
    writeFileSync(join(cwd, name), content);
  const out = words.includes("--out") ? [] : ["--out", "out.png"];
  const flags = ["--data", "in.pgm", ...out, "--simulator", "icarus", "--json"];
  const { exitCode, stdout } = await gatewright(["image", ...words, ...flags], { cwd });
  const isWritten = readdirSync(cwd).includes("out.png");
  const png = isWritten && PNG.sync.read(readFileSync(join(cwd, "out.png")), { skipRescale: true });
  const levels = png && [...png.data].filter((_, index) => index % 4 === 0);
  return { exitCode, ...JSON.parse(stdout), levels };
}

test.each(["torus", "mesh"])("sobel is tiled without seams on a %s", async (topology) => {
  const { x, y } = convolveSobel(height, width, clamped);
  expect(await image([...ARRAY, "--topology", topology, "--program", "sobel"])).toMatchObject({
    tiles: 9,
    levels: x.map((_, p) => Math.min(255, (Math.abs(x[p]) + Math.abs(y[p])) >> 2)),
  });
});

test.each([
  [
    "greatest",
    { greatest: 250, programCycles: 4 * 24, levels: pixels.map((v) => (v === 250 ? 255 : 0)) },
  ],
  ["mean", { mean: total(pixels) / pixels.length }],
  [
    "histogram",
    { histogram: indices(256).map((level) => pixels.filter((v) => v === level).length) },
  ],
])("%s joins its tiles", async (name, expected) => {
  expect(await image([...ARRAY, "--program", name])).toMatchObject({ tiles: 4, ...expected });
});

test("components gives each region its own level, in an array larger than the image", async () => {
  const found = await image([
    "--rows",
    "8",
    "--cols",
    "10",
    "--depth",
    "32",
    "--program",
    "components",
  ]);
  const labels = floodFill(pixels, width);
  const firstLike = (list) => list.map((item) => list.indexOf(item));
  expect(firstLike(found.levels)).toEqual(firstLike(labels));
  expect(found.regions).toBe(new Set(labels).size);
});

test("a user's assembly, in UTF-16, is tiled with a halo, and every tile starts clean", async () => {
  const source =
    "\ufefffor k = 0 to 7\r\ny = y | m[k + 30]\r\nm[k] = west[k] ^ y\r\nend\r\nm[30] = 1\r\ny = 1\r\nx = a\r\ncount";
  const found = await image([...ARRAY, "--program", "own.s", "--halo", "1"], {
    "own.s": Buffer.from(source, "utf16le"),
  });
  expect(found.levels).toEqual(
    pixels.map((_, p) => clamped(Math.floor(p / width), (p % width) - 1)),
  );
  expect(total(found.feedback.flat())).toBe(pixels.length);
});

test.each([
  [[...ARRAY, "--program", "components"], "Use --rows 7 --cols 9."],
  [[...ARRAY, "--program", "own.s"], "--halo N"],
  [[...ARRAY, "--program", "own.s", "--halo", "3"], "leaves no cell"],
  [["--program", "own.s"], "own.s:2: expected"],
  [["--program", "sobl"], "The programs: sobel"],
  [["--program", "sobel", "--halo", "1"], "sets its own halo"],
  [["--program", "sobel", "--depth", "16"], "bits in each cell"],
  [["--program", "sobel", "--out", "out.jpg"], "must end in .png or .pgm"],
  [["popcount", "--program", "sobel"], "only a caapp"],
])("%j is refused", async (words, message) => {
  expect(await image(words, { "own.s": "some\nx = q" })).toMatchObject({
    exitCode: 2,
    error: expect.stringContaining(message),
    levels: false,
  });
});

test.each(["png", "pgm"])("%s is read as it is written, at 8 and 16 bits", (format) => {
  const read = (levels) => [
    ...decodeImage(encodeImage({ width, height, pixels: levels }, format)).pixels,
  ];
  expect(read(Uint8Array.from(pixels))).toEqual(pixels);
  expect(read(Uint16Array.from(pixels, (level) => level * 257 + 100))).toEqual(pixels);
});

test("colour becomes luma, and a PGM's levels are scaled to 255", () => {
  const png = new PNG({ width: 2, height: 1 });
  png.data.set([255, 0, 0, 255, 0, 255, 0, 255]);
  expect([...decodeImage(PNG.sync.write(png)).pixels]).toEqual([76, 150]);
  expect([...decodeImage(Buffer.from("P5 2 1 15\n\x0a\x0f")).pixels]).toEqual([170, 255]);
});

const png = encodeImage({ width, height, pixels: Uint8Array.from(pixels) }, "png");
test.each([
  ["neither a PNG nor a PGM", ""],
  ["lacks a height", "P2 3 x"],
  ["lacks a pixel", "P2 2 1 255 7"],
  ["above the PGM's greatest level", "P2 1 1 15 16"],
  ["ends before its last pixel", "P5 2 2 255\nabc"],
  ["an image has 1 to", "P5 99999 99999 255\n"],
  ["greatest level is 0", "P2 1 1 0 0"],
  ["the PNG is damaged", png.subarray(0, 50)],
])("a bad image is refused: %s", (message, bytes) => {
  expect(() => decodeImage(Buffer.from(bytes))).toThrow(message);
});
