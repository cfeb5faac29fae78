import { existsSync } from "node:fs";
import { UsageError } from "../../generators/core/errors.js";
import { resolveSources } from "../../library/target.js";
import { verifyDesigns } from "../../library/verify.js";
import { type Shard, verifyParameters } from "../../library/verify-options.js";
import { defineCommand, EXIT } from "../command.js";
import { outputFile, text, waveOption } from "../options.js";
import { print, printJson, writeWhole } from "../output.js";
import { withProgress } from "../progress.js";
import { closingTable, junitXml, verdictDetails, verdictLine } from "../verdicts.js";

const DEFAULT_TARGET = "designs";

function readShard(given: string): Shard {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(given) ?? [];
  return { index: Number(index), count: Number(count) };
}

export default defineCommand({
  summary: "Co-simulate designs against their golden models",
  usage: "[TARGET...]",
  targets: "any",
  options: {
    ...verifyParameters,
    wave: waveOption,
    junit: outputFile("Write a JUnit report"),
    shard: text("I/N", "Do part I of N, counted from 1"),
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
    const shard = options.shard === undefined ? undefined : readShard(options.shard);
    const report = await withProgress((display) =>
      verifyDesigns(designs, { ...options, shard, onProgress: display.update }, (verdict) =>
        display.finish(verdict.name, verdictLine(verdict)),
      ),
    );
    for (const details of report.designs.map(verdictDetails))
      if (details) console.error(`\n${details}`);
    if (options.junit) writeWhole(options.junit, junitXml(report));
    await (json ? printJson(report) : print(`\n${closingTable(report)}`));
    if (report.passed) return EXIT.good;
    return report.designs.some((design) => design.status === "failed") ? EXIT.hardware : EXIT.tool;
  },
});
