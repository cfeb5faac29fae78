import { indices } from "../../core/lists.js";
import { crossbarPath, type Level, type Network, pathsThrough } from "../topology.js";
import { colourEdges, greatestDegree } from "./edge-colouring.js";
import { type Links, UNLINKED } from "./paths.js";

/**
 * Links between edge switches are the edges of a bipartite graph, and middles are its colours.
 * That routes every permutation, and any multicast whose branches each find a middle of their own.
 */
function colourPaths(levels: readonly Level[], from: readonly number[]): number[] | undefined {
  const [level, ...inner] = levels;
  if (!level) return from.map((input) => (input === UNLINKED ? UNLINKED : 0));
  const { edgePorts, middles } = level;
  const vertices = from.length / edgePorts;
  const [left, right]: [number[], number[]] = [[], []];
  const latestEdge = new Array<number>(from.length).fill(UNLINKED);
  const edgeOf = from.map((input, output) => {
    if (input === UNLINKED) return UNLINKED;
    const egress = Math.floor(output / edgePorts);
    const latest = latestEdge[input] ?? UNLINKED;
    if (latest !== UNLINKED && right[latest] === egress) return latest;
    latestEdge[input] = left.length;
    left.push(Math.floor(input / edgePorts));
    return right.push(egress) - 1;
  });
  const degree = greatestDegree({ vertices, left, right });
  if (degree > middles) return undefined;
  const colours = colourEdges({ vertices, left, right }, degree);
  const patterns = indices(degree).map(() => new Array<number>(vertices).fill(UNLINKED));
  colours.forEach((colour, edge) => {
    const pattern = patterns[colour];
    if (pattern) pattern[right[edge] ?? 0] = left[edge] ?? 0;
  });
  // Each middle is left with a permutation, so it cannot fail.
  const innerPaths = patterns.map((pattern) => colourPaths(inner, pattern));
  const weight = pathsThrough(inner);
  return edgeOf.map((edge) => {
    if (edge === UNLINKED) return UNLINKED;
    const colour = colours[edge] ?? 0;
    return colour * weight + (innerPaths[colour]?.[right[edge] ?? 0] ?? 0);
  });
}

/**
 * Any multicast in which higher outputs never have lower inputs. The inputs that meet in a switch
 * then have consecutive ranks, so dealing the ranks out in turn keeps them apart at every level.
 */
function monotonePaths(levels: readonly Level[], from: readonly number[]): number[] | undefined {
  const paths: number[] = [];
  let [rank, last] = [-1, UNLINKED];
  for (const input of from) {
    if (input !== UNLINKED && input < last) return undefined;
    if (input > last) [rank, last] = [rank + 1, input];
    let [path, rest] = [0, rank];
    for (const { edgePorts, middles } of levels)
      [path, rest] = [path * middles + (rest % edgePorts), Math.floor(rest / edgePorts)];
    paths.push(input === UNLINKED ? UNLINKED : path);
  }
  return paths;
}

/** Which input each wire to and from a middle carries, so that links can be added one by one. */
class Occupancy {
  private readonly wires: { toMiddle: Int32Array; fromMiddle: Int32Array; edges: number }[] = [];

  constructor(private readonly network: Network) {
    let [groups, edges] = [1, network.capacity];
    for (const { edgePorts, middles } of network.levels) {
      [groups, edges] = [groups * middles, edges / edgePorts];
      const idle = (): Int32Array => new Int32Array(groups * edges).fill(UNLINKED);
      this.wires.push({ toMiddle: idle(), fromMiddle: idle(), edges });
    }
  }

  take(input: number, output: number, path: number): void {
    const { capacity, levels } = this.network;
    this.wires.forEach(({ toMiddle, fromMiddle, edges }, depth) => {
      const first = Math.floor(path / pathsThrough(levels.slice(depth + 1))) * edges;
      toMiddle[first + Math.floor((input * edges) / capacity)] = input;
      fromMiddle[first + Math.floor((output * edges) / capacity)] = input;
    });
  }

  /** An open path that starts with the digits `group`. Wires that already carry the input go first. */
  find(input: number, output: number, depth = 0, group = 0): number | undefined {
    const [level, wires] = [this.network.levels[depth], this.wires[depth]];
    if (!level || !wires) return group;
    const { toMiddle, fromMiddle, edges } = wires;
    const ingress = Math.floor((input * edges) / this.network.capacity);
    const egress = Math.floor((output * edges) / this.network.capacity);
    const open: { middle: number; newWires: number }[] = [];
    for (let middle = group * level.middles; middle < (group + 1) * level.middles; middle++) {
      const carried = [toMiddle[middle * edges + ingress], fromMiddle[middle * edges + egress]];
      const newWires = carried.filter((owner) => owner !== input);
      if (newWires.every((owner) => owner === UNLINKED))
        open.push({ middle, newWires: newWires.length });
    }
    for (const { middle } of open.sort((a, b) => a.newWires - b.newWires)) {
      const path = this.find(input, output, depth + 1, middle);
      if (path !== undefined) return path;
    }
    return undefined;
  }
}

/** The first output for which no path was left. */
export interface Blocked {
  readonly blocked: number;
}

/** Routes `from` a link at a time. A link that `kept` also has stays on its path. */
export function extendLinks(
  network: Network,
  from: readonly number[],
  kept?: Links,
): Links | Blocked {
  if (network.levels.length === 0) return crossbarLinks(network, from);
  const occupancy = new Occupancy(network);
  const paths = from.map(() => UNLINKED);
  const added = new Map<number, number[]>();
  from.forEach((input, output) => {
    if (input === UNLINKED) return;
    const path = kept?.from[output] === input ? kept.paths[output] : undefined;
    if (path === undefined) {
      if (!added.has(input)) added.set(input, []);
      added.get(input)?.push(output);
    } else {
      paths[output] = path;
      occupancy.take(input, output, path);
    }
  });
  // The widest multicast has the most to gain from an empty network.
  for (const [input, outputs] of [...added].sort((a, b) => b[1].length - a[1].length)) {
    for (const output of outputs) {
      const path = occupancy.find(input, output);
      if (path === undefined) return { blocked: output };
      paths[output] = path;
      occupancy.take(input, output, path);
    }
  }
  return { from, paths };
}

function crossbarLinks(network: Network, from: readonly number[]): Links {
  const path = (input: number, output: number): number =>
    input === UNLINKED ? UNLINKED : crossbarPath(network, input, output);
  return { from, paths: from.map(path) };
}

/** Succeeds for every permutation, whole or partial, and for everything on a crossbar. */
export function routeOnePass(network: Network, from: readonly number[]): Links | Blocked {
  const { levels, ports, capacity } = network;
  if (levels.length === 0) return crossbarLinks(network, from);
  const padded = from.concat(new Array<number>(capacity - ports).fill(UNLINKED));
  const paths = colourPaths(levels, padded)?.slice(0, ports) ?? monotonePaths(levels, from);
  return paths ? { from, paths } : extendLinks(network, from);
}

/** Any multicast: one pass makes the copies, in the order of their inputs, and one permutes them. */
export function routeTwoPasses(network: Network, from: readonly number[]): Links[] {
  const source = (output: number): number => from[output] ?? UNLINKED;
  const byInput = indices(from.length)
    .filter((output) => source(output) !== UNLINKED)
    .sort((a, b) => source(a) - source(b));
  const [copying, permuting] = [from.map(() => UNLINKED), from.map(() => UNLINKED)];
  byInput.forEach((output, relay) => {
    copying[relay] = source(output);
    permuting[output] = relay;
  });
  return [copying, permuting].map((pattern) => {
    const links = routeOnePass(network, pattern);
    if ("blocked" in links) throw new Error("a monotone pattern or a permutation was blocked");
    return links;
  });
}
