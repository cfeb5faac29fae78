import { blocks } from "../generators/catalogue.js";
import type { Block } from "../generators/core/block.js";
import { flagOf, type Parameter } from "../generators/core/parameters.js";
import { schemaOf } from "../generators/design.js";

function property({ kind, summary, limits, shownDefault, words }: Parameter): object {
  const description = `${summary}. ${kind === "switch" ? "" : `Values: ${limits}. `}Default: ${shownDefault}.`;
  if (kind === "switch") return { description, type: "boolean" };
  if (kind === "choice" && words.length > 0) return { description, enum: words };
  // A number may be an expression, which is text.
  return { description, type: ["integer", "string"], ...(words.length > 0 && { examples: words }) };
}

function blockRule(block: Block): object {
  const parameters = Object.entries(schemaOf(block)).map(([key, parameter]) => [
    flagOf(key),
    property(parameter),
  ]);
  return {
    description: block.summary,
    properties: { block: { const: block.name }, ...Object.fromEntries(parameters) },
    additionalProperties: false,
  };
}

/** The JSON Schema of design files, one block a line. */
export function designSchema(): string {
  const design = {
    type: "object",
    required: ["block"],
    properties: { block: { enum: blocks.map((block) => block.name) } },
    oneOf: "RULES",
  };
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Gatewright design file",
    type: "object",
    required: ["designs"],
    additionalProperties: false,
    properties: {
      $schema: { type: "string" },
      version: { const: 1 },
      designs: {
        description: "Designs, by the name of their top module.",
        type: "object",
        propertyNames: { pattern: "^[A-Za-z_][A-Za-z0-9_]*$" },
        additionalProperties: design,
      },
    },
  };
  const rules = blocks.map((block) => `          ${JSON.stringify(blockRule(block))}`).join(",\n");
  return `${JSON.stringify(schema, undefined, 2).replace('"RULES"', () => `[\n${rules}\n        ]`)}\n`;
}
