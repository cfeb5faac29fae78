import { describe, expect, test } from "vitest";
import { indices } from "../../generators/core/lists.js";
import { addressMap } from "../../generators/network/addresses.js";
import { outputsOf } from "../../generators/network/parcos.js";
import { driverOf, planNetwork } from "../../generators/network/topology.js";
import { route, routeSvg } from "../../library/route.js";
import { Random } from "../../testbench/core/random.js";

const network = (params) => ({ block: "switch-network", params });

/** The input that each output reaches once these writes are stored; undefined at an unset switch. */
function reached({ topology, ports, radix }, writes) {
  const plan = planNetwork(topology, ports, radix);
  const { switchBits, outputBits } = addressMap(plan);
  const stored = new Map(writes);
  return indices(ports).map((output) =>
    plan.stages.reduceRight((line, stage, index) => {
      const number = (index << switchBits) + Math.floor(line / outputsOf(stage));
      const choice = stored.get((number << outputBits) + (line % outputsOf(stage)));
      if (choice === undefined) return undefined;
      return driverOf(stage.wiring, Math.floor(line / stage.fanOut) * stage.choices + choice);
    }, output),
  );
}

describe("route", () => {
  test.each([
    ["clos", 8192],
    ["benes", 32768],
  ])("the five-stage %s of %i ports routes", async (topology, ports) => {
    const from = new Random(5).shuffled(indices(ports));
    const result = await route(network({ topology, ports }), from);
    expect(reached(result.network, result.passes[0].writes).join()).toBe(from.join());
  });

  test("a parcos gets the addresses of its own pins", async () => {
    const { passes } = await route({ block: "parcos", params: { ports: 5 } }, "1,-,4", { row: 7 });
    expect(passes[0].writes).toEqual([
      [5, 7],
      [0, 1],
      [2, 4],
      [6, 7],
    ]);
  });

  const benes = network({ topology: "benes", ports: 8, radix: 2 });
  const hard = [0, 2, 0, 3, 2, 3, 1, 1];

  test("a multicast with no route takes two passes, in two rows", async () => {
    const result = await route(benes, hard, { row: 4 });
    const [first, second] = result.passes.map((pass) => reached(result.network, pass.writes));
    expect(second.map((relay) => first[relay])).toEqual(hard);
    expect(result.passes.map((pass) => pass.row)).toEqual([4, 5]);
    expect(routeSvg(result).match(/<polyline/g)).toHaveLength(16);
    await expect(route(benes, hard, { passes: 1 })).rejects.toThrow(
      /input \d to output \d.*\nUse --passes 2/,
    );
    await expect(route(benes, hard, { row: 31 })).rejects.toThrow(/Use --row 30/);
  });

  test("a kept route gets only the writes that change", async () => {
    const clos = network({ topology: "clos", ports: 32, radix: 8 });
    const from = new Random(3).shuffled(indices(32));
    const before = await route(clos, from.with(9, null), { row: 2 });
    const after = await route(clos, from, { keep: before });
    expect(after.passes[0].writes).toHaveLength(3 + 2);
    expect(after.passes[0].row).toBe(2);
    expect(reached(after.network, [...before.passes[0].writes, ...after.passes[0].writes])).toEqual(
      from,
    );
    expect((await route(clos, from.with(0, null), { keep: after })).passes[0].writes).toHaveLength(
      2,
    );
    expect((await route(clos, from, { keep: after, row: 3 })).passes[0].writes).toHaveLength(
      96 + 2,
    );
    await expect(route(benes, "ring", { keep: after })).rejects.toThrow(/another network/);
    const edited = { ...after, passes: [{ ...after.passes[0], paths: from.map(() => 0) }] };
    await expect(route(clos, from, { keep: edited })).rejects.toThrow(
      /paths do not make its links/,
    );
  });

  test("a Benes network refuses a link that would move another", async () => {
    const small = network({ topology: "benes", ports: 4, radix: 2 });
    const keep = await route(small, "0:0,2:2");
    keep.passes[0].paths = [0, null, 1, null];
    await expect(route(small, "0:0,2:2,1:3", { keep })).rejects.toThrow(/input 1 to output 3/);
  });
});
