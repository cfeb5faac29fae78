import { expect, test } from "vitest";
import { planNetwork, switchCount } from "../../generators/network/topology.js";
import { generate, run } from "../../library/index.js";
import { describeBlock } from "../support/blocks.js";
import space from "./switch-network.space.js";

const clos = { topology: "clos", ports: 6, radix: 4, patterns: 2, registers: "between" };

describeBlock("switch-network", {
  main: [{ topology: "modified-clos", ports: 11, radix: 4, width: 3, registers: "between" }],
  large: [{}, { topology: "clos", ports: 512 }, { topology: "benes", ports: 1024 }],
  edges: [
    { ports: 1, patterns: 1, registers: "all" },
    { topology: "clos", ports: 2, radix: 2 },
    { ports: 3, radix: 2, patterns: 1 },
    { ports: 9, radix: 2, patterns: 2, registers: "all" },
    { ports: 17, radix: 7, width: 2 },
    { topology: "benes", ports: 7, radix: 2, patterns: 3, registers: "between" },
    { topology: "benes", ports: 15, radix: 8 },
    { topology: "modified-clos", ports: 4, radix: 2 },
    { topology: "modified-clos", ports: 10, radix: 3, patterns: 1 },
    { topology: "clos", ports: 9, radix: 3, patterns: 5, registers: "all" },
  ],
  space,
  sabotage: [
    { params: clos, find: "wr_addr1_q == MAKE_LIVE", replace: "wr_addr == MAKE_LIVE" },
    { params: clos, find: "(g*ROWS + r)*COLUMNS + c", replace: "(g*COLUMNS + c)*ROWS + r" },
    // Only a route through the last middle switch shows this one.
    { params: clos, find: "c < COLUMNS", replace: "c < COLUMNS && c < 3" },
  ],
});

// Tables 4.1 to 4.7 of the thesis. Each list starts at twice the radix, and doubles the ports.
test.each([
  [8, [8, 32, 128, 544, 2176, 8704, 35072, 140288, 561152], [12, 24], [6, 12, 24]],
  [
    16,
    [8, 32, 128, 512, 2112, 8448, 33792, 135168, 541696, 2166784],
    [12, 24, 48],
    [6, 12, 24, 48],
  ],
  [
    32,
    [8, 32, 128, 512, 2048, 8320, 33280, 133120, 532480, 2129920],
    [12, 24, 48, 96],
    [6, 12, 24, 48, 96],
  ],
  [
    64,
    [8, 32, 128, 512, 2048, 8192, 33024, 132096, 528384, 2113536],
    [12, 24, 48, 96, 192],
    [6, 12, 24, 48, 96, 192],
  ],
  [
    128,
    [8, 32, 128, 512, 2048, 8192, 32768, 131584, 526336],
    [12, 24, 48, 96, 192, 384],
    [6, 12, 24, 48, 96, 192, 384],
  ],
  [
    256,
    [8, 32, 128, 512, 2048, 8192, 32768, 131072],
    [12, 24, 48, 96, 192, 384, 768],
    [6, 12, 24, 48, 96, 192, 384, 768],
  ],
  [
    512,
    [8, 32, 128, 512, 2048, 8192, 32768],
    [12, 24, 48, 96, 192, 384, 768],
    [6, 12, 24, 48, 96, 192, 384],
  ],
])("switches of radix %i number as in the thesis", (radix, crossbar, clos, benes) => {
  expect(switchCount(planNetwork("crossbar", radix, radix))).toBe(1);
  for (const [topology, counts] of Object.entries({ crossbar, clos, benes })) {
    const planned = counts.map((_, row) =>
      switchCount(planNetwork(topology, radix << (row + 1), radix)),
    );
    expect(planned, topology).toEqual(counts);
  }
});

test.each([
  ["modified-clos", 1024, { switches: 256, stages: 4 }],
  ["clos", 8192, { switches: 4096, stages: 5 }],
  ["benes", 32768, { switches: 5120, stages: 5 }],
])("the thesis's %s of %i ports has %o", async (topology, ports, facts) => {
  const target = { block: "switch-network", params: { topology, ports } };
  const [design] = await generate(target, { tb: false });
  expect(design.manifest.facts).toMatchObject(facts);
});

test("run carries a multicast that needs two passes", async () => {
  const from = [0, 2, 0, 3, 2, 3, 1, 1];
  const x = [10, 11, 12, 13, 14, 15, 16, 17];
  const params = { topology: "benes", ports: 8, radix: 2, width: 5 };
  const [result] = await run({ block: "switch-network", params }, [{ from, x }], {
    simulator: "icarus",
  });
  expect(result.y).toEqual(from.map((input) => BigInt(x[input])));
  expect(result.cycles).toBeGreaterThan(0);
});

test.each([
  [{ topology: "clos", ports: 8, radix: 2 }, /radix = 2.*\nUse --radix 3/],
  [{ ports: 8192 }, /switch outputs.*\nUse --radix \d+/],
  [{ ports: 65536 }, /Use --topology benes/],
  [{ ports: 1024, width: 64 }, /between two stages.*\nUse --width 32/],
])("%o is refused", async (params, message) => {
  await expect(generate({ block: "switch-network", params })).rejects.toThrow(message);
});
