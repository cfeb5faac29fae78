import { closest, distance } from "fastest-levenshtein";
import { quoted } from "./errors.js";

const MOST_LISTED = 32;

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

/** The known name that was likely meant, if one is near. */
export function nearName(name: string, known: readonly string[]): string | undefined {
  const given = foldName(name.slice(0, 100));
  const nearest = closest(name.slice(0, 100).toLowerCase(), known);
  const meant = foldName(nearest);
  const edits = distance(given, meant);
  // Beyond a slip of the hand, a word that starts differently is another word.
  const isAlike = edits <= 2 || given[0] === meant[0];
  if (meant.includes(given) || (isAlike && 2 * edits <= Math.max(given.length, meant.length)))
    return nearest;
  const longer = known.filter((word) => given.length > 2 && foldName(word).includes(given));
  return longer.length === 1 ? longer[0] : undefined;
}

/** Suggests a near name; or, where none is near, lists them all. */
export function hint(kind: string, name: string, known: readonly string[]): string {
  const near = nearName(name, known);
  if (near !== undefined) return `Did you mean ${near}?`;
  return `The ${kind}s: ${known.slice(0, MOST_LISTED).join(", ")}${known.length > MOST_LISTED ? ", ..." : "."}`;
}

export function unknownName(kind: string, name: string, known: readonly string[]): string {
  return `unknown ${kind} ${quoted(name)}. ${hint(kind, name, known)}`;
}
