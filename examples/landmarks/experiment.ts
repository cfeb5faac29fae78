import { at, indices, total } from "../../generators/core/lists.js";
import { lockStep } from "../../library/lock-step.js";
import type { InputOf, OutputOf } from "../../testbench/catalogue.js";
import { Random } from "../../testbench/core/random.js";
import {
  isAtGoal,
  LANDMARKS,
  MOST_STEPS,
  move,
  type Point,
  payoff,
  senses,
  startAt,
} from "./world.js";

export type Path = readonly Point[];

/** One network's life. `before` and `after` start from the same places, with learning off. */
export interface Trial {
  readonly seed: number;
  readonly before: readonly Path[];
  readonly training: readonly Path[];
  readonly after: readonly Path[];
}

type Network = (record: InputOf<"asn">) => Promise<OutputOf<"asn">>;

const SIZE = { inputs: LANDMARKS.length, elements: 4 };
const TEST_STARTS = indices(8).map((k) => startAt(0.3 + (k * Math.PI) / 4));
/** The golden angle spreads any number of starts evenly round the goal. */
const TRAINING_STARTS = indices(30).map((k) => startAt(k * Math.PI * (3 - Math.sqrt(5))));

const zeros = (): bigint[][] => indices(SIZE.elements).map(() => LANDMARKS.map(() => 0n));

const mean = (values: readonly number[]): number => total(values) / values.length;
export const meanSteps = (paths: readonly Path[]): number =>
  mean(paths.map((path) => path.length - 1));

async function walk(network: Network, start: Point, learningOff: boolean): Promise<Path> {
  // Being carried to the start is no action of the network's, so nothing is credited for it.
  await network({ load: { learningOff, lastY: 0n, lastZ: payoff(start), traces: zeros() } });
  const path = [start];
  for (let place = start; !isAtGoal(place) && path.length <= MOST_STEPS; place = at(path, -1)) {
    const { y = [] } = await network({ x: senses(place), z: payoff(place) });
    path.push(move(place, y));
  }
  return path;
}

async function runTrial(network: Network, seed: number): Promise<Trial> {
  const walks = async (starts: readonly Point[], learningOff: boolean): Promise<Path[]> => {
    const paths: Path[] = [];
    for (const start of starts) paths.push(await walk(network, start, learningOff));
    return paths;
  };
  const random = new Random(seed);
  const noiseStates = indices(SIZE.elements).map(() => random.bits(32) | 1n);
  await network({ load: { weights: zeros(), noiseStates } });
  const before = await walks(TEST_STARTS, true);
  const training = await walks(TRAINING_STARTS, false);
  return { seed, before, training, after: await walks(TEST_STARTS, true) };
}

/** Trains a network from nothing for each seed. The simulated Verilog chooses every move. */
export function runTrials(
  seeds: readonly number[],
  onTrial?: (trial: Trial) => void,
): Promise<Trial[]> {
  return lockStep({ block: "asn", params: SIZE }, async (network) => {
    const trials: Trial[] = [];
    for (const seed of seeds) {
      trials.push(await runTrial(network, seed));
      onTrial?.(at(trials, -1));
    }
    return trials;
  });
}
