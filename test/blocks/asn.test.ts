import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { elaborate } from "../../generators/design.js";
import { run } from "../../library/index.js";
import { asnIterate, asnReset } from "../../testbench/models.js";
import { expectLongRun } from "../support/asn.js";
import { describeBlock } from "../support/blocks.js";
import { scratch } from "../support/cli.js";
import space from "./asn.space.js";

const small = { inputs: 2, elements: 1 };
const narrow = { xWidth: 1, zWidth: 1, weightWidth: 2, traceWidth: 1 };
const build = (params) => elaborate({ block: "asn", name: "net", params });
const icarus = { simulator: "icarus" };

describeBlock("asn", {
  main: [{}],
  edges: [
    { inputs: 1, elements: 1, ...narrow },
    // The tree is deeper than the weight update is long, and ENABLE takes two words.
    { inputs: 33, elements: 1, ...narrow, noise: "pin" },
    { inputs: 1, elements: 33, ...narrow, saturate: false },
    { inputs: 3, elements: 2, traceShift: 0, saturate: false, noise: "pin" },
    { ...small, xWidth: 32, zWidth: 32, weightWidth: 64, traceWidth: 33, noiseWidth: 96 },
    { ...small, weightWidth: 5, traceWidth: 64, traceShift: 60, noiseWidth: 1 },
    { inputs: 5, elements: 3, zWidth: 15, weightWidth: 7, traceWidth: 9, noiseSeed: 2 ** 32 - 1 },
  ],
  space,
  sabotage: [
    ["trace_top && trace_carry", "1'b0"],
    ["weight_top && weight_carry", "1'b0"],
    ["learning & weight_carry", "weight_shift & learning & weight_carry"],
    ["decay_due ? decay :", "decay_due ? 16'd0 :"],
    ["(x & enable) : x & enable", "x : x"],
    ["valid & greater;", "!valid | greater;"],
    [" && !pause", ""],
    [" && !bus_waits", ""],
    [" && strobes_q[place[4:3]]", ""],
  ].map(([find, replace]) => ({ params: small, find, replace })),
});

test("it matches the model over 10,000 iterations", () => expectLongRun({}, 10_000, 25));

test("it keeps the paper's timing", async () => {
  expect(build({}).manifest.facts).toMatchObject({ iterationCycles: 44, latency: 25 });
  const x = Array(16).fill(1);
  const results = await run({ block: "asn", name: "dut" }, Array(3).fill({ x, z: 0 }));
  expect(results.map((result) => result.cycles)).toEqual([25, 25, 25]);
});

describe("the model", () => {
  const paper = { ...small, zWidth: 8, weightWidth: 16, traceWidth: 16, noiseWidth: 16 };
  const after = (arithmetic, load, stimulus) => {
    const shape = { ...paper, traceShift: 8, saturate: true, ...arithmetic };
    const state = { ...asnReset(shape), lastY: 1n, lastX: [15n, 1n], decayCount: 1n, ...load };
    return { ...asnIterate(shape, state, stimulus), state };
  };

  test("follows the equations", () => {
    const load = { weights: [[100n, -7n]], traces: [[160n, 0n]], rate: 1n, lastZ: 3n };
    const { y, sum, state } = after({}, load, { x: [2n, 3n], z: -2n, noise: [-178n] });
    expect([sum, y]).toEqual([[200n - 21n - 178n], [1n]]);
    expect(state.traces).toEqual([[4000n, 256n]]);
    // -5 * 4000 / 512 = -39.06 and -5 * 256 / 512 = -2.5, each rounded down.
    expect(state.weights).toEqual([[60n, -10n]]);
  });

  test("saturates, or wraps round as the paper's arithmetic does", () => {
    const load = { weights: [[32767n, 0n]], traces: [[65535n, 65534n]] };
    const stimulus = { x: [0n, 0n], z: 127n };
    expect(after({}, load, stimulus).state).toMatchObject({
      traces: [[65535n, 65535n]],
      weights: [[32767n, 32511n]],
    });
    expect(after({ traceShift: 0, saturate: false }, load, stimulus).state).toMatchObject({
      traces: [[14n, 65535n]],
      weights: [[-32763n, 32511n]],
    });
  });
});

describe("a saved state", () => {
  const params = { inputs: 3, elements: 2, weightWidth: 36, noiseWidth: 20 };
  const target = { block: "asn", params };
  const other = { block: "asn", params: { ...params, noiseSeed: 99 } };
  const life = (from) =>
    Array.from({ length: 12 }, (_, t) => ({
      x: [3, 5, 7].map((k) => ((from + t) * k) % 16),
      z: (((from + t) * 37) % 200) - 100,
      save: t === 11,
    }));
  const youth = [{ load: { rawSum: true, decay: 4, rate: 1, enable: 5 } }, ...life(0)];

  test("goes on identically in another instance", async () => {
    const whole = await run(target, [...youth, ...life(12)], icarus);
    const { state } = whole[youth.length - 1];
    expect(state.weights.flat().some((weight) => weight !== 0n)).toBe(true);
    const resumed = await run(other, [{ load: state }, ...life(12)], icarus);
    expect(resumed.slice(1)).toEqual(whole.slice(youth.length));
  });

  test("is carried whole by the C header's functions", async () => {
    const { manifest, extraFiles } = build(params);
    const span = 2 ** manifest.ports.find((port) => port.name === "s_axi_araddr").width;
    const everyWord = Array.from({ length: span / 4 }, (_, word) => ({ address: 4 * word }));
    const whole = await run(target, [...youth, { bus: everyWord }, ...life(12)], icarus);
    const image = whole[youth.length].bus;

    // Two arrays stand in for the two instances. The program prints each word that it restored.
    const cwd = scratch();
    writeFileSync(join(cwd, "net.h"), extraFiles["net.h"]);
    writeFileSync(
      join(cwd, "main.c"),
      `#include <stdio.h>
      #include "net.h"
      static uint32_t from[] = {${image.map(({ data }) => `${data}u`)}}, to[NET_ADDRESS_SPAN / 4];
      int main(void) {
        uint32_t state[NET_STATE_WORDS];
        net_save(from, state);
        net_restore(to, state);
        const uint32_t *weight = from + NET_WEIGHT(1, 2) / 4;
        printf("%lld", (long long)net_signed(weight[0] | (uint64_t)weight[1] << 32, NET_WEIGHT_BITS));
        for (uint32_t i = 0; i < NET_STATE_WORDS; i++)
          printf("\\n%u %u", net_state_address(i), to[net_state_address(i) / 4]);
        return net_signed(0xfffe, 16) != -2 || from[NET_CONTROL / 4] != NET_CONTROL_RAW_SUM;
      }`,
    );
    await execa("cc", ["-std=c99", "-Wall", "-Wextra", "-Werror", "-pedantic", "main.c"], { cwd });
    const [weight, ...lines] = (await execa("./a.out", { cwd })).stdout.split("\n");
    expect(BigInt(weight)).toBe(whole[youth.length - 1].state.weights[1][2]);

    const bus = lines.map((line) => line.split(" ")).map(([address, data]) => ({ address, data }));
    const resumed = await run(other, [{ bus }, ...life(12)], icarus);
    expect(resumed[0].bus.filter(({ error }) => error)).toEqual([]);
    expect(resumed.slice(1)).toEqual(whole.slice(youth.length + 1));
  });
});

test.each([
  [{ inputs: 1024, elements: 65 }, "--elements 64"],
  [{ xWidth: 20 }, "--trace-width 20"],
  [{ traceShift: 13 }, "--trace-shift 12"],
  [{ noise: "pin", noiseSeed: 3 }, "--noise generator"],
])("%o is refused", (params, remedy) => expect(() => build(params)).toThrow(remedy));

test.each([
  [{ x: [1, 2] }, "z is missing"],
  [{ z: 1 }, "x is missing"],
  [{ x: [1, 16], z: 0 }, "x[1] = 16"],
  [{ x: [1, 2], z: 0, noise: [1] }, "--noise pin"],
  [{ load: { weights: [[0, 32768]] } }, "load.weights[0][1] = 32768"],
  [{ load: { treshold: 1 } }, "threshold"],
  [{ bus: [{ address: 0, strobes: 1 }] }, "bus[0] has strobes"],
])("the record %j is refused", (record, message) =>
  expect(run({ block: "asn", params: small }, [record])).rejects.toThrow(message),
);
