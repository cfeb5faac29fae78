import { parse } from "lossless-json";
import { inContext, quoted, UsageError } from "../generators/core/errors.js";
import { formatInteger } from "../generators/core/numbers.js";
import { readText } from "./text.js";

const MOST_BYTES = 256 * 2 ** 20;

/** A record as the user gave it, and how a message names its place. */
export interface GivenRecord {
  readonly where: string;
  readonly value: unknown;
}

/** Numbers stay text, so none passes through a double. */
export function parseJson(text: string): unknown {
  try {
    if (text.includes('"__proto__"')) throw new UsageError('unknown field "__proto__".');
    return parse(text, null, {
      parseNumber: (digits) => digits,
      onDuplicateKey: ({ key }) => {
        throw new UsageError(`duplicate key ${quoted(key)}.`);
      },
    });
  } catch (error) {
    if (error instanceof RangeError) throw new UsageError("its brackets are nested too deeply.");
    if (!(error instanceof SyntaxError)) throw error;
    throw new UsageError(
      `not JSON: ${error.message.slice(0, 200)}. Numbers such as 0xFF go in quotes.`,
    );
  }
}

/** Cuts JSON Lines, one JSON array, or objects spread over lines into records, each with its line. */
function* splitRecords(text: string, source: string): Iterable<GivenRecord> {
  const isArray = text.trimStart().startsWith("[");
  const between = isArray ? /[\s,]*/y : /\s*/y;
  let position = isArray ? text.indexOf("[") + 1 : 0;
  let [line, nextBreak] = [1, text.indexOf("\n")];
  for (;;) {
    between.lastIndex = position;
    between.test(text);
    position = between.lastIndex;
    for (; nextBreak >= 0 && nextBreak < position; line++)
      nextBreak = text.indexOf("\n", nextBreak + 1);
    const where = `${source}:${line}`;
    if (
      isArray
        ? text[position] === "]" && !text.slice(position + 1).trim()
        : position === text.length
    )
      return;
    const end = text[position] === "{" ? objectEnd(text, position) : undefined;
    if (end === undefined) {
      const found =
        position === text.length
          ? "the end of the file"
          : quoted(text.slice(position, position + 40));
      throw new UsageError(
        `${where}: expected a whole JSON object, from { to }, and found ${found}.`,
      );
    }
    const record = text.slice(position, end);
    yield { where, value: inContext(where, () => parseJson(record)) };
    position = end;
  }
}

function objectEnd(text: string, start: number): number | undefined {
  let [depth, inString] = [0, false];
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (character === '"') inString = !inString;
    else if (inString) index += Number(character === "\\");
    else if (character === "{") depth++;
    else if (character === "}" && --depth === 0) return index + 1;
  }
  return undefined;
}

/** The records of a file, or of standard input for `-`. They can be walked more than once. */
export async function readRecords(path: string): Promise<Iterable<GivenRecord>> {
  const text = await readText(path, MOST_BYTES);
  const source = path === "-" ? "standard input" : path;
  if (!text.trim()) throw new UsageError(`${source} holds no records.`);
  return { [Symbol.iterator]: () => splitRecords(text, source)[Symbol.iterator]() };
}

/** Data become strings, since JSON readers round large numbers. Counts stay numbers. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(
    value,
    (_, item: unknown) => (typeof item === "bigint" ? formatInteger(item) : item),
    indent,
  );
}
