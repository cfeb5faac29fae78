import { at, indices } from "../../generators/core/lists.js";
import { fillTemplate } from "../../generators/core/templates.js";
import { meanSteps, type Path, type Trial } from "./experiment.js";
import { GOAL, GOAL_RADIUS, LANDMARKS, MOST_STEPS, type Point, SIDE } from "./world.js";

/** Each panel's side, in pixels. */
const PANEL = 280;
const SCALE = PANEL / SIDE;
const COLOURS = ["0072b2", "d55e00", "009e73", "cc79a7", "e69f00", "56b4e9", "7b52ab", "666666"];

interface Pixel {
  readonly x: number;
  readonly y: number;
}

const onMap = ([east, north]: Point): Pixel => ({ x: east * SCALE, y: PANEL - north * SCALE });
const polyline = (pixels: readonly Pixel[]): string =>
  pixels.map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`).join(" ");

function map(title: string, left: number, paths: readonly Path[]): object {
  return {
    title: `${title}: ${Math.round(meanSteps(paths))} steps a walk`,
    left,
    paths: paths.map((path, index) => ({
      colour: at(COLOURS, index % COLOURS.length),
      start: onMap(at(path, 0)),
      points: polyline(path.map(onMap)),
    })),
  };
}

/** The first trial's paths before and after training, and the learning curves of all. */
export function drawTrials(trials: readonly Trial[]): string {
  const first = at(trials, 0);
  const walks = first.training.length;
  const across = (walk: number): number => Math.round((walk / (walks - 1)) * PANEL);
  const up = (steps: number): number => Math.round(PANEL * (1 - steps / MOST_STEPS));
  const curve = (some: readonly Trial[]): string =>
    polyline(
      indices(walks).map((walk) => ({
        x: across(walk),
        y: up(meanSteps(some.map((trial) => at(trial.training, walk)))),
      })),
    );
  return fillTemplate("../examples/landmarks/figure", {
    panel: PANEL,
    seed: first.seed,
    seeds: trials.length,
    mostSteps: MOST_STEPS,
    goal: { ...onMap(GOAL), radius: GOAL_RADIUS * SCALE },
    landmarks: LANDMARKS.map(onMap),
    maps: [map("Untrained", 20, first.before), map("Trained", 330, first.after)],
    curves: trials.map((trial) => curve([trial])),
    meanCurve: curve(trials),
    untrained: up(meanSteps(trials.flatMap((trial) => trial.before))),
    stepTicks: indices(5).map((k) => ({
      label: (k * MOST_STEPS) / 4,
      y: up((k * MOST_STEPS) / 4),
    })),
    walkTicks: [1, walks / 3, (2 * walks) / 3, walks].map((label) => ({
      label,
      x: across(label - 1),
    })),
  });
}
