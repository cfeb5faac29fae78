import { existsSync } from "node:fs";
import { quoted, refuse, UsageError } from "../../generators/core/errors.js";
import { at } from "../../generators/core/lists.js";
import { integer, optional } from "../../generators/core/parameters.js";
import { matchName } from "../../generators/core/suggest.js";
import { encodeImage, formatOf, readImage } from "../../library/caapp/image-file.js";
import {
  assembledProgram,
  IMAGE_PROGRAMS,
  type ImageProgram,
} from "../../library/caapp/image-programs.js";
import { runOnImage } from "../../library/caapp/run-image.js";
import { resolveOne } from "../../library/target.js";
import { readText } from "../../library/text.js";
import { simulatorParameter } from "../../library/verify-options.js";
import { defineCommand, EXIT } from "../command.js";
import { outputFile, text, waveOption } from "../options.js";
import { print, printJson, writeWhole } from "../output.js";
import { withProgress } from "../progress.js";

const MOST_SOURCE_BYTES = 16 * 2 ** 20;
const NAMES = Object.keys(IMAGE_PROGRAMS) as (keyof typeof IMAGE_PROGRAMS)[];

async function chooseProgram(given: string, halo: number | undefined): Promise<ImageProgram> {
  const name = matchName(given, NAMES);
  if (name && halo !== undefined)
    refuse("halo", `${name} sets its own halo.`, "Use --halo only with a file of assembly.");
  if (name) return IMAGE_PROGRAMS[name];
  if (given !== "-" && !existsSync(given))
    refuse(
      "program",
      `${quoted(given)} is no program and no file.`,
      `The programs: ${NAMES.join(", ")}.`,
    );
  return assembledProgram(await readText(given, MOST_SOURCE_BYTES), given, halo);
}

export default defineCommand({
  summary: "Run a program over an image on a simulated CAAPP",
  usage: "[TARGET] --program NAME --data IMAGE [--out IMAGE]",
  targets: "one",
  defaultBlock: "caapp",
  options: {
    program: text("NAME", `One of ${NAMES.join(", ")}, or a file of assembly`),
    data: text("FILE", "The image, PNG or PGM; - is standard input"),
    out: outputFile("Write the resulting image, as .png or .pgm"),
    halo: optional(
      integer({
        summary: "Tiles the image for your own program, which looks this many pixels away",
        default: 0,
        min: 0,
        max: 128,
      }),
      "the image must fit the array",
    ),
    simulator: simulatorParameter,
    wave: waveOption,
  },
  async run({ targets, options, json }) {
    const { program, data, out } = options;
    if (program === undefined || data === undefined)
      throw new UsageError("image needs a program and an image. Use --program sobel --data FILE.");
    if (program === "-" && data === "-")
      throw new UsageError("standard input can hold the program or the image, not both.");
    const format = out === undefined ? undefined : formatOf(out);
    const chosen = await chooseProgram(program, options.halo);
    const input = await readImage(data);
    const sources = await resolveOne(at(targets, 0));
    const { image, figures, ...costs } = await withProgress(
      (display) => runOnImage(sources, chosen, input, { ...options, onProgress: display.update }),
      { quiet: true },
    );
    if (out && format) writeWhole(out, encodeImage(image, format));
    const report = { width: input.width, height: input.height, ...costs, ...figures };
    const lines = Object.entries(report).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
    await (json ? printJson(report) : print(lines.join("\n")));
    return EXIT.good;
  },
});
