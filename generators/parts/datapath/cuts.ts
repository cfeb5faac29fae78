import { at, cheapest, indices, total } from "../../core/lists.js";
import { Datapath } from "./datapath.js";

/** A multiplier takes about as long as this many adders. */
const MULTIPLIER_DELAY = 3;

/** The relative delay of each level, from the first. */
function levelDelays(path: Datapath): number[] {
  const delays = indices(path.levels).map(() => 1);
  const children = new Map<Datapath, number[]>();
  for (const node of path.liveNodes) {
    let own = node.depth === 1 && node.cost.dsps ? [MULTIPLIER_DELAY] : [];
    if (node.kind === "instance" && node.child instanceof Datapath) {
      own = children.get(node.child) ?? levelDelays(node.child);
      children.set(node.child, own);
    }
    const first = at(node.outputs, 0).level - node.depth;
    for (const [offset, delay] of own.entries())
      delays[first + offset] = Math.max(at(delays, first + offset), delay);
  }
  return delays;
}

/** The levels that end in a register: `count` of them, the last level among them, as even in delay as can be. */
export function placeCuts(path: Datapath, count: number): number[] {
  const { levels } = path;
  if (count >= levels || count === 0)
    return indices(Math.min(count, levels)).map((index) => index + 1);
  const delays = levelDelays(path);
  const squared = (from: number, to: number): number => total(delays.slice(from, to)) ** 2;
  // best[end] covers levels 1 to end with the stages so far, at the least sum of squared delays.
  let best = indices(levels + 1).map((end) => ({
    cuts: [end],
    cost: end > 0 ? squared(0, end) : Number.POSITIVE_INFINITY,
  }));
  for (let stage = 2; stage <= count; stage++) {
    const before = best;
    best = before.map((none, end) => {
      const options = before.slice(0, end).map(({ cuts, cost }, start) => ({
        cuts: [...cuts, end],
        cost: cost + squared(start, end),
      }));
      return end > 0 ? cheapest(options, (option) => option.cost) : none;
    });
  }
  return at(best, levels).cuts;
}
