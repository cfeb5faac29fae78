import { ParameterError, refuse, UsageError } from "./errors.js";
import { abbreviateInteger, describe, readInteger, readSwitch } from "./numbers.js";
import { matchName, nearName, unknownName } from "./suggest.js";

/** What a library caller may give for a number. Text may be an expression. */
export type Numeric = number | bigint | string;
export type ParameterValue = number | bigint | string | boolean | undefined;

/** One parameter. Its flag, help, design-file key, type and reference row all come from this. */
export interface Parameter<Value extends ParameterValue = ParameterValue, Given = unknown> {
  readonly kind: "number" | "choice" | "switch";
  readonly summary: string;
  readonly default: Value;
  /** How help shows the default. */
  readonly shownDefault: string;
  /** The accepted values, in words. */
  readonly limits: string;
  /** Words that it accepts, for editors. */
  readonly words: readonly string[];
  /** Throws a `ParameterError` that names `flag`. */
  read(given: Given, flag: string): Value;
}

/** Keyed in camel case; the flag is the same name in kebab case. */
export type Schema = Record<string, Parameter>;
export type ValuesOf<S extends Schema> = { readonly [K in keyof S]: S[K]["default"] };
export type GivenOf<S> = {
  [K in keyof S]?: S[K] extends { read(given: infer Given, flag: string): unknown } ? Given : never;
};

const MOST_PARAMETER_BITS = 1 << 14;

export function flagOf(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function readOrRefuse<T>(flag: string, example: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return refuse(flag, `${flag} = ${error.message}.`, `Use, for example, --${flag} ${example}.`);
  }
}

function spell(bound: bigint): string {
  if (bound < 1n << 32n) return bound.toString();
  const bits = bound.toString(2);
  if (/^10+$/.test(bits)) return `2^${bits.length - 1}`;
  return /^1+$/.test(bits) ? `2^${bits.length} - 1` : abbreviateInteger(bound);
}

interface Range<T> {
  summary: string;
  default: T;
  min: T;
  max: T;
}

/** A whole number of any size. `names` are words that stand for values. */
export function bigInteger(
  spec: Range<bigint> & { names?: Record<string, bigint> },
): Parameter<bigint, Numeric> {
  const names = spec.names ?? {};
  const words = Object.keys(names);
  const span = `${spell(spec.min)} to ${spell(spec.max)}`;
  const shownDefault = words.find((word) => names[word] === spec.default) ?? spell(spec.default);
  return {
    kind: "number",
    summary: spec.summary,
    default: spec.default,
    shownDefault,
    limits: [span, ...words].join(", "),
    words,
    read(given, flag) {
      if (typeof given === "string" && words.length > 0 && /^\s*[a-z]/i.test(given)) {
        return names[readWord(given, words, flag)] ?? spec.default;
      }
      const value = readOrRefuse(flag, shownDefault, () => readInteger(given, MOST_PARAMETER_BITS));
      if (value >= spec.min && value <= spec.max) return value;
      return refuse(
        flag,
        `${flag} = ${abbreviateInteger(value)} is out of range: it must be from ${span}.`,
        `Use --${flag} ${spell(value < spec.min ? spec.min : spec.max).replaceAll(" ", "")}.`,
      );
    },
  };
}

/** A count or a width. */
export function integer(spec: Range<number>): Parameter<number, Numeric> {
  const exact = bigInteger({
    summary: spec.summary,
    default: BigInt(spec.default),
    min: BigInt(spec.min),
    max: BigInt(spec.max),
  });
  return {
    ...exact,
    default: spec.default,
    read: (given, flag) => Number(exact.read(given, flag)),
  };
}

export function powerOfTwo(spec: Range<number>): Parameter<number, Numeric> {
  const any = integer(spec);
  return {
    ...any,
    limits: `a power of two, ${any.limits}`,
    read(given, flag) {
      const value = any.read(given, flag);
      const nearest = 2 ** Math.round(Math.log2(value));
      if (value === nearest) return value;
      return refuse(flag, `${flag} = ${value} is no power of two.`, `Use --${flag} ${nearest}.`);
    },
  };
}

function readWord<Word extends string>(given: unknown, words: readonly Word[], flag: string): Word {
  const text = typeof given === "object" ? "" : String(given);
  const word = matchName(text, words);
  if (word !== undefined) return word;
  const near = nearName(text, words);
  return refuse(
    flag,
    `${flag} = ${describe(given)} is not one of ${words.join(", ")}.`,
    near === undefined
      ? `Use, for example, --${flag} ${words[0]}.`
      : `Did you mean --${flag} ${near}?`,
  );
}

/** One of some words; the first is the default. */
export function choice<const Word extends string>(
  summary: string,
  words: readonly [Word, ...Word[]],
): Parameter<Word, Word> {
  return {
    kind: "choice",
    summary,
    default: words[0],
    shownDefault: words[0],
    limits: words.join(", "),
    words,
    read: (given, flag) => readWord(given, words, flag),
  };
}

/** `--name` turns it on and `--no-name` off. */
export function toggle(summary: string, initially = false): Parameter<boolean, boolean> {
  return {
    kind: "switch",
    summary,
    default: initially,
    shownDefault: initially ? "on" : "off",
    limits: "a switch",
    words: [],
    read: (given, flag) => readOrRefuse(flag, "alone", () => readSwitch(given)),
  };
}

/** Left undefined unless given, for a default that follows from other parameters. */
export function optional<Value extends ParameterValue, Given>(
  parameter: Parameter<Value, Given>,
  shownDefault: string,
): Parameter<Value | undefined, Given> {
  return { ...parameter, default: undefined, shownDefault };
}

/** Reads the given values, keyed by flag in any case, and fills in the defaults. */
export function readParameters<S extends Schema>(schema: S, given: object): ValuesOf<S> {
  const keys = Object.keys(schema);
  const read = new Map<string, ParameterValue>();
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    const key = matchName(name, keys);
    const parameter = key === undefined ? undefined : schema[key];
    if (key === undefined || !parameter) {
      throw new ParameterError(name, unknownName("parameter", name, keys.map(flagOf)));
    }
    if (read.has(key)) refuse(name, `${flagOf(key)} is given twice.`, "Keep one.");
    read.set(key, parameter.read(value, flagOf(key)));
  }
  const entries = keys.map((key) => [key, read.get(key) ?? schema[key]?.default]);
  return Object.fromEntries(entries) as ValuesOf<S>;
}
