import { at } from "../../generators/core/lists.js";
import { markdownTable } from "../../generators/core/markdown.js";
import { flagOf } from "../../generators/core/parameters.js";
import type { RenderedModule } from "../../generators/core/render.js";
import { fillTemplate } from "../../generators/core/templates.js";
import { type Design, schemaOf } from "../../generators/design.js";

const COMMON_PINS: Record<string, string> = {
  clk: "clock, rising edge",
  rst: "synchronous reset, active high",
  rst_n: "asynchronous reset, active low",
  in_valid: "the inputs hold an operation",
  out_valid: "the outputs hold a result",
};

/** The module tree. A module is described, and its children shown, only where it first appears. */
function hierarchy(module: RenderedModule, depth: number, seen: Set<RenderedModule>): object[] {
  const isNew = !seen.has(module);
  seen.add(module);
  const summary = isNew && depth > 0 ? module.summary.replace(/[*_<[\]]/g, "\\$&") : "";
  const below = isNew ? module.children.flatMap((child) => hierarchy(child, depth + 1, seen)) : [];
  return [{ indent: "  ".repeat(depth), name: module.name, summary }, ...below];
}

export function datasheet(design: Design, testbench: string): string {
  const { name, params, facts } = design.manifest;
  const parameters = Object.entries(schemaOf(design.block)).map(([key, parameter]) => {
    const flag = flagOf(key);
    return [`\`${flag}\``, String(params[flag] ?? parameter.shownDefault), parameter.summary];
  });
  const pins = design.ports.map((port) => [
    `\`${port.name}\``,
    port.direction,
    port.width,
    (port.summary ?? COMMON_PINS[port.name])?.replace(/[*<]/g, "\\$&"),
  ]);
  const figures = Object.entries(facts).map(([fact, value]) => [
    `\`${fact}\``,
    typeof value === "boolean" ? String(value) : value,
  ]);
  return fillTemplate("folder/datasheet", {
    name,
    block: design.block.name,
    purpose: design.block.summary,
    summary: design.summary,
    notes: design.notes,
    parameters: markdownTable([["Parameter", "Value", "Meaning"], ...parameters]),
    facts: figures.length > 0 && markdownTable([["Fact", "Value"], ...figures]),
    pins: markdownTable([["Pin", "Direction", "Bits", "Carries"], ...pins]),
    hierarchy: hierarchy(at(design.modules, -1), 0, new Set()),
    testbench,
    command: design.command + (testbench ? "" : " --no-tb"),
  });
}
