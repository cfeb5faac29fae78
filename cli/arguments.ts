import { parseArgs } from "node:util";
import { blockNames, blocks, findBlock } from "../generators/catalogue.js";
import type { Block } from "../generators/core/block.js";
import { UsageError } from "../generators/core/errors.js";
import { flagOf, readParameters, type Schema, toggle } from "../generators/core/parameters.js";
import { foldName, matchName, unknownName } from "../generators/core/suggest.js";
import { schemaOf } from "../generators/design.js";
import { type LooseTarget, resolveRequests } from "../library/target.js";
import type { Command, Invocation } from "./command.js";
import { text } from "./options.js";

const EVERY_COMMAND = { json: toggle("Print one JSON value"), help: toggle("Show this help") };
const NAME = { name: text("NAME", "The top module's name, or the design to pick from a file") };

export function optionsOf(command: Command): Schema {
  return { ...command.options, ...(command.targets === "none" ? {} : NAME), ...EVERY_COMMAND };
}

interface Flag {
  readonly name: string;
  /** As typed, with its dashes. */
  readonly rawName: string;
  readonly value: string | undefined;
}

export interface Arguments {
  readonly flags: readonly Flag[];
  readonly positionals: readonly string[];
  /** The block that the target names, if it does. */
  readonly block: Block | undefined;
  readonly wantsHelp: boolean;
}

/** Tells flags from targets. The block is not yet known, so any block's switch counts as one. */
export function splitArguments(command: Command, words: readonly string[]): Arguments {
  const switches = new Set(
    [optionsOf(command), ...blocks.map(schemaOf)]
      .flatMap((schema) => Object.entries(schema))
      .filter(([, parameter]) => parameter.kind === "switch")
      .flatMap(([key]) => [foldName(key), `no${foldName(key)}`]),
  );
  const takesValue = (word: string, index: number): boolean => {
    const next = words[index + 1];
    if (!word.startsWith("--") || next === undefined || next.startsWith("--")) return false;
    return !switches.has(foldName(word)) || /^(true|false)(,(true|false))?$/i.test(next);
  };
  const joined: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? "";
    joined.push(
      word !== "--" && !word.includes("=") && takesValue(word, index)
        ? `${word}=${words[++index]}`
        : word,
    );
  }
  const { tokens, positionals } = parseArgs({
    args: joined,
    strict: false,
    tokens: true,
    options: { help: { type: "boolean", short: "h" } },
  });
  const flags = tokens.filter((token) => token.kind === "option");
  const name =
    positionals.length === 0
      ? command.defaultBlock
      : positionals.find((word) => matchName(word, blockNames));
  return {
    flags,
    positionals,
    block: name === undefined ? undefined : findBlock(name),
    wantsHelp: flags.some((flag) => flag.name === "help"),
  };
}

export async function readInvocation(
  name: string,
  command: Command,
  { flags, positionals, block }: Arguments,
): Promise<Invocation<Schema>> {
  const most = { none: 0, one: 1, any: block ? 1 : Number.POSITIVE_INFINITY }[command.targets];
  const paths = block ? [] : positionals;
  // A misspelt block makes all its flags unknown, and is the better thing to report.
  if (most > 0 && paths[0] && paths[0] !== "-" && flags.length > 0)
    await resolveRequests({ path: paths[0] });
  const schemas = { options: optionsOf(command), params: block ? schemaOf(block) : {} };
  const given = { options: new Map<string, unknown>(), params: new Map<string, unknown>() };
  for (const flag of flags) {
    const { group, key, value } = placeFlag(flag, schemas, paths.length > 0);
    if (given[group].has(key)) throw new UsageError(`--${flagOf(key)} is given twice. Keep one.`);
    given[group].set(key, value);
  }
  if (positionals.length > most) {
    throw new UsageError(
      `unexpected ${JSON.stringify(positionals[most])}. Put a value that has spaces in quotes.\nUsage: gatewright ${name} ${command.usage}`,
    );
  }
  const options = readParameters(schemas.options, Object.fromEntries(given.options));
  const designName = typeof options.name === "string" ? options.name : undefined;
  const targets: LooseTarget[] = block
    ? [{ block: block.name, name: designName, params: Object.fromEntries(given.params) }]
    : paths.map((path) => ({ path, name: designName }));
  if (command.targets === "one" && targets.length === 0) {
    throw new UsageError(
      `${name} needs a target: a block (see \`gatewright list\`), a design file or a generated folder.`,
    );
  }
  return { options, targets, json: options.json === true };
}

type Group = "options" | "params";

function placeFlag(
  flag: Flag,
  schemas: Record<Group, Schema>,
  hasPath: boolean,
): { group: Group; key: string; value: unknown } {
  for (const group of ["options", "params"] as const) {
    for (const [key, parameter] of Object.entries(schemas[group])) {
      const isSwitch = parameter.kind === "switch";
      if (isSwitch && flag.value === undefined && foldName(flag.name) === `no${foldName(key)}`)
        return { group, key, value: false };
      if (foldName(flag.name) !== foldName(key)) continue;
      if (flag.value === undefined && !isSwitch)
        throw new UsageError(`--${flagOf(key)} needs a value: ${parameter.limits}.`);
      return { group, key, value: flag.value ?? true };
    }
  }
  if (hasPath && blocks.some((block) => matchName(flag.name, Object.keys(schemaOf(block))))) {
    throw new UsageError(
      `--${flag.name} goes with a block's name. A design file or a folder sets its own parameters.`,
    );
  }
  const known = Object.keys({ ...schemas.options, ...schemas.params }).map(
    (key) => `--${flagOf(key)}`,
  );
  throw new UsageError(unknownName("flag", flag.rawName, known));
}
