import { UsageError } from "../../generators/core/errors.js";
import { at } from "../../generators/core/lists.js";
import { readParameters } from "../../generators/core/parameters.js";
import {
  type ArrayParams,
  arrayParameters,
  MOST_SIDE,
} from "../../generators/simd/caapp/parameters.js";
import type { CaappOutcome } from "../../testbench/simd/caapp.js";
import type { RunOptions } from "../run.js";
import { buildDesign } from "../simulate.js";
import type { Sources } from "../target.js";
import type { Image } from "./image-file.js";
import type { Finding, ImageProgram, TilePlan } from "./image-programs.js";
import { bit, Program, part } from "./program.js";
import { type Tile, tile } from "./tiles.js";

export interface ImageReport extends Finding {
  readonly tiles: number;
  /** Over all tiles, without loading and unloading. */
  readonly programCycles: number;
  /** Over all tiles, from reset. */
  readonly cycles: number;
}

const PIXEL_BITS = 8;

function arrayOf({ manifest }: Sources): ArrayParams {
  if (manifest.block !== "caapp")
    throw new UsageError(
      `${manifest.name} is a ${manifest.block}, and only a caapp runs programs.`,
    );
  const { reset: _, ...params } = manifest.params;
  return readParameters(arrayParameters, params);
}

function checkFit({ width, height }: Image, { rows, cols }: ArrayParams): void {
  if (height <= rows && width <= cols) return;
  const fits = Math.max(width, height) <= MOST_SIDE;
  throw new UsageError(
    `the image has ${height} rows and ${width} columns, the array has ${rows} and ${cols}, and this program cannot be tiled.\n` +
      (fits
        ? `Use --rows ${height} --cols ${width}.`
        : `Crop it to ${MOST_SIDE} × ${MOST_SIDE} or less.`) +
      " A program of your own that looks only N pixels away is tiled with --halo N.",
  );
}

function planTile<T>(array: ArrayParams, chosen: ImageProgram<T>, { levels, owned }: Tile) {
  const program = new Program(array);
  const marked = levels.map((level, cell) => level + (at(owned, cell) < 0 ? 0 : 2 ** PIXEL_BITS));
  const loaded = program.input(PIXEL_BITS + 1, marked);
  program.set("a", bit(loaded, PIXEL_BITS));
  const plan: TilePlan<T> = chosen.plan(program, part(loaded, 0, PIXEL_BITS));
  const picture = plan.picture && program.output(plan.picture);
  return { ...plan, picture, record: program.record };
}

/** Runs a program over an image on the simulated Verilog, a tile at a time. */
export async function runOnImage<T>(
  sources: Sources,
  chosen: ImageProgram<T>,
  input: Image,
  options: RunOptions = {},
): Promise<ImageReport> {
  const array = arrayOf(sources);
  if (chosen.halo === undefined) checkFit(input, array);
  const tiling = tile(input, array, chosen.halo ?? 0);
  // A program that does not assemble or fit is refused before the build.
  const [first] = tiling;
  if (first) planTile(array, chosen, first);

  const { name } = sources.manifest;
  options.onProgress?.(name, "building");
  const built = await buildDesign(sources, options);
  const [values, tileOf] = [
    new Uint32Array(input.pixels.length),
    new Uint32Array(input.pixels.length),
  ];
  const readings: T[] = [];
  let programCycles = 0;
  const cycles = await built.simulate({ seed: 1 }, async (session) => {
    for (const placed of tiling) {
      options.onProgress?.(name, "simulating", `tile ${readings.length + 1} of ${tiling.count}`);
      const plan = planTile(array, chosen, placed);
      const outcome = (await session.apply(plan.record)) as CaappOutcome;
      for (const [cell, value] of (plan.picture?.(outcome) ?? []).entries()) {
        const pixel = at(placed.owned, cell);
        if (pixel < 0) continue;
        values[pixel] = value;
        tileOf[pixel] = readings.length;
      }
      readings.push(plan.reading(outcome));
      programCycles += plan.cycles(outcome);
    }
    return session.cycle;
  });
  const finding = chosen.finish({ input, readings, values, tileOf });
  return { ...finding, tiles: tiling.count, programCycles, cycles };
}
