import type { Cell } from "../cli/output.js";
import { total } from "../generators/core/lists.js";
import { VARIANTS } from "../generators/systolic/mesh-router/plan.js";
import {
  PAPER_SIZE,
  RANDOM_MEANS,
  randomTrials,
  TABLE_I,
} from "../testbench/systolic/mesh-paper.js";
import { namedPermutations } from "../testbench/systolic/mesh-patterns.js";
import { meshCounts } from "../testbench/systolic/mesh-router.model.js";
import type { Benchmark, Table } from "./benchmark.js";

const TRIALS = 30;

const mean = (values: readonly number[]): number => total(values) / values.length;

function particularPermutations(): Table {
  const patterns = namedPermutations(PAPER_SIZE);
  const shown = (iterations: number, steps: number, collides: boolean): string =>
    `${iterations} / ${steps}${collides ? ", collisions" : ""}`;
  const rows = Object.entries(TABLE_I).map(([name, published]) => {
    const { iterations, steps, collisions } = meshCounts(PAPER_SIZE, patterns[name] ?? []);
    return [name, shown(iterations, steps, collisions > 0), shown(...published)];
  });
  return {
    title: "Table I: iterations / steps at 256 × 256",
    rows: [["Permutation", "Model", "Paper"], ...rows],
  };
}

function randomPermutations(): Table {
  const rows = VARIANTS.map((variant): Cell[] => {
    const trials = randomTrials(variant, TRIALS);
    const counts = trials.map((trial) => trial.iterations);
    const average = mean(counts);
    const deviation = Math.sqrt(total(counts.map((n) => (n - average) ** 2)) / (TRIALS - 1));
    const paper = RANDOM_MEANS[variant];
    return [
      variant,
      average.toFixed(2),
      deviation.toFixed(2),
      paper.iterations.toFixed(2),
      `${(100 * (average / paper.iterations - 1)).toFixed(2)}%`,
      mean(trials.map((trial) => trial.steps)).toFixed(2),
      paper.steps?.toFixed(2) ?? "",
    ];
  });
  return {
    title: `Table III: means of ${TRIALS} random permutations at 256 × 256`,
    rows: [
      ["Variant", "Iterations", "Deviation", "Paper", "Difference", "Steps", "Paper"],
      ...rows,
    ],
  };
}

const benchmark: Benchmark = async () => [particularPermutations(), randomPermutations()];
export default benchmark;
