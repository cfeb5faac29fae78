import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { synthesize } from "../library/index.js";
import { paretoFront } from "../library/sweep.js";
import { DEFAULT_LIBERTY, isOnPath } from "../setup/system-tools.mjs";
import { longestPath } from "../synthesis/longest-path.js";
import { runTool } from "../verilator-harness/tools.js";
import { gatewright, pathWith, scratch } from "./support/cli.js";
import { expectRightOnIce40 } from "./support/ice40.js";

const kem = { block: "mod-multiplier", params: { modulus: "ml-kem" } } as const;
const small = { block: "popcount", params: { width: 12 } } as const;

test("xilinx counts the whole hierarchy, and keeps its files", async () => {
  const report = await synthesize(small, { out: scratch() });
  // The two counters are a module that synthesis keeps whole.
  expect(report.cells.LUT6).toBe(6);
  expect(report.figures.registers).toBeGreaterThan(0);
  expect(report.tools[0]).toMatch(/^Yosys \d/);
  expect(readFileSync(join(report.folder, "synth.ys"), "utf8")).toBe(report.script);
  for (const file of ["yosys.log", "netlist.v"])
    expect(existsSync(join(report.folder, file))).toBe(true);
});

test("a product maps to one DSP on xilinx and ecp5", async () => {
  for (const target of ["xilinx", "ecp5"] as const)
    expect((await synthesize(kem, { target })).figures.dsps).toBe(1);
});

test("the longest path stops at registers", () => {
  const cell = (type, pins) => ({ type, pins: Object.entries(pins) });
  const cells = [
    cell("CARRY4", { S: "b", CO: "c" }),
    cell("LUT2", { I0: "a", O: "b" }),
    cell("CARRY4", { CI: "c", O: "d" }),
    cell("FDRE", { D: "d", Q: "e" }),
    cell("LUT1", { I0: "e", O: "f" }),
  ];
  expect(longestPath(cells)).toEqual({ luts: 1, carries: 2, dsps: 0 });
});

test.each([
  { modulus: "2^34 - 41" },
  { modulus: "2^34 - 41", latency: 1 },
  // Its last partial product waits four stages.
  { modulus: "2^48 - 59" },
  // Its low half is 0xca07.
  { modulus: 1_000_000_007, reduction: "barrett" },
  { modulus: 667_735_391, reduction: "barrett", latency: 3 },
])("the netlist on iCE40 DSPs still multiplies: %o", (params) =>
  expectRightOnIce40("mod-multiplier", params),
);

describe.skipIf(!isOnPath("nextpnr-ice40"))("ice40", () => {
  test("places and routes a design with more ports than the package has pins", async () => {
    const { figures } = await synthesize(
      { block: "popcount", params: { width: 48 } },
      { target: "ice40", device: "up5k" },
    );
    expect(figures.megahertz).toBeGreaterThan(0);
  });

  test("a design that does not fit loses only its clock rate", async () => {
    const report = await synthesize(
      { block: "mod-multiplier", params: { modulus: "2^48 - 59", dsp: "16x16" } },
      { target: "ice40", device: "up5k" },
    );
    expect(report.figures).toMatchObject({ dsps: 9 });
    expect(report.figures.megahertz).toBeUndefined();
    expect(report.notes[0]).toMatch(/does not fit the up5k.*9 of 8 DSP/);
  });
});

test.skipIf(!isOnPath("sta") || !existsSync(DEFAULT_LIBERTY))(
  "asic reads a library whose path is no safe word",
  async () => {
    const liberty = join(scratch(), "my [cells]; exit $x.lib");
    copyFileSync(DEFAULT_LIBERTY, liberty);
    const [piped, flat] = await Promise.all(
      [{}, { latency: 0 }].map((more) =>
        synthesize({ ...small, params: { ...small.params, ...more } }, { target: "asic", liberty }),
      ),
    );
    expect(piped.figures.area).toBeGreaterThan(flat.figures.area);
    expect(piped.figures.nanoseconds).toBeLessThan(flat.figures.nanoseconds);
  },
);

test("with no tool installed, the embedded Yosys reports, and says how to get the rest", async () => {
  const words = ["synth", "popcount", "--width", "12", "--target", "ice40", "--json"];
  const report = JSON.parse(
    (await gatewright(words, { env: { PATH: pathWith([]) }, cwd: scratch() })).stdout,
  );
  expect(report.tools).toEqual([expect.stringContaining("embedded")]);
  expect(report.figures.luts).toBeGreaterThan(0);
  expect(report.notes).toEqual([
    expect.stringMatching(/nextpnr-ice40 is not installed.*gatewright setup --all/),
  ]);
});

test("the Pareto front keeps ties and drops what is beaten", () => {
  const points = [
    [1, 10],
    [2, 30],
    [2, 30],
    [3, 20],
    [1, 9],
  ].map(([luts, megahertz]) => ({ figures: { luts, megahertz } }));
  expect(paretoFront([...points, { figures: {} }], { x: "luts", y: "megahertz" })).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});

test("sweep crosses its lists, skips what the block refuses, and plots", async () => {
  const cwd = scratch();
  const words = [
    "sweep",
    "mod-multiplier",
    "--modulus",
    "17,18",
    "--latency",
    "1..2",
    "--csv",
    "--plot",
    "p.html",
  ];
  const { exitCode, stdout, stderr } = await gatewright(words, { cwd });
  expect(exitCode).toBe(0);
  expect(stdout.split("\n").map((line) => line.split(",").slice(0, 2).join())).toEqual([
    "modulus,latency",
    "17,1",
    "17,2",
    "18,1",
    "18,2",
  ]);
  expect(stderr).toContain("skipped: modulus 18, latency 1: mod-multiplier: modulus = 18 is even");
  const page = readFileSync(join(cwd, "p.html"), "utf8");
  expect(page.match(/<circle[^>]*><title>modulus 17/g)).toHaveLength(2);
  expect(page).not.toMatch(/src=|href=/);
});

test("a tool's temporary paths stay short, or newer Yosys would wait on ABC's prompt for ever", async () => {
  const folder = scratch("long".repeat(30));
  expect(await runTool("sh", ["-c", 'echo "$TMPDIR/yosys-abc-XXXXXX"'], folder)).toBe(
    "./yosys-abc-XXXXXX",
  );
});
