// Reads Yosys's list of possible faults, beside the RTLIL of the design that it was made for.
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

export interface Candidate {
  /** The arguments of Yosys's `mutate` that inject it. */
  readonly command: string;
  readonly mutation: Mutation;
}

interface Cell {
  readonly attributes: string;
  readonly type: string;
  readonly body: string;
}

const FAULTS: Record<string, string> = {
  inv: "inverted",
  const0: "stuck at 0",
  const1: "stuck at 1",
  cnot0: "inverted by a neighbouring bit at 0",
  cnot1: "inverted by a neighbouring bit at 1",
};

/** A cycle-based testbench sees no clock edge, and Yosys needs a memory's unused read controls constant. */
const UNTESTABLE_PIN = /^((\w+_)?CLK|RD_(EN|ARST|SRST))$/;
const CELL = /((?:^ +attribute .*\n)*) +cell (\S+) (\S+)\n((?: {4}.*\n)*)/gm;
const PLACE = /(rtl\/[\w./-]+?):(\d+)/g;

const optionOf = (line: string, name: string): string =>
  new RegExp(` -${name} (\\S+)`).exec(line)?.[1] ?? "";

/** Whether the fault holds a constant's bit at the value that it has anyway. */
function changesNothing(line: string, cell: Cell | undefined): boolean {
  const constant = new RegExp(`connect \\\\${optionOf(line, "port")} \\d+'s?([01]+)\n`);
  const digits = constant.exec(cell?.body ?? "")?.[1];
  return optionOf(line, "mode") === `const${digits?.at(-1 - Number(optionOf(line, "portbit")))}`;
}

/** Yosys also names each instance on the way down, and gives line 0 for an indexed select. */
function sourceIn(text: string, files: Files): string | undefined {
  const places = [...text.matchAll(PLACE)].map(([, file = "", line]) => ({
    file,
    line: Number(line),
  }));
  const isInstance = ({ file, line }: { file: string; line: number }): boolean =>
    /\bu_\w+ \(/.test(files[file]?.split("\n", line).at(-1) ?? "");
  const place = places.find((each) => !isInstance(each)) ?? places[0];
  return place && (place.line > 0 ? `${place.file}:${place.line}` : place.file);
}

function describe(line: string, cell: Cell | undefined, files: Files): Mutation {
  const option = (name: string): string => optionOf(line, name);
  const sources = [option("cell"), cell?.attributes ?? "", line].map((text) =>
    sourceIn(text, files),
  );
  return {
    fault: FAULTS[option("mode")] ?? "",
    signal: /^\w/.test(option("wire"))
      ? `${option("wire")}[${option("wirebit")}]`
      : `pin ${option("port")}[${option("portbit")}] of ${cell?.type ?? "a cell"}`,
    source: sources.find(Boolean) ?? "rtl",
  };
}

/** The listed faults that a testbench could be blamed for missing. */
export function readCandidates(listing: string, design: string, files: Files): Candidate[] {
  const cells = new Map<string | undefined, Cell>();
  for (const [, attributes = "", type = "", name, body = ""] of design.matchAll(CELL))
    cells.set(name, { attributes, type, body });
  return listing.split("\n").flatMap((line) => {
    const cell = cells.get(optionOf(line, "cell"));
    if (!line.startsWith("mutate ") || UNTESTABLE_PIN.test(optionOf(line, "port"))) return [];
    if (changesNothing(line, cell)) return [];
    const command = line.slice("mutate ".length).replace(/ -(wire|wirebit|src) \S+/g, "");
    return [{ command, mutation: describe(line, cell, files) }];
  });
}
