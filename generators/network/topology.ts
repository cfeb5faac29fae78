// A network is a list of stages, each a row of like crossbars behind a regular wiring. The lines
// into and out of a stage are numbered crossbar by crossbar.
import { indices, total } from "../core/lists.js";
import type { SwitchShape } from "./parcos.js";

export const TOPOLOGIES = ["crossbar", "clos", "benes", "modified-clos"] as const;
export type Topology = (typeof TOPOLOGIES)[number];

export type Wiring =
  | { readonly kind: "straight" }
  /** Copy c of the `lines` inputs starts at input c * `rotation`, and wraps round. */
  | {
      readonly kind: "copies";
      readonly copies: number;
      readonly lines: number;
      readonly rotation: number;
    }
  /** In each group, line (row, column) goes to (column, row), in columns of `pitch` lines. */
  | {
      readonly kind: "transpose";
      readonly groups: number;
      readonly rows: number;
      readonly columns: number;
      readonly pitch: number;
    };

export interface Stage extends SwitchShape {
  readonly wiring: Wiring;
  readonly crossbars: number;
  readonly switches: number;
  /** A link's choice here is one digit, of this weight, of its input's number or its path's. */
  readonly digit: { readonly of: "input" | "path"; readonly weight: number };
}

/** One layer of Clos's construction: edge switches of `edgePorts`, round `middles` smaller networks. */
export interface Level {
  readonly edgePorts: number;
  readonly middles: number;
}

export interface Network {
  readonly ports: number;
  /** `ports`, rounded up to fill the switches. */
  readonly capacity: number;
  readonly stages: readonly Stage[];
  /** Outermost first. A crossbar has none, since each of its links has one path. */
  readonly levels: readonly Level[];
}

const STRAIGHT: Wiring = { kind: "straight" };

const product = (factors: readonly number[]): number => factors.reduce((a, b) => a * b, 1);
export const pathsThrough = (levels: readonly Level[]): number =>
  product(levels.map((level) => level.middles));
export const switchCount = ({ stages }: Network): number =>
  total(stages.map((stage) => stage.switches));
export const linesIn = (stage: Stage): number => stage.crossbars * stage.choices;
export const linesOut = (stage: Stage): number => stage.crossbars * stage.fanOut;

/** The line that drives `line` through a wiring, or -1 if it is tied off. */
export function driverOf(wiring: Wiring, line: number): number {
  if (wiring.kind === "straight") return line;
  if (wiring.kind === "copies")
    return (line + Math.floor(line / wiring.lines) * wiring.rotation) % wiring.lines;
  const { rows, columns, pitch } = wiring;
  const [place, row] = [Math.floor(line / pitch), line % pitch];
  return row < rows ? (Math.floor(place / columns) * rows + row) * columns + (place % columns) : -1;
}

function transpose(groups: number, rows: number, columns: number, pitch = rows): Wiring {
  return { kind: "transpose", groups, rows, columns, pitch };
}

/** Crossbars that are much smaller than the radix share a switch, as they share a chip in the thesis. */
function packed(stage: Omit<Stage, "banks" | "switches">, radix: number): Stage {
  const switches = Math.ceil(
    stage.crossbars / Math.floor(radix / Math.max(stage.choices, stage.fanOut)),
  );
  return { ...stage, switches, banks: Math.ceil(stage.crossbars / switches) };
}

/** Shrinks the factors, last first, as far as their product still reaches `count`. */
function tightened(factors: readonly number[], count: number): number[] {
  const tight = [...factors];
  for (const index of indices(tight.length).reverse()) {
    tight[index] = 1;
    tight[index] = Math.ceil(count / product(tight));
  }
  return tight;
}

/** A grid of switches, in which every output sees every input, then trees that pick a row. */
function crossbar(ports: number, radix: number): Network {
  const rows = Math.ceil(ports / radix);
  const side = Math.ceil(ports / rows);
  const capacity = rows * side;
  const loose: number[] = [];
  while (product(loose) < rows) loose.push(radix);
  const fanIns = tightened(loose, rows);
  const grid: Stage = {
    // Each column starts at its own row, so that choice 0, the state after reset, is the diagonal.
    wiring: rows > 1 ? { kind: "copies", copies: rows, lines: capacity, rotation: side } : STRAIGHT,
    crossbars: rows * rows,
    switches: rows * rows,
    banks: 1,
    choices: side,
    fanOut: side,
    digit: { of: "input", weight: 1 },
  };
  const trees = fanIns.map((choices, index) =>
    packed(
      {
        wiring: index === 0 ? transpose(rows, rows, side, product(fanIns)) : STRAIGHT,
        crossbars: ports * product(fanIns.slice(index + 1)),
        choices,
        fanOut: 1,
        digit: { of: "path", weight: product(fanIns.slice(0, index)) },
      },
      radix,
    ),
  );
  return { ports, capacity, stages: [grid, ...trees], levels: [] };
}

/** The one path of a crossbar's link: how many rows its input lies below its output's. */
export function crossbarPath({ capacity, stages }: Network, input: number, output: number): number {
  const side = stages[0]?.choices ?? capacity;
  const rows = capacity / side;
  return (Math.floor(input / side) - Math.floor(output / side) + rows) % rows;
}

/** Clos's construction, `levels` deep, round crossbars of `core` ports; `planes` of it side by side. */
export function closNetwork(
  shape: { ports: number; radix: number; core: number; planes?: number },
  levels: readonly Level[],
): Network {
  const { ports, radix, core, planes = 1 } = shape;
  const capacity = core * product(levels.map((level) => level.edgePorts));
  const paths = pathsThrough(levels);
  const ingress: Stage[] = [];
  const egress: Stage[] = [];
  let wiring: Wiring =
    planes > 1 ? { kind: "copies", copies: planes, lines: capacity, rotation: 0 } : STRAIGHT;
  let [groups, size, weight] = [planes, capacity, paths];
  for (const { edgePorts, middles } of levels) {
    const edges = size / edgePorts;
    const row = { crossbars: groups * edges, switches: groups * edges, banks: 1 };
    weight /= middles;
    ingress.push({
      ...row,
      wiring,
      choices: edgePorts,
      fanOut: middles,
      digit: { of: "input", weight: capacity / size },
    });
    egress.unshift({
      ...row,
      wiring: transpose(groups, middles, edges),
      choices: middles,
      fanOut: edgePorts,
      digit: { of: "path", weight },
    });
    wiring = transpose(groups, edges, middles);
    [groups, size] = [groups * middles, edges];
  }
  const digit = { of: "input", weight: capacity / core } as const;
  const middle = packed({ wiring, crossbars: groups, choices: core, fanOut: core, digit }, radix);
  const stages = [...ingress, middle, ...egress];
  if (planes === 1) return { ports, capacity, stages, levels };
  const merge = packed(
    {
      wiring: transpose(1, planes, capacity),
      crossbars: ports,
      choices: planes,
      fanOut: 1,
      digit: { of: "path", weight: paths },
    },
    radix,
  );
  return {
    ports,
    capacity,
    stages: [...stages, merge],
    // To a router, the planes are just more middles of the outermost level.
    levels: levels.map((level, index) =>
      index === 0 ? { ...level, middles: planes * level.middles } : level,
    ),
  };
}

/** The least radix from which a topology can be built at this size. */
export function leastRadix(topology: Topology, ports: number): number {
  const needsHalves = topology === "clos" ? ports > 2 : topology === "modified-clos" && ports > 4;
  return needsHalves ? 3 : 2;
}

/** The network with the fewest stages. Up to `radix` ports, every topology is one switch. */
export function planNetwork(topology: Topology, ports: number, radix: number): Network {
  if (radix < leastRadix(topology, ports)) throw new RangeError(`radix ${radix} is too small`);
  if (topology === "crossbar" || ports <= radix) return crossbar(ports, radix);
  // A square level is rearrangeable. With 2n - 1 middles for n edge ports, it never blocks.
  const isSquare = (level: number): boolean =>
    topology === "benes" || (topology === "modified-clos" && level === 0);
  const loose: number[] = [];
  while (product(loose) * radix < ports)
    loose.push(isSquare(loose.length) ? radix : Math.ceil(radix / 2));
  const factors = tightened([...loose, radix], ports);
  const core = factors.pop() ?? radix;
  const levels = factors.map((edgePorts, level) => ({
    edgePorts,
    middles: isSquare(level) ? edgePorts : Math.min(2 * edgePorts, radix),
  }));
  return closNetwork({ ports, radix, core, planes: topology === "modified-clos" ? 2 : 1 }, levels);
}
