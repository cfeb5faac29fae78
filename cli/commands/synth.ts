import { at } from "../../generators/core/lists.js";
import { choice } from "../../generators/core/parameters.js";
import { synthesizeDesign } from "../../library/synthesize.js";
import { resolveOne } from "../../library/target.js";
import { defineCommand, EXIT } from "../command.js";
import { print, printJson, table } from "../output.js";

export default defineCommand({
  summary: "Area and speed, from Yosys and the other open tools",
  usage: "TARGET [--target xilinx|ecp5]",
  targets: "one",
  options: { target: choice("The technology", ["xilinx", "ecp5"]) },
  async run({ targets, options, json }) {
    const report = await synthesizeDesign(await resolveOne(at(targets, 0)), options);
    await (json ? printJson(report) : print(table(Object.entries(report.figures))));
    return EXIT.good;
  },
});
