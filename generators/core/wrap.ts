import { cheapest } from "./lists.js";

export const COLUMNS = 100;
/** A line that is broken keeps at least this much, so that no break leaves a stub. */
const SHORTEST_LINE = 12;

/** A space at which a line may break. */
interface Gap {
  readonly at: number;
  /** The brackets that are open there. */
  readonly depth: number;
  readonly before: string;
  readonly after: string;
  /** The characters that follow it. */
  readonly rest: number;
}

/** What a break costs, given the room on a line after the first. */
type Cost = (gap: Gap, room: number) => number;

/** Breaks `text` at its cheapest spaces. `first` and `next` start the first and the later lines. */
function wrap(text: string, first: string, next: string, cost: Cost): string[] {
  const lines: string[] = [];
  let [prefix, start, depth] = [first, 0, 0];
  while (prefix.length + text.length - start > COLUMNS) {
    const gaps = gapsFrom(text, start, depth, COLUMNS - prefix.length);
    if (gaps.length === 0) break;
    const gap = cheapest(gaps.reverse(), (each) => cost(each, COLUMNS - next.length));
    lines.push(prefix + text.slice(start, gap.at));
    [prefix, start, depth] = [next, text.length - gap.rest, gap.depth];
  }
  return [...lines, prefix + text.slice(start)];
}

/** The gaps within `room`, or else the first one beyond it. */
function gapsFrom(text: string, start: number, depthAtStart: number, room: number): Gap[] {
  const gaps: Gap[] = [];
  const words = /(\S+) +(?=\S)/y;
  words.lastIndex = start;
  let depth = depthAtStart;
  for (let word = words.exec(text); word?.[1]; word = words.exec(text)) {
    const at = word.index + word[1].length;
    if (at - start > room && gaps.length > 0) break;
    depth += word[1].replace(/[^([{]/g, "").length - word[1].replace(/[^)\]}]/g, "").length;
    if (at - start < SHORTEST_LINE) continue;
    const [before, rest] = [text.slice(start, at), text.length - words.lastIndex];
    gaps.push({ at, depth, before, after: text.slice(words.lastIndex, words.lastIndex + 4), rest });
  }
  return gaps;
}

/** Operators that start a line, from the loosest. */
const OPERATORS = [/^: /, /^\? /, /^\|\| /, /^&& /, /^[|^] /, /^& /, /^[=!]= /, /^[-+] /];
const STATEMENT_HEAD = /^(always @|(else )?if ).*\)$|^(?!localparam)[^=]* <?=$/;

const codeCost: Cost = ({ depth, before, after, rest }, room) => {
  if (depth === 0 && rest <= room && STATEMENT_HEAD.test(before) && after !== "begi")
    return before.endsWith("=") ? -1 : -2;
  if (before.endsWith(",")) return 10 * depth;
  const rank = OPERATORS.findIndex((operator) => operator.test(after));
  return 10 * depth + (rank < 0 ? 1000 : rank + 1);
};

/** A statement, broken as far outside its brackets as can be. */
export function wrapCode(code: string, indent: string): string[] {
  return wrap(code, indent, `${indent}    `, codeCost);
}

/** A comment's text, in lines of like length that keep sentences, formulas and flags whole. */
export function wrapComment(text: string, indent: string): string[] {
  const prefix = `${indent}// `;
  return wrap(text, prefix, prefix, ({ depth, before, after, rest }, room) => {
    const lines = Math.ceil((before.length + 1 + rest) / room);
    const unevenness = Math.abs(before.length - (before.length + rest) / lines);
    const extraLine = rest > room * (lines - 1) ? 100 : 0;
    if (/\.$/.test(before) || after.startsWith("--")) return extraLine + unevenness / 4;
    const isFormula =
      depth > 0 || /(^| )([-+*/=x]|--\S+)$/.test(before) || /^[-+*/=x] /.test(after);
    return extraLine + unevenness + (isFormula ? 90 : /[,;:]$/.test(before) ? 10 : 25);
  });
}
