import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { blockNames } from "../generators/catalogue.js";
import { gatewright, inShell, scratch } from "./support/cli.js";

test("list names every block", async () => {
  expect(
    JSON.parse((await gatewright(["list", "--json"])).stdout).map((block) => block.name),
  ).toEqual(blockNames);
});

test("a block's help gives its parameters, limits and defaults", async () => {
  expect((await gatewright(["generate", "popcount", "--help"])).stdout).toMatch(
    /--width +Bits counted\s+1 to 65536; default: 64/,
  );
});

test.each([
  ["generat popcount", "Did you mean generate?"],
  ["generate popcont --width 8", "Did you mean popcount?"],
  ["generate popcount --widht 8", "Did you mean --width?"],
  ["generate popcount --width -3", "from 1 to 65536.\n       Use --width 1."],
  ["generate popcount --width", "--width needs a value"],
  ["generate popcount --width 8 --width 9", "given twice"],
  ["generate popcount --width 2 ^ 3", "in quotes"],
  ["generate popcount --name logic", "keyword"],
  ["generate popcount --name ../up", "no Verilog identifier"],
  ["generate popcount --name a;b", "Use --name a_b"],
  ["generate popcount --name x", "name of a port"],
  ["generate mod-multiplier --name product_q", "Use --name product_q_block"],
  ["generate mod-multiplier --modulus goldilox", "Did you mean --modulus goldilocks?"],
  ["generate mod-multiplier --modulus secp256k1", "Use, for example, --modulus goldilocks."],
  ["generate fir", "Did you mean systolic-fir?"],
  ["generate popcount -o here", 'unknown flag "-o". Did you mean --out?'],
  ["verify popcount --simulator iverilog", "verilator, icarus.\n       Use, for example"],
  ["verify .", "holds no .yaml design file and no generated folder"],
  ["generate", "needs a target"],
  ["run popcount --data missing.jsonl", "no such file"],
  ["verify popcount --shard 3/2", "I from 1 to N"],
  ["verify popcount --wave no/such/folder.vcd", "cannot be written"],
  ["synth popcount --device up5k", "Use --target ice40"],
  ["sweep popcount --width 8,nine", "not a whole number"],
])("`%s` is refused, and writes nothing", async (line, message) => {
  const cwd = scratch();
  const { exitCode, stdout, stderr } = await gatewright(line.split(" "), { cwd });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([exitCode, stdout, readdirSync(cwd)]).toEqual([2, "", []]);
});

test("under --json an error is one JSON value", async () => {
  expect(JSON.parse((await gatewright(["generate", "nothing", "--json"])).stdout)).toMatchObject({
    exitCode: 2,
  });
});

test("run prints nothing when a later record is bad, and names its line and field", async () => {
  const input = '{"a": 1, "b": 2}\n{"a": 1, "b": 3329}\n';
  const { exitCode, stdout, stderr } = await gatewright(
    ["run", "mod-multiplier", "--modulus", "ml-kem", "--data", "-"],
    { input },
  );
  expect(stderr).toContain("standard input:2: b = 3329 is out of range");
  expect([exitCode, stdout]).toEqual([2, ""]);
});

describe("generate", () => {
  const setUp = async () => {
    const cwd = scratch();
    const generate = (...words) =>
      gatewright(["generate", "popcount", "--name", "c", ...words], { cwd });
    await generate();
    return { cwd, generate, path: (...parts) => join(cwd, "rtl-out", "c", ...parts) };
  };

  test("replaces its own files, drops those no longer needed, and keeps the user's", async () => {
    const { generate, path } = await setUp();
    writeFileSync(path("rtl", "mine.v"), "// mine");
    expect((await generate("--width", "2")).exitCode).toBe(0);
    expect(readdirSync(path("rtl"))).toEqual(["c.v", "c_valid_delay.v", "mine.v"]);
  });

  test.each(["rtl/c.v", "rtl/c_counters.v", "README.md"])(
    "keeps a hand edit of %s until --force",
    async (file) => {
      const { generate, path } = await setUp();
      appendFileSync(path(file), "// mine\n");
      const before = readFileSync(path("manifest.json"), "utf8");
      const refused = await generate("--width", "2");
      expect([refused.exitCode, refused.stderr]).toEqual([2, expect.stringContaining(file)]);
      expect(readFileSync(path(file), "utf8")).toContain("// mine");
      expect(readFileSync(path("manifest.json"), "utf8")).toBe(before);
      expect((await generate("--width", "2", "--force")).exitCode).toBe(0);
      expect((await generate("--width", "2", "--check")).exitCode).toBe(0);
    },
  );

  test("keeps a file that it did not write", async () => {
    const { generate, path } = await setUp();
    writeFileSync(path("rtl", "c_queue.v"), "// mine");
    expect((await generate("--handshake", "axis")).exitCode).toBe(2);
    expect(readFileSync(path("rtl", "c_queue.v"), "utf8")).toBe("// mine");
  });

  test("--check fails on other parameters or an edit, and writes nothing", async () => {
    const { cwd, generate, path } = await setUp();
    const checkFolder = () => gatewright(["generate", path(), "--check"], { cwd: scratch() });
    expect((await generate("--check", "--width", "9")).exitCode).toBe(1);
    expect((await checkFolder()).exitCode).toBe(0);
    appendFileSync(path("rtl", "c.v"), "\n");
    expect(await checkFolder()).toMatchObject({
      exitCode: 1,
      stdout: expect.stringContaining("out of date: rtl/c.v"),
    });
    expect((await generate("--check", "--out", "elsewhere")).exitCode).toBe(1);
    expect(existsSync(join(cwd, "elsewhere"))).toBe(false);
  });

  test("takes a folder of generated folders, as verify does", async () => {
    const cwd = scratch();
    const command = (line) => gatewright(line.split(" "), { cwd });
    for (const name of ["c", "d"])
      await command(`generate popcount --width 4 --name ${name} --out ip`);
    const top = join(cwd, "ip", "d", "rtl", "d.v");
    writeFileSync(top, readFileSync(top, "utf8").replace("(in_valid)", "(1'b0)"));
    expect(await command("generate ip --check")).toMatchObject({
      exitCode: 1,
      stdout: "ip/c: up to date\nip/d: out of date: rtl/d.v",
    });
    const { designs } = JSON.parse((await command("verify ip --simulator icarus --json")).stdout);
    expect(designs.map(({ name, status }) => `${name} ${status}`)).toEqual([
      "c passed",
      "d failed",
    ]);
    expect((await command("generate ip --name d --force")).exitCode).toBe(0);
    expect((await command("generate ip --check")).exitCode).toBe(0);
  });

  test.runIf(existsSync("/proc"))("fails at once where no folder can be made", async () => {
    const { exitCode, stderr } = await gatewright(["generate", "popcount", "--out", "/proc/x"], {
      timeout: 60_000,
      killSignal: "SIGKILL",
    });
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining("/proc/x")]);
  });

  test("points from a part of a folder to the whole", async () => {
    const { cwd } = await setUp();
    for (const part of ["manifest.json", "rtl", "rtl/c.v"]) {
      const { stderr } = await gatewright(["verify", `rtl-out/c/${part}`], { cwd });
      expect(stderr).toMatch(/Name the whole: rtl-out\/c$/);
    }
    writeFileSync(join(cwd, "mine.v"), "// mine");
    expect((await gatewright(["verify", "mine.v"], { cwd })).stderr).toContain("is Verilog");
  });

  test("refuses a manifest whose names would become paths or code", async () => {
    const { path } = await setUp();
    const manifest = JSON.parse(readFileSync(path("manifest.json"), "utf8"));
    for (const change of [
      { name: "c; exec" },
      { files: { "../../x": "" } },
      { ports: [{ name: "a)", direction: "input", width: 1 }] },
      { format: 2 },
    ]) {
      writeFileSync(path("manifest.json"), JSON.stringify({ ...manifest, ...change }));
      expect((await gatewright(["synth", path()], { cwd: scratch() })).exitCode).toBe(2);
    }
  });

  test("leaves the old design whole when the disk fills", async () => {
    const { cwd, generate, path } = await setUp();
    const before = readdirSync(path(), { recursive: true });
    const full = await inShell(
      "trap '' XFSZ; ulimit -f 2; gatewright generate popcount --name c --width 99",
      cwd,
    );
    expect([full.exitCode, full.stderr]).toEqual([3, expect.stringContaining("EFBIG")]);
    expect(readdirSync(path(), { recursive: true })).toEqual(before);
    expect((await generate("--check")).exitCode).toBe(0);
  });
});

describe("an interrupted run leaves no process and no file behind", () => {
  /** Processes are told by a mark in their environment. */
  const marked = async (mark) =>
    (await execa("ps", ["axeww"])).stdout.split("\n").filter((line) => line.includes(mark));

  test.each([
    ["SIGINT", /cc1plus|clang/, true],
    ["SIGTERM", /\/simulation/, false],
  ])("%s while %s runs", async (signal, tool, isCold) => {
    const env = { TMPDIR: scratch(), ...(isCold && { GATEWRIGHT_CACHE: scratch() }) };
    const mark = `MARK=${env.TMPDIR}`;
    const run = gatewright(["verify", "popcount", "--name", "dut", "--cases", "10^11"], {
      env: { ...env, MARK: env.TMPDIR },
    });
    while (run.exitCode === null && !(await marked(mark)).some((line) => tool.test(line)))
      await setTimeout(100);
    run.kill(signal);
    expect((await run).signal).toBe(signal);
    await expect.poll(() => marked(mark), { timeout: 30_000 }).toEqual([]);
    expect(readdirSync(env.TMPDIR)).toEqual([]);
    if (isCold) expect(readdirSync(env.GATEWRIGHT_CACHE)).toEqual([]);
  });

  test("a closed pipe", async () => {
    const cwd = scratch();
    writeFileSync(join(cwd, "many.jsonl"), '{"x": 7}\n'.repeat(50_000));
    const result = await inShell(
      'export TMPDIR="$PWD"; gatewright run popcount --name dut --data many.jsonl | head -n 1',
      cwd,
    );
    expect([result.stdout, result.stderr]).toEqual(['{"y":"3","cycles":5}', ""]);
    expect(readdirSync(cwd)).toEqual(["many.jsonl"]);
  });
});
