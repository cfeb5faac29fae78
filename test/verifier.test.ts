import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { generate } from "../library/index.js";
import { resolveOne } from "../library/target.js";
import { expectPass, tampered, verdictOf } from "./support/blocks.js";
import { gatewright, inShell, scratch } from "./support/cli.js";

const plain = await resolveOne({
  block: "popcount",
  name: "dut",
  params: { width: 5, latency: 2 },
});
const stream = await resolveOne({
  block: "popcount",
  name: "dut",
  params: { width: 5, handshake: "axis" },
});
const asynchronous = await resolveOne({
  block: "popcount",
  name: "dut",
  params: { width: 5, latency: 2, reset: "async-low" },
});
const engine = await resolveOne({ block: "ntt", name: "dut", params: { modulus: 17, points: 8 } });
const TAP = "assign q = taps[DEPTH];";
const QUEUE_VALID = "assign out_valid = write_q != read_q;";

describe("a broken design never passes", () => {
  const faults = [
    ["a wrong result", plain, "assign y = ", "assign y = 3'd1 ^ ", "mismatch"],
    ["no outputs", plain, TAP, "assign q = 1'b0;", "hang"],
    [
      "outputs too many",
      plain,
      TAP,
      "assign q = taps[DEPTH] || $time > 200;",
      /latency|extra-output|unknown/,
    ],
    ["an early result", plain, TAP, "assign q = taps[DEPTH-1];", /latency|unknown/],
    ["an X result", plain, /assign y = .*/, "assign y = 3'bx;", "unknown"],
    ["no reset", plain, "if (rst) line_q", "if (1'b0) line_q", "unknown"],
    [
      "a reset that works only once",
      plain,
      "if (rst) line_q",
      "if (rst && $time < 10) line_q",
      /extra-output|latency/,
    ],
    ["an early $finish", plain, "endmodule", "initial #500 $finish; endmodule", "stopped"],
    [
      "a stream that is never ready",
      stream,
      /assign has_room = .*/,
      "assign has_room = 1'b0;",
      "hang",
    ],
    [
      "a stream that ignores back-pressure",
      stream,
      "out_valid && out_ready",
      "out_valid",
      /protocol|mismatch/,
    ],
    [
      "a valid that is withdrawn",
      stream,
      QUEUE_VALID,
      "reg stalled = 0; always @(posedge clk) stalled <= out_valid === 1 && !out_ready; assign out_valid = write_q != read_q && !stalled;",
      "protocol",
    ],
    [
      "data that changes while it waits",
      stream,
      "assign m_axis_tdata = ",
      "assign m_axis_tdata = !m_axis_tready ? $time : ",
      "protocol",
    ],
    [
      "a valid that waits for ready",
      stream,
      QUEUE_VALID,
      "assign out_valid = write_q != read_q && out_ready;",
      "hang",
    ],
    [
      "a queue that overflows",
      stream,
      /assign has_room = .*/,
      "assign has_room = 1'b1;",
      /protocol|mismatch/,
    ],
    ["a stream below full rate", stream, /PLACES = (\d+)'d\d+/, "PLACES = $1'd2", "latency"],
    [
      "an asynchronous reset that waits for the clock",
      asynchronous,
      " or negedge rst_n",
      "",
      "protocol",
    ],
    [
      "an engine that pauses between its output beats",
      engine,
      /PLACES = (\d+)'d\d+/,
      "PLACES = $1'd1",
      "latency",
    ],
  ];
  test.each(faults)("with %s", async (_, sources, find, replacement, kind) => {
    const verdict = await verdictOf(tampered(sources, find, replacement), {
      simulator: "icarus",
      cases: 2000,
    });
    expect(verdict.status).toBe("failed");
    expect(verdict.failure.kind).toMatch(kind);
  });

  test("with one output lost in thousands", async () => {
    const lossy =
      "integer n = 0; always @(posedge clk) n <= n + 1; assign q = taps[DEPTH] && n != 3000;";
    expect((await verdictOf(tampered(plain, TAP, lossy))).failure.kind).toMatch(/latency|hang/);
  });

  test("with a register that only Verilator's random start shows", async () => {
    const sticky =
      "reg [15:0] never_reset; always @(posedge clk) never_reset <= never_reset; assign q = taps[DEPTH] || never_reset != 0;";
    expect((await verdictOf(tampered(plain, TAP, sticky))).status).toBe("failed");
  });

  test.each(["verilator", "icarus"])("when %s cannot build it", async (simulator) => {
    const verdict = await verdictOf(tampered(plain, "assign y = ", "assign y = = "), { simulator });
    expect(verdict.status).toBe("error");
    expect(verdict.error).toMatch(/dut\.v:\d+.*syntax error/);
  });

  test.each(["verilator", "icarus"])("when a port was widened, in %s", async (simulator) => {
    const verdict = await verdictOf(tampered(plain, "[2:0] y", "[3:0] y"), { simulator });
    expect(verdict.error).toMatch(/ports differ/);
  });
});

async function folder(prefix?) {
  const [design] = await generate(
    { block: "popcount", name: "dut", params: { width: 5, latency: 2 } },
    { out: scratch(prefix) },
  );
  const top = join(design.folder, "rtl", "dut.v");
  return {
    path: design.folder,
    edit: (find, replacement) =>
      writeFileSync(top, readFileSync(top, "utf8").replace(find, replacement)),
    top,
  };
}

test("a hand edit is never hidden by the cache, and the report repeats it with a waveform", async () => {
  const { path, edit } = await folder("my 'odd' $(designs) ");
  expect((await gatewright(["verify", path])).exitCode).toBe(0);
  edit("assign y = ", "assign y = 3'd1 ^ ");
  const { exitCode, stderr } = await gatewright(["verify", path, "--seed", "7"]);
  expect(exitCode).toBe(1);
  for (const line of [
    /design +dut/,
    /seed +7/,
    /cycle +3/,
    /inputs +x = 31/,
    /expected +y = 5/,
    /actual +y = 4/,
  ])
    expect(stderr).toMatch(line);

  const cwd = scratch();
  const again = await inShell(/repeat +(.*)/.exec(stderr)[1], cwd);
  expect(again.stderr).toMatch(/cycle +3/);
  expect(readFileSync(join(cwd, "dut.vcd"), "utf8")).toMatch(/\$var wire +1 \S+ out_valid/);
});

test("time that stands still meets the watchdog", async () => {
  const { path, edit } = await folder();
  edit("endmodule", "reg spin = 0; initial begin #200; forever spin = !spin; end endmodule");
  const { exitCode, stderr } = await gatewright(["verify", path, "--simulator", "icarus"], {
    env: { GATEWRIGHT_WATCHDOG: "2" },
  });
  expect(stderr).toContain("simulated time stood still");
  expect(exitCode).toBe(1);
});

test("what a design prints cannot pose as its results", async () => {
  await expectPass(
    tampered(plain, "endmodule", 'always @(posedge clk) $display("noise"); endmodule'),
    { simulator: "icarus" },
  );
});

test("a missing tool is exit 3, with the way to get it", async () => {
  const { exitCode, stderr } = await gatewright(["verify", "popcount"], {
    env: { PATH: scratch() },
  });
  expect(stderr).toMatch(/is not installed.*\n.*gatewright setup/);
  expect(exitCode).toBe(3);
});

test("two cold runs at once share a cache whose path has a space", async () => {
  const { path } = await folder("with space ");
  const env = { GATEWRIGHT_CACHE: scratch("the cache "), TMPDIR: scratch("the temp ") };
  const runs = await Promise.all([1, 2].map(() => gatewright(["verify", path], { env })));
  expect(runs.map((run) => run.exitCode)).toEqual([0, 0]);
  expect((await gatewright(["verify", path], { env })).exitCode).toBe(0);
  expect(
    readdirSync(env.GATEWRIGHT_CACHE)
      .map((name) => name.split("-")[0])
      .sort(),
  ).toEqual(["runtime", "verilator"]);
  expect(readdirSync(env.TMPDIR)).toEqual([]);
});

test("a source that the user adds to rtl/ is part of the design", async () => {
  const { path } = await folder();
  appendFileSync(join(path, "rtl", "mine.v"), "not Verilog");
  expect((await gatewright(["verify", path, "--simulator", "icarus"])).stderr).toContain("mine.v");
});
