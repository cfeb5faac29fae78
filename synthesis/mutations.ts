import type { Files } from "../verilator-harness/cache.js";

/** One injected fault. */
export interface Mutation {
  /** What happens to the bit. */
  readonly fault: string;
  /** The signal's bit, by its path in the hierarchy; or else the pin of one of Yosys's cells. */
  readonly signal: string;
  /** `file:line` of the logic that it enters, as far as Yosys knows it. */
  readonly source: string;
}

const FAULTS: Record<string, string> = {
  inv: "inverted",
  const0: "stuck at 0",
  const1: "stuck at 1",
  cnot0: "inverted by a neighbouring bit at 0",
  cnot1: "inverted by a neighbouring bit at 1",
};

const PLACE = /(rtl\/[\w./-]+?):(\d+)/g;

/** Yosys also names each instance on the way down, and gives line 0 for an indexed select. */
function sourceOf(text: string, files: Files): string | undefined {
  const places = [...text.matchAll(PLACE)].map(([, file = "", line]) => ({
    file,
    line: Number(line),
  }));
  const isInstance = ({ file, line }: { file: string; line: number }): boolean =>
    /\bu_\w+ \(/.test(files[file]?.split("\n", line).at(-1) ?? "");
  const place = places.find((each) => !isInstance(each)) ?? places[0];
  return place && (place.line > 0 ? `${place.file}:${place.line}` : place.file);
}

/** Reads Yosys's `mutate` commands for `design`, which is the RTLIL that it made of `files`. */
export function mutationDescriber(files: Files, design: string): (command: string) => Mutation {
  const cells = [...design.matchAll(/((?:^ +attribute .*\n)*) +cell (\S+) (\S+)$/gm)];
  const byName = new Map(
    cells.map(([, attributes = "", type, name]) => [name, { attributes, type }]),
  );
  return (command) => {
    const option = (name: string): string =>
      new RegExp(` -${name} (\\S+)`).exec(command)?.[1] ?? "";
    const [wire, cell] = [option("wire"), byName.get(option("cell"))];
    const place = [option("cell"), cell?.attributes ?? "", command].map((text) =>
      sourceOf(text, files),
    );
    return {
      fault: FAULTS[option("mode")] ?? "",
      signal: /^\w/.test(wire)
        ? `${wire}[${option("wirebit")}]`
        : `pin ${option("port")}[${option("portbit")}] of ${cell?.type ?? "a cell"}`,
      source: place.find(Boolean) ?? "rtl",
    };
  };
}
