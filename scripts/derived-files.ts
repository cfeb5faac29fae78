import { existsSync, readFileSync } from "node:fs";
import { blocks } from "../generators/catalogue.js";
import { markdownTable } from "../generators/core/markdown.js";
import { flagOf, type Schema } from "../generators/core/parameters.js";
import { packagePath } from "../generators/core/templates.js";
import { designSchema } from "./design-schema.js";

function parameterTable(schema: Schema): string {
  const rows = Object.entries(schema).map(([key, { summary, limits, shownDefault }]) => [
    `\`--${flagOf(key)}\``,
    summary,
    limits,
    shownDefault,
  ]);
  return markdownTable([["Parameter", "Meaning", "Values", "Default"], ...rows]);
}

function blockTable(): string {
  const rows = blocks.map(({ name, summary }) => [
    `[\`${name}\`](docs/blocks/${name}.md)`,
    summary,
  ]);
  return markdownTable([["Block", "What it is"], ...rows]);
}

/** A page with the text between `<!-- NAME -->` and `<!-- /NAME -->` replaced. */
function withSection(path: string, name: string, content: string): [string, string] {
  const page = existsSync(packagePath(path)) ? readFileSync(packagePath(path), "utf8") : "";
  const section = new RegExp(`(<!-- ${name} -->\n)[\\s\\S]*?(<!-- /${name} -->)`);
  if (!section.test(page)) throw new Error(`${path} lacks <!-- ${name} --> and <!-- /${name} -->`);
  return [
    path,
    page.replace(section, (_, open: string, close: string) => `${open}${content}\n${close}`),
  ];
}

/** The committed text that follows from the blocks' schemas, by path, as it should now read. */
export function derivedFiles(): Map<string, string> {
  return new Map([
    ["design.schema.json", designSchema()],
    withSection("README.md", "blocks", blockTable()),
    ...blocks.map((block) =>
      withSection(`docs/blocks/${block.name}.md`, "parameters", parameterTable(block.parameters)),
    ),
  ]);
}
