import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { quoted, refuse } from "../generators/core/errors.js";
import { choice, integer, optional, type Parameter } from "../generators/core/parameters.js";

/** Free text, such as a path. `placeholder` stands for it in help. */
export function text(placeholder: string, summary: string): Parameter<string | undefined, string> {
  return {
    kind: "choice",
    summary,
    default: undefined,
    shownDefault: "",
    limits: placeholder,
    words: [],
    read: (given, flag) => given || refuse(flag, `--${flag} is empty.`, `Give a ${placeholder}.`),
  };
}

/** A file to write. It is checked now, not after a long run. */
export function outputFile(summary: string): Parameter<string | undefined, string> {
  const plain = text("FILE", summary);
  return {
    ...plain,
    read(given, flag) {
      const isFolder = (path: string): boolean =>
        statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
      if (isFolder(dirname(resolve(given))) && !isFolder(resolve(given)))
        return plain.read(given, flag);
      return refuse(
        flag,
        `--${flag} ${quoted(given)} cannot be written.`,
        "Name a file in a folder that exists.",
      );
    },
  };
}

export const simulatorOption = choice("The simulator", ["verilator", "icarus"]);
export const waveOption = outputFile("Write a VCD waveform");
export const jobsOption = optional(
  integer({ summary: "Designs to work on at once", default: 1, min: 1, max: 1024 }),
  "one for each processor",
);
