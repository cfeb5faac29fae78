import { inContext, quoted, UsageError } from "../../core/errors.js";
import { describe, readInteger } from "../../core/numbers.js";
import type { Numeric } from "../../core/parameters.js";
import { unknownName } from "../../core/suggest.js";
import { namedPattern } from "./named-patterns.js";
import { UNLINKED } from "./paths.js";

/** `null`, or the end of a short list, leaves a port without a link. */
export type PortList = readonly (Numeric | null)[];

/** A name or a list as the command line takes it, each output's input, or one of three mappings. */
export type Pattern =
  | string
  | PortList
  | { readonly from: PortList }
  | { readonly to: PortList }
  | { readonly links: readonly (readonly [input: Numeric, output: Numeric])[] };

const FORMS = ["from", "to", "links"];
const IGNORED = ["note"];

/** Gathers links, and refuses those that no network could carry. */
class Linker {
  readonly from: number[];

  constructor(private readonly ports: number) {
    this.from = new Array<number>(ports).fill(UNLINKED);
  }

  link(input: unknown, output: unknown): void {
    const port = (given: unknown, side: string): number => {
      const value = inContext(side, () => readInteger(given, 64));
      if (value >= 0 && value < this.ports) return Number(value);
      throw new UsageError(
        `there is no ${side} ${value}, in the link from input ${input} to output ${output}. The ports are 0 to ${this.ports - 1}.`,
      );
    };
    const [source, target] = [port(input, "input"), port(output, "output")];
    const rival = this.from[target];
    if (rival !== UNLINKED && rival !== source) {
      throw new UsageError(
        `output ${target} has two sources, inputs ${rival} and ${source}. Keep one.`,
      );
    }
    this.from[target] = source;
  }

  read(form: string, items: unknown): void {
    if (!Array.isArray(items))
      throw new UsageError(`${form} must be a list, not ${describe(items)}.`);
    if (form !== "links" && items.length > this.ports)
      throw new UsageError(`the list has ${items.length} items, for ${this.ports} ports.`);
    items.forEach((item: unknown, index) => {
      if (form === "links") {
        if (!Array.isArray(item) || item.length !== 2)
          throw new UsageError(`links[${index}] must be a pair, [input, output].`);
        this.link(item[0], item[1]);
      } else if (item === null) return;
      else if (form === "from") this.link(item, index);
      else this.link(index, item);
    });
  }
}

/** `3,0,-,1` lists each output's input, and `0:1,3:0` lists input:output pairs. */
function listIn(text: string): [form: string, items: unknown[]] {
  const words = text.replace(/\s*:\s*/g, ":").split(/\s*,\s*|\s+/);
  if (!text.includes(":")) return ["from", words.map((word) => (word === "-" ? null : word))];
  const odd = words.find((word) => word.split(":").length !== 2);
  if (odd !== undefined) throw new UsageError(`${quoted(odd)} is no INPUT:OUTPUT pair.`);
  return ["links", words.map((word) => word.split(":"))];
}

function mappingIn(given: unknown): [form: string, items: unknown] {
  if (typeof given !== "object" || given === null)
    throw new UsageError(`a pattern is a name, a list or a mapping, not ${describe(given)}.`);
  const entries = Object.entries(given).filter(([key]) => !IGNORED.includes(key));
  const unknown = entries.find(([key]) => !FORMS.includes(key));
  if (unknown) throw new UsageError(unknownName("field", unknown[0], FORMS));
  const [entry] = entries;
  if (entry && entries.length === 1) return entry;
  throw new UsageError(`a pattern has exactly one of the fields ${FORMS.join(", ")}.`);
}

/** Each output's input, or `UNLINKED`. */
export function readPattern(given: unknown, ports: number): number[] {
  const text = typeof given === "string" ? given.trim() : undefined;
  if (text === "") throw new UsageError("the pattern is empty.");
  if (text && /^[a-z]/i.test(text)) return namedPattern(text, ports);
  const linker = new Linker(ports);
  if (text) linker.read(...listIn(text));
  else if (Array.isArray(given)) linker.read("from", given);
  else linker.read(...mappingIn(given));
  return linker.from;
}
