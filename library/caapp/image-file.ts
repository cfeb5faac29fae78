import { extname } from "node:path";
import { PNG } from "pngjs";
import { inContext, quoted, UsageError } from "../../generators/core/errors.js";
import { readBytes } from "../text.js";

/** Grey levels, row by row. */
export interface Image {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array | Uint16Array;
}

export type ImageFormat = "png" | "pgm";

const MOST_BYTES = 128 * 2 ** 20;
const MOST_PIXELS = 2 ** 24;
const PNG_SIGNATURE = "\x89PNG\r\n\x1a\n";
const GREY = 0;

/** Reads a PNG or a PGM, told apart by content, as levels from 0 to 255. */
export async function readImage(path: string): Promise<Image> {
  const bytes = await readBytes(path, MOST_BYTES);
  return inContext(`cannot read ${path}`, () => decodeImage(bytes));
}

export function decodeImage(bytes: Buffer): Image {
  const start = bytes.toString("latin1", 0, PNG_SIGNATURE.length);
  if (start === PNG_SIGNATURE) return decodePng(bytes);
  if (/^P[25][\s#]/.test(start)) return decodePgm(bytes);
  throw new UsageError("it is neither a PNG nor a PGM image. Convert it to one of those.");
}

function checkSize(width: number, height: number): void {
  if (width * height >= 1 && width * height <= MOST_PIXELS) return;
  throw new UsageError(`it is ${width} × ${height}; an image has 1 to ${MOST_PIXELS} pixels.`);
}

function decodePng(bytes: Buffer): Image {
  // The header comes first, and is checked before anything is unpacked.
  if (bytes.length >= 24) checkSize(bytes.readUInt32BE(16), bytes.readUInt32BE(20));
  let png: PNG;
  try {
    png = PNG.sync.read(bytes);
  } catch (error) {
    throw new UsageError(`the PNG is damaged (${(error as Error).message}).`);
  }
  const { width, height, data } = png;
  const luma = (_: number, pixel: number): number => {
    const channel = (index: number): number => data.readUInt8(4 * pixel + index);
    return Math.round(0.299 * channel(0) + 0.587 * channel(1) + 0.114 * channel(2));
  };
  return { width, height, pixels: new Uint8Array(width * height).map(luma) };
}

function decodePgm(bytes: Buffer): Image {
  const text = bytes.toString("latin1");
  const gap = /\s+|#[^\r\n]*/y;
  const digits = /\d{1,9}(?![^\s#])/y;
  let position = 2;
  const next = (what: string): number => {
    for (gap.lastIndex = position; gap.test(text); ) position = gap.lastIndex;
    digits.lastIndex = position;
    const found = digits.exec(text);
    if (!found) throw new UsageError(`the PGM lacks ${what} at byte ${position}.`);
    position = digits.lastIndex;
    return Number(found[0]);
  };
  const [width, height, white] = [next("a width"), next("a height"), next("a greatest level")];
  checkSize(width, height);
  if (white < 1 || white > 0xffff)
    throw new UsageError(`the PGM's greatest level is ${white}; it must be from 1 to 65535.`);
  const isBinary = text[1] === "5";
  const size = white > 0xff ? 2 : 1;
  const raster = position + 1;
  if (isBinary && raster + size * width * height > bytes.length)
    throw new UsageError("the PGM ends before its last pixel.");
  const level = (_: number, pixel: number): number => {
    const value = isBinary ? bytes.readUIntBE(raster + size * pixel, size) : next("a pixel");
    if (value > white)
      throw new UsageError(`pixel ${pixel} is ${value}, above the PGM's greatest level, ${white}.`);
    return Math.round((value * 0xff) / white);
  };
  return { width, height, pixels: new Uint8Array(width * height).map(level) };
}

export function formatOf(path: string): ImageFormat {
  const extension = extname(path).toLowerCase().slice(1);
  if (extension === "png" || extension === "pgm") return extension;
  throw new UsageError(`${quoted(path)} must end in .png or .pgm.`);
}

export function encodeImage({ width, height, pixels }: Image, format: ImageFormat): Buffer {
  const bitDepth = pixels instanceof Uint16Array ? 16 : 8;
  if (format === "png") {
    const png = Object.assign(new PNG(), {
      width,
      height,
      data: Buffer.from(pixels.slice().buffer),
    });
    return PNG.sync.write(png, { bitDepth, colorType: GREY, inputColorType: GREY });
  }
  const size = bitDepth / 8;
  const raster = Buffer.alloc(size * pixels.length);
  for (const [pixel, value] of pixels.entries()) raster.writeUIntBE(value, size * pixel, size);
  return Buffer.concat([Buffer.from(`P5\n${width} ${height}\n${2 ** bitDepth - 1}\n`), raster]);
}
