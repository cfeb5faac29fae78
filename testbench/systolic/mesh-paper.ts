// Figures from Herbordt, Corbett, Weems and Spalding, "Practical Algorithms for Online Routing on
// Fixed and Reconfigurable Meshes", and the experiment behind their means.
import { indices } from "../../generators/core/lists.js";
import { Random } from "../core/random.js";
import { type MeshCounts, type MeshVariant, meshCounts } from "./mesh-router.model.js";

export const PAPER_SIZE = 256;

/** The basic variant, keyed as `namedPermutations` is. */
export const TABLE_I: Record<string, [iterations: number, steps: number, collides: boolean]> = {
  "bit reverse": [498, 754, false],
  unshuffle: [512, 768, false],
  shuffle: [512, 768, false],
  transpose: [258, 514, false],
  "reflection in X": [257, 513, false],
  "reflection in Y": [257, 258, false],
  "vector reverse": [512, 768, false],
  "shuffled row-major": [664, 1101, true],
  "bit shuffle": [758, 1269, true],
  "snake row-major": [257, 258, false],
  "snake column-major": [511, 767, false],
  "rotation by 90": [511, 767, false],
  "rotation by 180": [512, 768, false],
  "rotation by 270": [511, 767, false],
};

/** Means on random permutations: iterations from Table III, and steps from Tables II and VI. */
export const RANDOM_MEANS: Record<MeshVariant, { iterations: number; steps?: number }> = {
  basic: { iterations: 524.65, steps: 807.03 },
  fifo: { iterations: 525.4 },
  "row-bus": { iterations: 641.87 },
  "reconfigurable-bus": { iterations: 524.94 },
  "four-channel": { iterations: 260.04, steps: 792.46 },
  "cut-through": { iterations: 220.73 },
};

/** Routes the same seeded random permutations for any variant. `fifo` has queues without bound. */
export function randomTrials(variant: MeshVariant, trials: number): MeshCounts[] {
  const [random, nodes] = [new Random(1), indices(PAPER_SIZE ** 2)];
  return indices(trials).map(() => meshCounts(PAPER_SIZE, random.shuffled(nodes), { variant }));
}
