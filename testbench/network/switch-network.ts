import { at, indices } from "../../generators/core/lists.js";
import { writesOf } from "../../generators/network/addresses.js";
import { type Links, settingsOf } from "../../generators/network/routing/paths.js";
import { routeOnePass, routeTwoPasses } from "../../generators/network/routing/router.js";
import type { switchNetwork as block } from "../../generators/network/switch-network.js";
import { type Network, pathsThrough, planNetwork } from "../../generators/network/topology.js";
import { type Field, listOf, recordOf, word } from "../core/fields.js";
import type { Random } from "../core/random.js";
import type { Subject, Testbench } from "../core/testbench.js";
import { cornerPatterns } from "./parcos.js";
import { switchPorts } from "./parcos.model.js";
import { cacheProtocol, type Pass, type Switched, type Switching } from "./pattern-cache.js";
import { portField } from "./traffic.js";

/** Any pattern. Most draws are permutations, which load a network hardest. */
function patternField(ports: number): Field<number[]> {
  const any = listOf(portField(ports), ports);
  return {
    ...any,
    draw: (random) => (random.chance(0.3) ? any.draw(random) : random.shuffled(indices(ports))),
  };
}

/** The same links through other middles. The router alone would leave a Clos network half idle. */
function scattered({ levels }: Network, links: Links, random: Random): Links {
  if (levels.length === 0) return links;
  const digits = levels.map(({ middles }, depth) => ({
    order: random.shuffled(indices(middles)),
    weight: pathsThrough(levels.slice(depth + 1)),
  }));
  const moved = (path: number): number =>
    digits.reduce(
      (sum, { order, weight }) =>
        sum + weight * at(order, Math.floor(path / weight) % order.length),
      0,
    );
  return { ...links, paths: links.paths.map(moved) };
}

export function switchNetworkTestbench(
  subject: Subject<typeof block>,
): Testbench<Switching, Switched> {
  const { topology, ports, radix, width, patterns } = subject.params;
  const network = planNetwork(topology, ports, radix);
  const passes = (from: readonly number[], random: Random): Pass[] => {
    const direct = routeOnePass(network, from);
    return ("blocked" in direct ? routeTwoPasses(network, from) : [direct]).map((links) => {
      const settings = settingsOf(network, scattered(network, links, random));
      if (!settings) throw new Error("the router's paths collide");
      return { from: links.from, writes: writesOf(network, settings) };
    });
  };
  const writes = ports * network.stages.length;
  return {
    record: recordOf({ from: patternField(ports), x: listOf(word(width), ports) }),
    corners: () => cornerPatterns(ports, width),
    cases: Math.max(4, Math.min(300, Math.ceil(16_000 / writes / Math.sqrt(width)))),
    model:
      () =>
      ({ from, x }) => ({ y: switchPorts(from, x) }),
    protocol: cacheProtocol(subject, { ports, width, patterns, passes }),
  };
}
