import { expect, test } from "vitest";
import { indices } from "../../generators/core/lists.js";
import { indexWidth } from "../../generators/math/bits.js";
import { run } from "../../library/index.js";
import { Random } from "../../testbench/core/random.js";
import { describeBlock } from "../support/blocks.js";
import space from "./self-routing-switch.space.js";

const block = "self-routing-switch";
const arbitration = "queue";

describeBlock(block, {
  main: [{}, { arbitration }],
  edges: [
    ...[2, 3, 5, 7].flatMap((ports) => [{ ports }, { ports, arbitration, width: 3 }]),
    { ports: 9, arbitration },
  ],
  space,
  draws: 2,
  sabotage: [
    { params: { ports: 3 }, find: " && !(|holders)", replace: "" },
    { params: { ports: 3, arbitration }, find: "q_first_q <= 1'b0", replace: "q_first_q <= 1'b1" },
    { params: { ports: 3, arbitration }, find: " && address_q < 2'd3", replace: "" },
  ],
});

function play(params, record) {
  const target = { block, name: "dut", params: { width: 3, ...params } };
  return run(target, [{ ...record, x: indices(params.ports) }], { simulator: "icarus" });
}

/** Calls that each end in a clear, early or late, mostly to two outputs. */
function drawCalls(ports, random) {
  return indices(ports).flatMap((port) => {
    let at = random.index(5);
    return indices(60).map(() => {
      const end = at + indexWidth(ports) + random.index(6 * ports);
      const call = { port, to: random.index(random.chance(0.8) ? 2 : ports), at, end };
      at = end + 1 + random.index(4);
      return call;
    });
  });
}

// These promises are checked on what the Verilog did, with no help from the golden model.
test.each(
  [3, 5, 6, 7].flatMap((ports) => [
    [ports, "priority"],
    [ports, "queue"],
  ]),
)("random traffic on %i ports under %s keeps the switch's promises", async (ports, arbitration) => {
  const calls = drawCalls(ports, new Random(ports));
  const [{ grants }] = await play(
    { ports, arbitration },
    {
      requests: calls.map(({ port, to, at }) => ({ port, to, at })),
      clears: calls.map(({ port, end }) => ({ port, at: end })),
    },
  );
  expect(grants.length).toBeGreaterThan(10 * ports);
  for (const { port, cycle } of grants) {
    const call = calls.find((one) => one.port === port && one.at < cycle && cycle <= one.end);
    expect(call, "a cancelled request is gone").toBeDefined();
    expect(call.granted, "a live link is never interrupted").toBeUndefined();
    call.granted = cycle;
  }
  for (const call of calls) {
    const rivals = calls.filter((one) => one !== call && one.to === call.to && one.granted);
    const grantedIn = (first, last) =>
      rivals.filter((one) => one.granted >= first && one.granted <= last);
    if (call.granted)
      expect(grantedIn(call.granted, call.end), "an output has one owner").toEqual([]);
    if (arbitration !== "queue") continue;
    const servedMeanwhile = grantedIn(call.at + indexWidth(ports) + 1, call.granted ?? call.end);
    expect(servedMeanwhile.length).toBeLessThan(ports);
    expect(
      servedMeanwhile.filter((one) => one.at > call.at),
      "nobody jumps the queue",
    ).toEqual([]);
  }
});

test.each([
  ["priority", [{ port: 2, cycle: 5 }], 0n],
  [
    "queue",
    [
      { port: 2, cycle: 5 },
      { port: 4, cycle: 12 },
    ],
    4n,
  ],
])("under %s, a request for a busy output ends in %j", async (arbitration, grants, word) => {
  const [result] = await play(
    { ports: 6, arbitration },
    {
      requests: [
        { port: 2, to: 1 },
        { port: 4, to: 1, at: 1 },
        { port: 3, to: 1, at: 2 },
      ],
      clears: [{ port: 2, at: 10 }],
    },
  );
  expect(result.grants).toEqual(grants);
  expect(result.y[1]).toBe(word);
});

test.each([
  [[{ port: 1, to: 6 }], /requests\[0\].to = 6 .* 0 to 5/],
  [
    [
      { port: 1, to: 2 },
      { port: 1, to: 3, at: 3 },
    ],
    /port 1 asks at cycles 0 and 3/,
  ],
])("the requests %j are refused", async (requests, message) => {
  await expect(play({ ports: 6 }, { requests })).rejects.toThrow(message);
});
