import { describe, expect, test } from "vitest";
import { indices } from "../../generators/core/lists.js";
import { colourEdges } from "../../generators/network/routing/edge-colouring.js";
import { settingsOf } from "../../generators/network/routing/paths.js";
import {
  extendLinks,
  routeOnePass,
  routeTwoPasses,
} from "../../generators/network/routing/router.js";
import { planNetwork, TOPOLOGIES } from "../../generators/network/topology.js";
import { Random } from "../../testbench/core/random.js";

function* permutations(items) {
  if (items.length <= 1) yield items;
  else {
    for (const item of items)
      for (const rest of permutations(items.filter((other) => other !== item)))
        yield [item, ...rest];
  }
}

describe("the router", () => {
  test.each([1, 2, 3, 7, 12, 31])("colours a graph of degree %i properly", (degree) => {
    const random = new Random(degree);
    const left = indices(9 * degree).map((edge) => edge % 9);
    const right = random.shuffled(left);
    const colours = colourEdges({ vertices: 9, left, right }, degree);
    expect(Math.max(...colours)).toBe(degree - 1);
    for (const ends of [left, right])
      expect(new Set(ends.map((vertex, edge) => `${vertex} ${colours[edge]}`)).size).toBe(
        left.length,
      );
  });

  test.each([2, 3])(
    "routes every permutation of 7 ports on a Benes network of radix %i",
    (radix) => {
      const plan = planNetwork("benes", 7, radix);
      const wrong = [...permutations(indices(7))].filter(
        (from) => !settingsOf(plan, routeOnePass(plan, from)),
      );
      expect(wrong).toEqual([]);
    },
  );

  test.each(TOPOLOGIES)(
    "routes any %s: permutations in one pass, multicasts in two",
    (topology) => {
      const random = new Random(1);
      for (let round = 0; round < 150; round++) {
        const ports = random.magnitude(1, 150);
        const plan = planNetwork(topology, ports, random.magnitude(3, 20));
        const idle = random.pick([0, 0.3]);
        const thinned = (list) => list.map((input) => (random.chance(idle) ? -1 : input));
        expect(
          settingsOf(plan, routeOnePass(plan, thinned(random.shuffled(indices(ports))))),
        ).toBeDefined();
        const sources = random.integer(1, ports);
        const from = thinned(indices(ports).map(() => random.index(sources)));
        const direct = routeOnePass(plan, from);
        if (topology === "crossbar" || !("blocked" in direct))
          expect(settingsOf(plan, direct)).toBeDefined();
        const [first, second] = routeTwoPasses(plan, from);
        expect(settingsOf(plan, first) && settingsOf(plan, second)).toBeDefined();
        expect(second.from.map((relay) => first.from[relay] ?? -1)).toEqual(from);
      }
    },
  );

  test("the check of a route sees two links on one wire", () => {
    const plan = planNetwork("benes", 4, 2);
    expect(settingsOf(plan, { from: [0, 1, 2, 3], paths: [0, 0, 0, 1] })).toBeUndefined();
  });

  test.each([
    ["clos", 32, 8],
    ["clos", 15, 5],
    ["clos", 27, 3],
    ["modified-clos", 16, 4],
    ["modified-clos", 32, 4],
  ])(
    "a full %s of %i ports and radix %i swaps links for ever, and moves no other",
    (topology, ports, radix) => {
      const [plan, random] = [planNetwork(topology, ports, radix), new Random(ports)];
      let links = routeOnePass(plan, indices(ports));
      for (let round = 0; round < 1000; round++) {
        const [a, b] = [random.index(ports), random.index(ports)];
        const from = links.from.with(a, links.from[b]).with(b, links.from[a]);
        const next = extendLinks(plan, from, links);
        expect(next.paths.with(a, 0).with(b, 0)).toEqual(links.paths.with(a, 0).with(b, 0));
        expect(settingsOf(plan, next)).toBeDefined();
        links = next;
      }
    },
  );
});
