import type { Block } from "../generators/core/block.js";
import { flagOf, type Schema } from "../generators/core/parameters.js";
import { schemaOf } from "../generators/design.js";
import { optionsOf } from "./arguments.js";
import type { Command } from "./command.js";
import { table } from "./output.js";

function flagList(schema: Schema): string {
  const rows = Object.entries(schema).flatMap(([key, parameter]) => {
    const isSwitch = parameter.kind === "switch";
    const flag = `  --${isSwitch && parameter.default ? "no-" : ""}${flagOf(key)}`;
    if (isSwitch)
      return [[flag, parameter.default ? `Turns off: ${parameter.summary}` : parameter.summary]];
    if (!parameter.shownDefault) return [[`${flag} ${parameter.limits}`, parameter.summary]];
    return [
      [flag, parameter.summary],
      ["", `  ${parameter.limits}; default: ${parameter.shownDefault}`],
    ];
  });
  return table(rows);
}

const TARGETS =
  "A TARGET is a block with its parameters as flags, a design file, or a generated folder.";

export function commandHelp(name: string, command: Command, block: Block | undefined): string {
  const parts = [
    `Usage: gatewright ${name} ${command.usage}`,
    `${command.summary}.`,
    `Options:\n${flagList(optionsOf(command))}`,
  ];
  if (block) parts.push(`${block.name}: ${block.summary}.\n${flagList(schemaOf(block))}`);
  else if (command.targets !== "none")
    parts.push(`${TARGETS}\n\`gatewright ${name} BLOCK --help\` gives a block's parameters.`);
  return parts.join("\n\n");
}

export function mainHelp(commands: ReadonlyMap<string, Command>): string {
  return [
    "Usage: gatewright COMMAND [TARGET] [flags]",
    "Generates Verilog, co-simulates it against a golden model, and hands it to Yosys.",
    table([...commands].map(([name, command]) => [`  ${name}`, command.summary])),
    `${TARGETS}\n\`gatewright COMMAND --help\` says more.`,
  ].join("\n\n");
}
