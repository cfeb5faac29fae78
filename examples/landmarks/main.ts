// The simulated `asn` learns to find a goal by four landmarks. Usage: main.js [FILE.svg]

import { writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { indices } from "../../generators/core/lists.js";
import { makeFolder } from "../../verilator-harness/scratch.js";
import { meanSteps, runTrials, type Trial } from "./experiment.js";
import { drawTrials } from "./figure.js";

const SEEDS = indices(10).map((index) => index + 1);

function report(label: string, trials: readonly Trial[]): void {
  const before = meanSteps(trials.flatMap((trial) => trial.before));
  const after = meanSteps(trials.flatMap((trial) => trial.after));
  const cells = [before.toFixed(1), after.toFixed(1), (after / before).toFixed(2)];
  console.log(label.padEnd(4) + cells.map((cell) => cell.padStart(11)).join(""));
}

try {
  const file = process.argv[2] ?? "out/landmarks.svg";
  makeFolder(dirname(file));
  console.log("Mean steps to the goal\nseed  untrained    trained      ratio");
  const trials = await runTrials(SEEDS, (trial) => report(String(trial.seed), [trial]));
  report("all", trials);
  writeFileSync(file, drawTrials(trials));
  console.log(`Wrote ${file}`);
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
