import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  visit,
  type YAMLError,
} from "yaml";
import { inContext, ParameterError, quoted, UsageError } from "../generators/core/errors.js";
import { foldName, matchName, unknownName } from "../generators/core/suggest.js";
import type { DesignRequest } from "../generators/design.js";
import { readText } from "./text.js";

const FORMAT = "1";
const MOST_BYTES = 2 ** 20;
const MOST_DESIGNS = 1000;
/** Aliases followed, in the whole file. A bomb reaches this at once. */
const MOST_ALIASES = 20_000;
const TOP_KEYS = ["version", "designs", "$schema"] as const;
const C_COMMENT = /^[ \t]*\/[/*]/;
const USE_HASH = "a comment starts with #, in JSON files too.";

export interface LocatedRequest extends DesignRequest {
  /** Where an error about this design lies, as `file:line`. */
  locate?(error: UsageError): string;
}

interface Entry {
  readonly key: string;
  readonly line: number;
  readonly value: Node | undefined;
}

export async function readDesignFile(path: string): Promise<LocatedRequest[]> {
  return new DesignFile(path, await readText(path, MOST_BYTES)).requests();
}

/** The parser's own words, unless the text from the start of its line shows a plainer cause. */
function explain(problem: YAMLError, fromLine: string): string {
  if (problem.code === "MULTIPLE_DOCS") return "a second YAML document starts here; keep one.";
  if (C_COMMENT.test(fromLine)) return USE_HASH;
  if (fromLine.startsWith("```")) return "this line is a Markdown fence; delete it.";
  return problem.message;
}

class DesignFile {
  private readonly lines = new LineCounter();
  private readonly aliases = new Map<Node, Node | undefined>();
  private aliasesFollowed = 0;
  private readonly root: Node | undefined;

  constructor(
    private readonly path: string,
    text: string,
  ) {
    // Every scalar stays text, so no number passes through a double.
    const document = parseDocument(text, {
      schema: "failsafe",
      lineCounter: this.lines,
      uniqueKeys: false,
      prettyErrors: false,
    });
    const problem = document.errors[0] ?? document.warnings[0];
    if (problem) {
      const { line } = this.lines.linePos(problem.pos[0]);
      this.fail(line, explain(problem, text.slice(this.lines.lineStarts[line - 1])));
    }
    const anchors = new Map<string, Node>();
    visit(document, {
      Node: (_, node) => {
        if (isAlias(node)) this.aliases.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node);
      },
    });
    this.root = document.contents ?? undefined;
  }

  requests(): LocatedRequest[] {
    const top = new Map<string, Entry>();
    for (const entry of this.entries({ key: "the file", line: 1, value: this.root })) {
      const key = matchName(entry.key, TOP_KEYS);
      if (!key) this.fail(entry.line, unknownName("key", entry.key, TOP_KEYS.slice(0, 2)));
      top.set(key, entry);
    }
    const version = top.get("version");
    if (version && this.scalar(version) !== FORMAT) {
      this.fail(
        version.line,
        `version ${quoted(this.scalar(version))} is unknown; this release reads version ${FORMAT}.`,
      );
    }
    const designs = top.get("designs") ?? this.fail(1, "there is no `designs:` key.");
    const entries = this.entries(designs, (name) => name.toLowerCase());
    if (entries.length === 0 || entries.length > MOST_DESIGNS) {
      this.fail(
        designs.line,
        `designs has ${entries.length} entries; it must have 1 to ${MOST_DESIGNS}.`,
      );
    }
    return entries.map((design) => this.request(design));
  }

  private request(design: Entry): LocatedRequest {
    const entries = this.entries(design);
    const block = entries.find((entry) => foldName(entry.key) === "block");
    if (!block) this.fail(design.line, `${design.key} has no \`block:\` key.`);
    const lineOf = (error: UsageError): number | undefined =>
      error instanceof ParameterError
        ? entries.find((entry) => foldName(entry.key) === foldName(error.parameter))?.line
        : undefined;
    return {
      name: design.key,
      block: this.scalar(block),
      params: Object.fromEntries(
        entries.filter((entry) => entry !== block).map((entry) => [entry.key, this.scalar(entry)]),
      ),
      locate: (error) => `${this.path}:${lineOf(error) ?? design.line}`,
    };
  }

  /** A mapping's entries, with those that `<<` merges in. Keys that fold alike are duplicates. */
  private entries(parent: Entry, fold = foldName, depth = 0): Entry[] {
    if (!isMap(parent.value))
      this.fail(parent.line, `${parent.key} must be a mapping of keys to values.`);
    if (depth > 16) this.fail(parent.line, "merges are nested over 16 deep.");
    const own = new Map<string, Entry>();
    for (const pair of parent.value.items) {
      const line = this.lines.linePos((pair.key as Node | null)?.range?.[0] ?? 0).line;
      if (!isScalar(pair.key)) this.fail(line, "a key must be a plain name.");
      const key = String(pair.key.value).trim();
      if (C_COMMENT.test(key)) this.fail(line, USE_HASH);
      const earlier = own.get(fold(key));
      if (earlier)
        this.fail(line, `duplicate key ${quoted(key)}; it is also on line ${earlier.line}.`);
      own.set(fold(key), { key, line, value: this.follow(pair.value, line) });
    }
    const merge = own.get("<<");
    own.delete("<<");
    if (merge) {
      for (const source of isSeq(merge.value) ? merge.value.items : [merge.value]) {
        for (const entry of this.entries(
          { ...merge, value: this.follow(source, merge.line) },
          fold,
          depth + 1,
        )) {
          if (!own.has(fold(entry.key))) own.set(fold(entry.key), entry);
        }
      }
    }
    return [...own.values()];
  }

  private follow(value: unknown, line: number): Node | undefined {
    if (!isAlias(value)) return (value ?? undefined) as Node | undefined;
    if (++this.aliasesFollowed > MOST_ALIASES)
      this.fail(line, `aliases expand over ${MOST_ALIASES} times.`);
    return (
      this.aliases.get(value) ??
      this.fail(line, `no anchor ${quoted(value.source)} comes before this alias.`)
    );
  }

  private scalar({ key, line, value }: Entry): string {
    const text = isScalar(value) ? String(value.value ?? "").trim() : undefined;
    if (!text)
      this.fail(
        line,
        `${quoted(key)} must have one value${isMap(value) || isSeq(value) ? ", not a list or a mapping" : ""}.`,
      );
    return text;
  }

  private fail(line: number, message: string): never {
    return inContext(`${this.path}:${line}`, () => {
      throw new UsageError(message);
    });
  }
}
