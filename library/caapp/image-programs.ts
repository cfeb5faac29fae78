// What the `image` command can run: each program on one tile, and how tiles' results are joined.
import { UsageError } from "../../generators/core/errors.js";
import { at, indices, total } from "../../generators/core/lists.js";
import { components, histogram, loadPositions, mean, selectGreatest, sobel } from "./algorithms.js";
import { absolute, add, assign } from "./arithmetic.js";
import type { Image } from "./image-file.js";
import { bit, type Field, type Program, part, type Reading } from "./program.js";

export interface Finding {
  readonly figures: Record<string, unknown>;
  readonly image: Image;
}

export interface TilePlan<T> {
  /** The field that becomes the picture. */
  readonly picture?: Field;
  readonly reading: Reading<T>;
  readonly cycles: Reading<number>;
}

export interface Gathered<T> {
  readonly input: Image;
  /** What each tile's reading gave. */
  readonly readings: readonly T[];
  /** For each pixel: its value in `picture`, and the tile that gave it. */
  readonly values: Uint32Array;
  readonly tileOf: Uint32Array;
}

export interface ImageProgram<T = unknown> {
  /** How far a result can depend on other pixels. Without it, the image must fit the array. */
  readonly halo: number | undefined;
  /** The cells that own a pixel are active. */
  plan(program: Program, pixel: Field): TilePlan<T>;
  finish(gathered: Gathered<T>): Finding;
}

const LEVELS = 256;
const WHITE = LEVELS - 1;
const CHART_HEIGHT = 128;

const define = <T>(program: ImageProgram<T>): ImageProgram<T> => program;
const nothing = (): undefined => undefined;

function drawn(size: Omit<Image, "pixels">, level: (pixel: number) => number): Image {
  const { width, height } = size;
  return { width, height, pixels: new Uint8Array(width * height).map((_, pixel) => level(pixel)) };
}

/** Gives each region a grey level of its own, dark and light in turn so that neighbours differ. */
function shadeRegions({ input, values }: Gathered<unknown>): Finding {
  const labels = [...new Set(values)];
  const regions = labels.length;
  if (regions > 0xffff)
    throw new UsageError(`the image has ${regions} regions, and a picture has 65535 grey levels.`);
  const [Pixels, white] = regions > WHITE ? [Uint16Array, 0xffff] : [Uint8Array, WHITE];
  const rank = (index: number): number => 1 + (index >> 1) + (index % 2) * Math.ceil(regions / 2);
  const shades = new Map(
    labels.map((label, index) => [label, Math.floor((rank(index) * white) / regions)]),
  );
  const pixels = new Pixels(values.map((label) => shades.get(label) ?? 0));
  return { figures: { regions }, image: { ...input, pixels } };
}

export const IMAGE_PROGRAMS = {
  sobel: define({
    halo: 1,
    plan(program, pixel) {
      const [strength, cycles] = program.timed(() => {
        const gradient = sobel(program, pixel);
        const sum = absolute(program, gradient.x);
        add(program, sum, absolute(program, gradient.y));
        // A quarter of |x| + |y| makes a step from black to white just white.
        const quarter = part(sum, 2, pixel.width);
        program.set("a", bit(sum, sum.width - 1), "active");
        assign(program, quarter, WHITE);
        return quarter;
      });
      return { picture: strength, reading: nothing, cycles };
    },
    finish: ({ input, values }) => ({ figures: {}, image: drawn(input, (p) => values[p] ?? 0) }),
  }),

  components: define({
    halo: undefined,
    plan(program, pixel) {
      const positions = loadPositions(program);
      const [picture, cycles] = program.timed(() => components(program, pixel, positions));
      return { picture, reading: nothing, cycles };
    },
    finish: shadeRegions,
  }),

  greatest: define({
    halo: 0,
    plan(program, pixel) {
      const [reading, cycles] = program.timed(() => selectGreatest(program, pixel));
      const picture = program.field(1);
      program.set(bit(picture, 0), "a");
      return { picture, reading, cycles };
    },
    finish({ input, readings, values, tileOf }) {
      const greatest = readings.reduce((a, b) => Math.max(a, b));
      const holdsIt = (pixel: number): boolean =>
        values[pixel] === 1 && readings[tileOf[pixel] ?? 0] === greatest;
      return { figures: { greatest }, image: drawn(input, (p) => (holdsIt(p) ? WHITE : 0)) };
    },
  }),

  histogram: define({
    halo: 0,
    plan(program, pixel) {
      const [reading, cycles] = program.timed(() => histogram(program, pixel, indices(LEVELS + 1)));
      return { reading, cycles };
    },
    finish({ readings }) {
      const counts = indices(LEVELS).map((level) => total(readings.map((tile) => at(tile, level))));
      const tallest = Math.max(...counts);
      const isInBar = (pixel: number): boolean =>
        (CHART_HEIGHT - 1 - Math.floor(pixel / LEVELS)) * tallest <
        at(counts, pixel % LEVELS) * CHART_HEIGHT;
      const chart = drawn({ width: LEVELS, height: CHART_HEIGHT }, (p) => (isInBar(p) ? WHITE : 0));
      return { figures: { histogram: counts }, image: chart };
    },
  }),

  mean: define({
    halo: 0,
    plan(program, pixel) {
      const [reading, cycles] = program.timed(() => mean(program, pixel));
      return { reading, cycles };
    },
    finish({ input, readings }) {
      const sum = total(readings.map((tile) => Number(tile.sum)));
      const level = sum / total(readings.map((tile) => tile.count));
      return { figures: { mean: level }, image: drawn(input, () => Math.round(level)) };
    },
  }),
};

/** A user's assembly. It finds its pixel in m[0] to m[7], and leaves its result there. */
export function assembledProgram(
  source: string,
  origin: string,
  halo: number | undefined,
): ImageProgram<number[]> {
  return {
    halo,
    plan(program, pixel) {
      // Every tile starts as the first did.
      const rest = indices(program.params.depth).slice(pixel.width);
      const switches = program.field(8);
      program.include(rest.map((address) => `m[${address}] = 0`).join("\n"));
      program.include(`mr, sb = m[${switches.address}]\nbus = 0\nb = 0\ny = 0\nz = 0`);
      const [reading, cycles] = program.timed(() => program.include(source, origin));
      return { picture: pixel, reading, cycles };
    },
    finish: ({ input, readings, values }) => ({
      figures: readings.some((tile) => tile.length > 0) ? { feedback: readings } : {},
      image: drawn(input, (pixel) => values[pixel] ?? 0),
    }),
  };
}
