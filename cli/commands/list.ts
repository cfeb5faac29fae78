import { blocks } from "../../generators/catalogue.js";
import type { Block } from "../../generators/core/block.js";
import { flagOf } from "../../generators/core/parameters.js";
import { schemaOf } from "../../generators/design.js";
import { defineCommand, EXIT } from "../command.js";
import { print, printJson, table } from "../output.js";

function describe(block: Block): object {
  const parameters = Object.entries(schemaOf(block)).map(
    ([key, { summary, limits, shownDefault }]) => ({
      name: flagOf(key),
      summary,
      limits,
      default: shownDefault,
    }),
  );
  return { name: block.name, summary: block.summary, kind: block.kind, parameters };
}

export default defineCommand({
  summary: "List the blocks",
  usage: "[--json]",
  targets: "none",
  options: {},
  async run({ json }) {
    await (json
      ? printJson(blocks.map(describe))
      : print(table(blocks.map((block) => [block.name, block.summary]))));
    return EXIT.good;
  },
});
