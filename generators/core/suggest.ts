import { closest } from "fastest-levenshtein";
import { quoted } from "./errors.js";

/** `wordWidth`, `word_width` and `Word-Width` are one name. */
export function foldName(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, "");
}

/** The known name that `name` spells, in any case. */
export function matchName<Name extends string>(
  name: string,
  known: readonly Name[],
): Name | undefined {
  const folded = foldName(name);
  return known.find((candidate) => foldName(candidate) === folded);
}

export function nearestName(name: string, known: readonly string[]): string {
  return closest(name.slice(0, 100).toLowerCase(), known);
}

export function unknownName(kind: string, name: string, known: readonly string[]): string {
  return `unknown ${kind} ${quoted(name)}. Did you mean ${nearestName(name, known)}?`;
}
