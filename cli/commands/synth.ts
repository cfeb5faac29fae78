import { at } from "../../generators/core/lists.js";
import {
  type SynthReport,
  synthesizeDesign,
  technologyParameters,
} from "../../library/synthesize.js";
import { resolveOne } from "../../library/target.js";
import { defineCommand, EXIT } from "../command.js";
import { figureName } from "../figures.js";
import { libertyOption, text } from "../options.js";
import { print, printJson, table } from "../output.js";
import { withProgress } from "../progress.js";

function describe({
  name,
  block,
  target,
  figures,
  facts,
  cells,
  tools,
  notes,
  folder,
}: SynthReport): string {
  const measured = Object.entries({
    ...figures,
    ...("latency" in facts && { latency: Number(facts.latency) }),
  });
  const about = [
    [
      "  cells",
      Object.entries(cells)
        .map(([type, count]) => `${count} ${type}`)
        .join(", "),
    ],
    ...tools.map((tool) => ["  tool", tool]),
    ["  kept", `${folder}: the script synth.ys, yosys.log and netlist.v`],
    ...notes.map((note) => ["  note", note]),
  ];
  return [
    `${name} (${block}) on ${target}`,
    table(measured.map(([figure, value]) => [`  ${figureName(figure)}`, value])),
    "",
    table(about),
  ].join("\n");
}

export default defineCommand({
  summary: "Area and speed, from Yosys and the other open tools",
  usage: "TARGET [--target xilinx|ice40|ecp5|asic]",
  targets: "one",
  options: {
    ...technologyParameters,
    liberty: libertyOption,
    out: text("DIR", "Keep the scripts, logs and netlist in DIR/NAME-TARGET/ (default: synth-out)"),
  },
  async run({ targets, options, json }) {
    const sources = await resolveOne(at(targets, 0));
    const report = await withProgress(
      (display) => {
        display.update(sources.manifest.name, "synthesizing");
        return synthesizeDesign(sources, { ...options, out: options.out ?? "synth-out" });
      },
      { quiet: true },
    );
    await (json ? printJson(report) : print(describe(report)));
    return EXIT.good;
  },
});
