import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generate, verify } from "../library/index.js";
import { resolveOne } from "../library/target.js";
import { shareOut } from "../library/verify-options.js";
import { readCandidates } from "../synthesis/mutations.js";
import { expectPass, tampered, verdictOf } from "./support/blocks.js";
import { gatewright, scratch } from "./support/cli.js";

const counter = await resolveOne({
  block: "popcount",
  name: "dut",
  params: { width: 12, latency: 0 },
});
const rareFault = tampered(counter, "assign y = ", "assign y = x == 12'h5a3 ? 4'd0 : ");
const few = { simulator: "icarus", cases: 10 };

test("--exhaustive finds the one wrong input that random cases miss", async () => {
  await expectPass(rareFault, few);
  expect((await verdictOf(rareFault, { ...few, exhaustive: true })).failure.inputs).toBe(
    "x = 1443",
  );
});

test("--exhaustive says how many inputs are too many", async () => {
  await expect(verify({ block: "mod-multiplier" }, { exhaustive: true })).rejects.toThrow(
    /about 3.4e38 \(2\^128\) possible inputs/,
  );
});

test("the shards of one design split its inputs between them", async () => {
  const shards = [1, 2, 3].map((index) =>
    verdictOf(rareFault, { ...few, exhaustive: true, shard: { index, count: 3 } }),
  );
  expect((await Promise.all(shards)).map((verdict) => verdict.status)).toEqual([
    "failed",
    "passed",
    "passed",
  ]);
});

test("the shards of many designs take each design once", () => {
  expect([1, 2].map((index) => shareOut([..."abcde"], { index, count: 2 }).mine.join(""))).toEqual([
    "ace",
    "bd",
  ]);
});

test("--netlist catches what only synthesis would build", async () => {
  const twoFaced = tampered(
    counter,
    /assign y = (.*);/,
    "`ifdef SYNTHESIS\nassign y = 4'd0;\n`else\nassign y = $1;\n`endif",
  );
  await expectPass(twoFaced, few);
  await expectPass(counter, { ...few, netlist: true });
  expect((await verdictOf(twoFaced, { ...few, netlist: true })).status).toBe("failed");
});

test("--mutate counts the faults caught, and locates those that survive", async () => {
  const { mutation } = await verdictOf(counter, { mutate: 20, cases: 500 });
  expect(mutation.injected).toBe(20);
  expect(mutation.caught).toBeGreaterThanOrEqual(18);

  const unreachable = tampered(
    counter,
    /assign y = (.*);/,
    "wire [3:0] sum = $1;\nassign y = sum > 4'd13 ? x[3:0] * x[7:4] : sum;",
  );
  const { survivors } = (await verdictOf(unreachable, { ...few, mutate: 30 })).mutation;
  expect(survivors.length).toBeGreaterThan(0);
  expect(survivors.map((survivor) => survivor.source)).toContainEqual(
    expect.stringMatching(/^rtl\/dut\.v:\d+$/),
  );
});

test("--junit reports a pass and a failure, with the user's text escaped", async () => {
  const out = scratch("<&>");
  const [[good], [bad]] = await Promise.all(
    ["good", "bad"].map((name) =>
      generate({ block: "popcount", name, params: { width: 3 } }, { out }),
    ),
  );
  const top = join(bad.folder, "rtl", "bad.v");
  writeFileSync(top, readFileSync(top, "utf8").replace("assign y = ", "assign y = ~"));
  const junit = join(out, "junit.xml");
  const { exitCode, stdout } = await gatewright([
    "verify",
    good.folder,
    bad.folder,
    "--simulator",
    "icarus",
    "--junit",
    junit,
    "--json",
  ]);
  expect(exitCode).toBe(1);
  expect(JSON.parse(stdout).designs.map((design) => design.status)).toEqual(["passed", "failed"]);
  const xml = readFileSync(junit, "utf8");
  expect(xml).toContain('tests="2" failures="1" errors="0"');
  expect(xml).toContain('<failure message="y differs from the golden model">');
  expect(xml).toContain("&#60;&#38;&#62;");
});

test("a fault that changes no constant is left out, and the rest are placed past their instances", () => {
  const design = [
    '  attribute \\src "rtl/top.v:1.1-1.9|rtl/part.v:2.1-2.9"',
    "  cell $eq $7",
    "    connect \\A \\x",
    "    connect \\B 2'10",
    "  end",
  ];
  const faults = [
    "const0 -port B -portbit 0",
    "const0 -port B -portbit 1",
    "inv -port CLK -portbit 0",
  ];
  const listing = faults.map((fault) => `mutate -cell $7 -mode ${fault}`).join("\n");
  const files = { "rtl/top.v": "part u_part (", "rtl/part.v": "\nx == 2" };
  expect(readCandidates(listing, design.join("\n"), files).map(({ mutation }) => mutation)).toEqual(
    [{ fault: "stuck at 0", signal: "pin B[1] of $eq", source: "rtl/part.v:2" }],
  );
});
