import { UsageError } from "../../generators/core/errors.js";
import { at } from "../../generators/core/lists.js";
import { readRecords, toJson } from "../../library/records.js";
import { runRecords } from "../../library/run.js";
import { resolveOne } from "../../library/target.js";
import { simulatorParameter } from "../../library/verify-options.js";
import { defineCommand, EXIT } from "../command.js";
import { text, waveOption } from "../options.js";
import { print } from "../output.js";
import { withProgress } from "../progress.js";

export default defineCommand({
  summary: "Pass your records through the simulated Verilog",
  usage: "TARGET --data FILE",
  targets: "one",
  options: {
    data: text("FILE", "Records, as JSON Lines or one JSON array; - is standard input"),
    simulator: simulatorParameter,
    wave: waveOption,
  },
  async run({ targets, options, json }) {
    if (options.data === undefined)
      throw new UsageError("run needs records. Use --data FILE, or --data - for standard input.");
    const sources = await resolveOne(at(targets, 0));
    const records = await readRecords(options.data);
    const held: string[] = [];
    await withProgress(
      (display) =>
        runRecords(
          sources,
          records,
          { ...options, onProgress: display.update },
          async (results) => {
            if (results.length === 0) return;
            const lines = results.map((result) => toJson(result));
            display.finish(sources.manifest.name);
            // Under --json a failure must not leave half an array.
            if (json) held.push(lines.join(",\n"));
            else await print(lines.join("\n"));
          },
        ),
      { quiet: true },
    );
    if (json) await print(`[\n${held.join(",\n")}\n]`);
    return EXIT.good;
  },
});
