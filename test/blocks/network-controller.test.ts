import { describe, expect, test } from "vitest";
import { indices } from "../../generators/core/lists.js";
import { generate, run } from "../../library/index.js";
import { describeBlock } from "../support/blocks.js";
import space from "./network-controller.space.js";

const block = "network-controller";
const mode = "asynchronous";
const clos = { topology: "clos", ports: 8, radix: 4 };

describeBlock(block, {
  main: [{ topology: "clos", ports: 13, radix: 8, width: 2, mode, timeout: 40 }],
  edges: [
    { ports: 2 },
    { ports: 2, mode, timeout: 2 },
    { ports: 3, topology: "clos", width: 3 },
    { ports: 7, radix: 4, mode, timeout: 5 },
    { ports: 9, radix: 4 },
    clos,
    { ...clos, ports: 5, mode },
  ],
  space,
  draws: 2,
  sabotage: [
    { params: clos, find: "ingress_taken | egress_taken", replace: "ingress_taken" },
    { params: clos, find: "!connected[link_output_q]", replace: "1'b1" },
    { params: { ...clos, mode }, find: ".free(unlinks)", replace: ".free(1'b0)" },
    { params: { ...clos, mode }, find: "|clears ? clears : ", replace: "" },
    { params: { ...clos, mode }, find: "unanswered & aged_q", replace: "unanswered" },
  ],
});

const PORTS = 16;
const LOG = 4;
const x = indices(PORTS);

async function play(params, records) {
  const target = { block, name: "dut", params: { ports: PORTS, radix: 8, width: LOG, ...params } };
  const filled = records.map((record) => ({ ...record, x }));
  return run(target, filled, { simulator: "icarus" });
}

// The limits are table 5.1 of the thesis.
describe.each([
  ["crossbar", [2 * LOG + 11, PORTS + 2 * LOG + 12], [LOG + 4, 4 * PORTS + LOG]],
  ["clos", [2 * LOG + 12, PORTS + 2 * LOG + 15], [LOG + 5, 5 * PORTS + LOG]],
])("the cycles of a %s", (topology, synchronous, asynchronous) => {
  async function expectCycles(params, [one, all], limits) {
    const [{ manifest }] = await generate(
      { block, params: { ports: PORTS, radix: 8, ...params } },
      { tb: false },
    );
    const { oneLinkCycles, allLinksCycles } = manifest.facts;
    expect([one.cycles, all.cycles]).toEqual([oneLinkCycles, allLinksCycles]);
    expect(one.cycles).toBeLessThanOrEqual(limits[0]);
    expect(all.cycles).toBeLessThanOrEqual(limits[1]);
    expect(all.y).toEqual(x.map((port) => BigInt(15 - port)));
  }

  test("synchronous", async () => {
    const records = [
      { to: x.map((port) => (port === 15 ? 0 : null)) },
      { to: x.map((port) => 15 - port) },
    ];
    await expectCycles({ topology }, await play({ topology }, records), synchronous);
  });

  test("asynchronous", async () => {
    const [one, , all] = await play({ topology, mode }, [
      { requests: [{ port: 15, to: 0 }] },
      { requests: [{ port: 15, to: 0, disconnect: true }] },
      { requests: x.map((port) => ({ port, to: 15 - port })) },
    ]);
    await expectCycles({ topology, mode }, [one, all], asynchronous);
  });
});

test("of rivals the lowest port wins, and each output learns its source", async () => {
  const [{ granted, from }] = await play({}, [
    { to: x.map((port) => (port < 5 ? null : port % 2)) },
  ]);
  expect(x.filter((port) => granted[port])).toEqual([5, 6]);
  expect(from.slice(0, 3)).toEqual([6, 5, null]);
});

test("a disconnect goes first, a waiting request follows it, and the watchdog ends a long wait", async () => {
  const timeout = 20;
  const [, handedOver, starved] = await play({ topology: "clos", mode, timeout }, [
    { requests: [{ port: 9, to: 3 }] },
    {
      requests: [
        { port: 0, to: 3 },
        { port: 9, to: 3, disconnect: true },
      ],
    },
    { requests: [{ port: 1, to: 3 }] },
  ]);
  expect(handedOver.answers).toEqual([
    { granted: true, cycle: LOG + 6 },
    { granted: true, cycle: LOG + 4 },
  ]);
  expect(starved.answers).toEqual([{ granted: false, cycle: LOG + 1 + 2 * timeout }]);
});

test.each([
  ["crossbar", true],
  ["clos", false],
])("on a %s, a second link from one input is granted: %s", async (topology, granted) => {
  const [result] = await play({ topology, mode }, [
    {
      requests: [
        { port: 7, to: 1 },
        { port: 7, to: 12 },
      ],
    },
  ]);
  expect(result.answers.map((answer) => answer.granted)).toEqual([true, granted]);
  expect([result.y[1], result.y[12]]).toEqual([7n, granted ? 7n : 0n]);
});

test.each([
  [{ topology: "clos", ports: 513 }, /reach 512 ports.*\nUse --radix 64/],
  [{ topology: "clos", ports: 2 }, /Use --topology crossbar/],
  [{ timeout: 100 }, /Use --mode asynchronous/],
])("%o is refused", async (params, message) => {
  await expect(generate({ block, params })).rejects.toThrow(message);
});
