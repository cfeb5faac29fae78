import { defineBlock } from "../core/block.js";
import { integer } from "../core/parameters.js";
import { countOnes } from "../parts/bit-heap.js";
import { Datapath } from "../parts/datapath/datapath.js";
import { latencyParameter, schedulePipeline } from "../parts/datapath/schedule.js";
import { unsignedBounds } from "../parts/datapath/value.js";
import { splitSum } from "../parts/split-sum.js";

/** Wider counts are built from halves, which keeps every generate loop short. */
const WIDEST_HEAP = 1024;

/** y = the number of set bits in x. */
export function planPopcount(width: number): Datapath {
  const start = (count: number): Datapath =>
    new Datapath(`count${count}`, `y is the number of set bits among the ${count} of x.`);
  return splitSum(width, {
    itemWidth: 1,
    mostItems: WIDEST_HEAP,
    start,
    leaf: (path, count) => countOnes(path, "count", path.input("x", unsignedBounds(count))),
  });
}

export const popcount = defineBlock({
  name: "popcount",
  summary: "Population counter, combinational or pipelined",
  kind: "pipeline",
  parameters: {
    width: integer({ summary: "Bits counted", default: 64, min: 1, max: 65536 }),
    latency: latencyParameter,
  },
  build({ width, latency }) {
    const top = schedulePipeline(planPopcount(width), latency);
    return { top, facts: { latency: top.latency } };
  },
});
