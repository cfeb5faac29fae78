import { inContext, refuse, UsageError } from "../generators/core/errors.js";
import { at } from "../generators/core/lists.js";
import type { Manifest } from "../generators/core/manifest.js";
import { readInteger } from "../generators/core/numbers.js";
import { integer, type Numeric, readParameters } from "../generators/core/parameters.js";
import { type Write, writesOf } from "../generators/network/addresses.js";
import { parcos } from "../generators/network/parcos.js";
import { drawRoute, MOST_DRAWN_LINES, widestStage } from "../generators/network/routing/drawing.js";
import { type Links, settingsOf, UNLINKED } from "../generators/network/routing/paths.js";
import { type Pattern, readPattern } from "../generators/network/routing/pattern.js";
import { extendLinks, routeOnePass, routeTwoPasses } from "../generators/network/routing/router.js";
import { checkedNetwork, switchNetwork } from "../generators/network/switch-network.js";
import {
  type Network,
  planNetwork,
  switchCount,
  type Topology,
} from "../generators/network/topology.js";
import { type BlockTarget, type LooseTarget, type PathTarget, resolveOne } from "./target.js";

export type { Pattern };

export interface RouteOptions {
  /** The row of the pattern cache to fill: by default 0, or that of `keep`. */
  readonly row?: Numeric;
  /** 1 refuses a multicast that would need two passes. */
  readonly passes?: Numeric;
  /** An earlier route. The links that stay keep their paths, and only changes are written. */
  readonly keep?: Route;
}

type LooseOptions = Omit<RouteOptions, "keep"> & { readonly keep?: unknown };

export interface RoutePass {
  readonly row: number;
  /** Each output's input in this pass. */
  readonly from: (number | null)[];
  /** Each output's path through the middle switches. */
  readonly paths: (number | null)[];
  /** The first selects the row, and the last makes it live. */
  readonly writes: Write[];
}

export interface Route {
  readonly name: string;
  readonly network: { readonly topology: Topology; readonly ports: number; readonly radix: number };
  readonly addressBits: number;
  readonly dataBits: number;
  /** Each output's input, once all passes are made. */
  readonly from: (number | null)[];
  /** One; or two, between which each port sends on what it received. */
  readonly passes: RoutePass[];
}

export const passesParameter = integer({
  summary: "The most passes that a multicast may take",
  default: 2,
  min: 1,
  max: 2,
});

const shown = (list: readonly number[]): (number | null)[] =>
  list.map((item) => (item === UNLINKED ? null : item));

/** The network that a manifest describes, and its configuration bus. */
class Routable {
  readonly shape: Route["network"];
  readonly network: Network;
  readonly patterns: number;

  constructor(private readonly manifest: Manifest) {
    const { block, params } = manifest;
    if (block !== parcos.name && block !== switchNetwork.name)
      throw new UsageError(`route takes a switch-network or a parcos, and this is a ${block}.`);
    const { reset: _, ...own } = params;
    const read =
      block === parcos.name
        ? asNetwork(readParameters(parcos.parameters, own))
        : readParameters(switchNetwork.parameters, own);
    this.shape = { topology: read.topology, ports: read.ports, radix: read.radix };
    this.network = checkedNetwork(read);
    this.patterns = read.patterns;
  }

  width(port: string): number {
    return this.required(this.manifest.ports.find(({ name }) => name === port)?.width, port);
  }

  /** Nothing is returned that has not been traced through the wiring. */
  pass(links: Links, row: number, kept?: Links): RoutePass {
    const { network } = this;
    const settings = settingsOf(network, links);
    if (!settings) throw new Error("the router's paths collide");
    const control = (fact: string): Write => [this.required(this.manifest.facts[fact], fact), row];
    const edits = writesOf(network, settings, kept && settingsOf(network, kept));
    const writes = [control("selectAddress"), ...edits, control("liveAddress")];
    return { row, from: shown(links.from), paths: shown(links.paths), writes };
  }

  private required(value: unknown, what: string): number {
    if (typeof value === "number") return value;
    throw new UsageError(`the manifest of ${this.manifest.name} lacks ${what}.`);
  }
}

function asNetwork<T extends { ports: number }>(one: T): T & Route["network"] {
  return { ...one, topology: "crossbar", radix: Math.max(2, one.ports) };
}

const fieldOf = (object: unknown, key: string): unknown =>
  typeof object === "object" && object !== null ? Reflect.get(object, key) : undefined;

/** The links and the row of an earlier route, which may have come from a file. */
function readKept(given: unknown, { shape, network }: Routable): { links: Links; row: number } {
  const passes = fieldOf(given, "passes");
  if (!Array.isArray(passes)) throw new UsageError("it is not the JSON that route prints.");
  for (const [key, value] of Object.entries(shape)) {
    if (String(fieldOf(fieldOf(given, "network"), key)) !== String(value))
      throw new UsageError(`it is a route for another network: its ${key} is not ${value}.`);
  }
  if (passes.length !== 1) throw new UsageError("only a route of one pass can be kept.");
  const from = readPattern({ from: fieldOf(passes[0], "from") }, shape.ports);
  const listed = fieldOf(passes[0], "paths");
  const path = (input: number, output: number): number =>
    input === UNLINKED ? UNLINKED : Number(readInteger(fieldOf(listed, String(output)), 32));
  const links = { from, paths: inContext("paths", () => from.map(path)) };
  const count = pathCount(network);
  const exist = from.every((input, output) => {
    const taken = at(links.paths, output);
    return input === UNLINKED || (taken >= 0 && taken < count);
  });
  if (!exist || !settingsOf(network, links))
    throw new UsageError("its paths do not make its links. Route the pattern afresh.");
  return { links, row: Number(inContext("row", () => readInteger(fieldOf(passes[0], "row"), 32))) };
}

const pathCount = ({ stages }: Network): number =>
  stages.reduce((count, { digit, choices }) => (digit.of === "path" ? count * choices : count), 1);

function routePasses(
  routable: Routable,
  from: readonly number[],
  options: LooseOptions,
): RoutePass[] {
  const { network, patterns } = routable;
  const mostPasses = passesParameter.read(options.passes ?? passesParameter.default, "passes");
  const kept =
    options.keep === undefined
      ? undefined
      : inContext("keep", () => readKept(options.keep, routable));
  const rows = integer({ summary: "", default: 0, min: 0, max: patterns - 1 });
  const row = rows.read(options.row ?? kept?.row ?? 0, "row");
  const direct = kept ? extendLinks(network, from, kept.links) : routeOnePass(network, from);
  // Another row holds none of the kept settings, so it is written whole.
  if (!("blocked" in direct))
    return [routable.pass(direct, row, kept?.row === row ? kept.links : undefined)];
  const link = `input ${from[direct.blocked]} to output ${direct.blocked}`;
  if (kept) {
    refuse(
      "keep",
      `no path was found from ${link} that leaves the kept links where they are.`,
      "Route without --keep. On a clos network, any link that is no multicast can be added.",
    );
  }
  if (mostPasses < 2) {
    refuse(
      "passes",
      `no route of one pass was found for this multicast: every middle switch is taken from ${link}.`,
      "Use --passes 2, or a crossbar.",
    );
  }
  if (patterns > 1 && row === patterns - 1) {
    refuse(
      "row",
      `this multicast takes two passes, in two rows, and row ${row} is the last.`,
      `Use --row ${row - 1}.`,
    );
  }
  return routeTwoPasses(network, from).map((links, index) =>
    routable.pass(links, (row + index) % patterns),
  );
}

/** As `route`, from input that has yet to be checked. */
export async function routeDesign(
  target: LooseTarget,
  pattern: unknown,
  options: LooseOptions,
): Promise<Route> {
  const { manifest } = await resolveOne(target);
  const routable = new Routable(manifest);
  const from = readPattern(pattern, routable.shape.ports);
  return {
    name: manifest.name,
    network: routable.shape,
    addressBits: routable.width("wr_addr"),
    dataBits: routable.width("wr_data"),
    from: shown(from),
    passes: routePasses(routable, from, options),
  };
}

/** The configuration writes that set a pattern in a `switch-network` or a `parcos`. */
export function route(
  target: BlockTarget<"switch-network"> | BlockTarget<"parcos"> | PathTarget,
  pattern: Pattern,
  options: RouteOptions = {},
): Promise<Route> {
  return routeDesign(target, pattern, options);
}

/** The stages and the route's paths, as SVG. */
export function routeSvg({ name, network: shape, passes }: Route): string {
  const network = planNetwork(shape.topology, shape.ports, shape.radix);
  if (widestStage(network) > MOST_DRAWN_LINES) {
    refuse(
      "svg",
      `this network has ${widestStage(network)} lines between two stages, and a drawing holds ${MOST_DRAWN_LINES}.`,
      "Leave out --svg.",
    );
  }
  const numbers = (list: readonly (number | null)[]): number[] => list.map((n) => n ?? UNLINKED);
  const switches = switchCount(network);
  return drawRoute(
    network,
    `${name}: ${shape.topology}, ${shape.ports} ports, ${switches} ${switches > 1 ? "switches" : "switch"}`,
    passes.map(({ from, paths }) => ({ from: numbers(from), paths: numbers(paths) })),
  );
}
