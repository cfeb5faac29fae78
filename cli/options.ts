import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { quoted, refuse } from "../generators/core/errors.js";
import type { Parameter } from "../generators/core/parameters.js";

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

export const waveOption = outputFile("Write a VCD waveform");

export const libertyOption = text(
  "FILE",
  "The cell library for asic (default: OSU 0.18 um, where installed)",
);
