import { existsSync } from "node:fs";
import { UsageError } from "../../generators/core/errors.js";
import { integer, optional } from "../../generators/core/parameters.js";
import { resolveSources } from "../../library/target.js";
import { verifyDesigns } from "../../library/verify.js";
import { defineCommand, EXIT } from "../command.js";
import { jobsOption, simulatorOption, waveOption } from "../options.js";
import { print, printJson } from "../output.js";
import { withProgress } from "../progress.js";
import { closingTable, verdictDetails, verdictLine } from "../verdicts.js";

const DEFAULT_TARGET = "designs";

export default defineCommand({
  summary: "Co-simulate designs against their golden models",
  usage: "[TARGET...]",
  targets: "any",
  options: {
    seed: integer({
      summary: "Seeds the stimulus, the stalls and the initial state",
      default: 1,
      min: 0,
      max: 2 ** 32 - 1,
    }),
    cases: optional(
      integer({ summary: "Random cases, beside the corner cases", default: 1, min: 1, max: 1e12 }),
      "the block's own",
    ),
    simulator: simulatorOption,
    wave: waveOption,
    jobs: jobsOption,
  },
  async run({ targets, options, json }) {
    if (targets.length === 0 && !existsSync(DEFAULT_TARGET)) {
      throw new UsageError(
        `verify needs a target, or a folder ${DEFAULT_TARGET}/ of design files.`,
      );
    }
    const designs = (
      await Promise.all(
        (targets.length > 0 ? targets : [{ path: DEFAULT_TARGET }]).map(resolveSources),
      )
    ).flat();
    const report = await withProgress((display) =>
      verifyDesigns(designs, { ...options, onProgress: display.update }, (verdict) =>
        display.finish(verdict.name, verdictLine(verdict)),
      ),
    );
    for (const details of report.designs.map(verdictDetails))
      if (details) console.error(`\n${details}`);
    await (json ? printJson(report) : print(`\n${closingTable(report)}`));
    if (report.passed) return EXIT.good;
    return report.designs.some((design) => design.status === "failed") ? EXIT.hardware : EXIT.tool;
  },
});
