import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { indices } from "../generators/core/lists.js";
import { addressMap } from "../generators/network/addresses.js";
import { outputsOf } from "../generators/network/parcos.js";
import { colourEdges } from "../generators/network/routing/edge-colouring.js";
import { settingsOf } from "../generators/network/routing/paths.js";
import { readPattern } from "../generators/network/routing/pattern.js";
import { extendLinks, routeOnePass, routeTwoPasses } from "../generators/network/routing/router.js";
import { driverOf, planNetwork, TOPOLOGIES } from "../generators/network/topology.js";
import { route, routeSvg } from "../library/route.js";
import { Random } from "../testbench/core/random.js";
import { gatewright, scratch } from "./support/cli.js";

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

describe("patterns", () => {
  const _ = -1;
  test.each([
    ["shuffle", [0, 4, 1, 5, 2, 6, 3, 7]],
    ["shuffle", [0, 3, 1, 4, 2]],
    ["unshuffle", [0, 2, 4, 1, 3]],
    ["bit-reversal", [0, 4, 2, 6, 1, 5, 3, 7]],
    ["transpose", [0, 3, 1, 4, 2, 5]],
    ["transpose:2", [0, 2, 4, 1, 3, 5]],
    ["ring", [3, 0, 1, 2]],
    ["ring:-1", [1, 2, 3, 0]],
    ["mesh", [_, 0, 1, _, 3, 4]],
    ["mesh:north", [3, 4, 5, _, _, _]],
    ["mesh:south:2", [_, _, 0, 1, 2, 3]],
    ["torus:west", [1, 2, 0, 4, 5, 3]],
    ["hypercube:1", [2, 3, 0, 1]],
    ["broadcast:2", [2, 2, 2]],
    ["reverse", [2, 1, 0]],
    ["3, 0,-,1", [3, 0, _, 1, _]],
    ["0:1 0:2\n3 : 0", [3, 0, 0, _]],
    [
      [null, "0x2", 0n],
      [_, 2, 0],
    ],
    [{ to: [2, null, 0] }, [2, _, 0]],
    [{ links: [[1, 0]] }, [1, _]],
  ])("%o is %j", (given, from) => expect(readPattern(given, from.length)).toEqual(from));

  test.each([
    ["0:3,5:3", /output 3 has two sources, inputs 0 and 5/],
    [{ to: [1, 1] }, /output 1 has two sources, inputs 0 and 1/],
    ["0,6", /no input 6, in the link from input 6 to output 1. The ports are 0 to 5/],
    ["0:-1", /no output -1/],
    ["0,1,2,3,4,5,0", /7 items, for 6 ports/],
    ["0:1,2", /"2" is no INPUT:OUTPUT pair/],
    ["0,,1", /input/],
    ["shufle", /shuffle/],
    ["bit-reversal", /power of two/],
    ["mesh:up", /direction/],
    ["transpose:4", /do not fill rows of 4/],
    ["ring:1:2", /unexpected "2"/],
    [{ from: [0], to: [0] }, /exactly one/],
    [{ links: [[0]] }, /links\[0\] must be a pair/],
  ])("%j is refused", (given, message) => expect(() => readPattern(given, 6)).toThrow(message));
});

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

describe("the route command", () => {
  const flags = [
    "switch-network",
    "--topology",
    "clos",
    "--ports",
    "6",
    "--radix",
    "4",
    "--width",
    "3",
  ];

  test("its hex file sets the generated Verilog", async () => {
    const cwd = scratch();
    await gatewright(["generate", ...flags, "--name", "net", "--out", ".", "--no-tb"], { cwd });
    writeFileSync(join(cwd, "pattern.json"), '{"to": [4, 0, 5, 1, 3, 2]}');
    const args = [
      "net",
      "--data",
      "pattern.json",
      "--format",
      "hex",
      "--out",
      "writes.hex",
      "--json",
    ];
    const { addressBits, dataBits, passes } = JSON.parse(
      (await gatewright(["route", ...args], { cwd })).stdout,
    );
    const count = passes[0].writes.length;
    writeFileSync(
      join(cwd, "bench.v"),
      `module bench;
        reg clk = 0, rst = 1, wr_en = 0;
        reg [${addressBits - 1}:0] wr_addr;
        reg [${dataBits - 1}:0] wr_data;
        reg [${addressBits + dataBits - 1}:0] writes [0:${count - 1}];
        wire [17:0] data_out;
        integer i;
        net dut (clk, rst, 18'o543210, data_out, wr_en, wr_addr, wr_data);
        initial begin
          $readmemh("writes.hex", writes);
          for (i = 0; i <= ${count}; i = i + 1) begin
            #1 clk = 1;
            #1 {clk, rst, wr_en, wr_addr, wr_data} = {3'b001, writes[i]};
          end
          $display("%o", data_out);
        end
      endmodule`,
    );
    await execa("iverilog", ["-o", "bench", "-y", "net/rtl", "bench.v"], { cwd });
    expect((await execa("vvp", ["bench"], { cwd })).stdout).toBe("204531");
  });

  test("its C array compiles, and its JSON can be kept", async () => {
    const cwd = scratch();
    const routed = (...args) => gatewright(["route", ...flags, ...args], { cwd });
    await routed("--pattern", "0:5", "--format", "c", "--out", "writes.h", "--svg", "paths.svg");
    writeFileSync(
      join(cwd, "use.cpp"),
      '#include "writes.h"\nstatic_assert(sizeof switch_network_writes == 40, "");\n',
    );
    await execa("c++", ["-fsyntax-only", "use.cpp"], { cwd });
    expect(readFileSync(join(cwd, "paths.svg"), "utf8")).toContain("input 0 to output 5");
    await routed("--pattern", "0:5", "--out", "route.json");
    await routed("--pattern", "0:5,1:4", "--keep", "route.json", "--out", "route.json");
    expect(JSON.parse(readFileSync(join(cwd, "route.json"), "utf8")).passes[0].writes).toHaveLength(
      5,
    );
  });

  test.each([
    [[...flags], /needs one pattern/],
    [[...flags, "--pattern", "ring", "--row", "32"], /Use --row 31/],
    [[...flags, "--data", "p.json", "--out", "p.json"], /--data and --out both name p.json/],
    [
      ["switch-network", "--ports", "512", "--pattern", "ring", "--svg", "p.svg"],
      /Leave out --svg/,
    ],
    [["popcount", "--pattern", "ring"], /takes a switch-network or a parcos/],
  ])("%j is refused", async (args, message) => {
    const { exitCode, stdout, stderr } = await gatewright(["route", ...args], { cwd: scratch() });
    expect([exitCode, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(message);
  });
});
