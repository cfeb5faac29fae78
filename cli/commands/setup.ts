import { ToolError } from "../../generators/core/errors.js";
import { toggle } from "../../generators/core/parameters.js";
import {
  installMissing,
  OPTIONAL_TOOLS,
  REQUIRED_TOOLS,
  SetupError,
} from "../../setup/system-tools.mjs";
import { defineCommand, EXIT } from "../command.js";
import { print, printJson, table } from "../output.js";

export default defineCommand({
  summary: "Install the missing system tools, saying what it runs",
  usage: "[--all]",
  targets: "none",
  options: {
    all: toggle("Also nextpnr, OpenSTA and a cell library, for synth's ice40 and asic figures"),
  },
  async run({ options, json }) {
    try {
      const tools = installMissing([...REQUIRED_TOOLS, ...(options.all ? OPTIONAL_TOOLS : [])]);
      await (json
        ? printJson({ tools })
        : print(table(tools.map(({ name, status }) => [name, status]))));
      return EXIT.good;
    } catch (error) {
      throw error instanceof SetupError ? new ToolError(error.message) : error;
    }
  },
});
