import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { packagePath } from "../generators/core/templates.js";
import { generate } from "../library/index.js";
import { scratch } from "./support/cli.js";
import { runStandalone } from "./support/standalone.js";

const samples = readdirSync(packagePath("rtl-out"));

/** A copy of a sample with its top module wrapped, so that the widest output is inverted. */
function inverted(name) {
  const folder = join(scratch(), name);
  cpSync(packagePath("rtl-out", name), folder, { recursive: true });
  const { ports } = JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8"));
  const widest = ports
    .filter((port) => port.direction === "output")
    .sort((a, b) => b.width - a.width)[0];
  const top = join(folder, "rtl", `${name}.v`);
  const wrapper = `module ${name} (${ports.map((p) => `${p.direction} wire [${p.width - 1}:0] ${p.name}`)});
    wire [${widest.width - 1}:0] honest;
    inner inner (${ports.map((p) => `.${p.name}(${p === widest ? "honest" : p.name})`)});
    assign ${widest.name} = ~honest;
    endmodule\n`;
  writeFileSync(
    top,
    wrapper + readFileSync(top, "utf8").replace(`module ${name} `, "module inner "),
  );
  return folder;
}

describe.each(samples)("the sample %s", (name) => {
  const folder = packagePath("rtl-out", name);

  test("passes its own testbench, which fails once an output is inverted", async () => {
    expect(await runStandalone(folder, name, "icarus")).toMatchObject({ exitCode: 0, all: "PASS" });
    const broken = await runStandalone(inverted(name), name, "icarus");
    expect(broken.all).toContain("FAIL");
    expect(broken.exitCode).not.toBe(0);
  });

  test("has a FuseSoC core whose targets name its files", () => {
    const text = readFileSync(join(folder, `${name}.core`), "utf8");
    expect(text).toMatch(/^CAPI=2:\n/);
    const { filesets, targets } = parse(text);
    expect(Object.keys(targets)).toEqual(["default", "sim", "lint", "synth"]);
    const listed = targets.sim.filesets.flatMap((set) => filesets[set].files);
    const present = ["rtl", "tb"].flatMap((part) =>
      readdirSync(join(folder, part)).map((file) => `${part}/${file}`),
    );
    expect(listed.sort()).toEqual(present.sort());
  });

  test("keeps its Verilog within 100 columns", () => {
    const lines = readdirSync(join(folder, "rtl")).flatMap((file) =>
      readFileSync(join(folder, "rtl", file), "utf8").split("\n"),
    );
    expect(lines.filter((line) => line.length > 100)).toEqual([]);
  });
});

test("the testbench passes in Verilator, behind AXI4-Stream and an asynchronous reset", async () => {
  const params = { width: 9, handshake: "axis", reset: "async-low" } as const;
  const [{ folder }] = await generate(
    { block: "popcount", name: "count", params },
    { out: scratch() },
  );
  const result = await runStandalone(folder, "count", "verilator");
  expect(result.all).toContain("PASS");
  expect(result.exitCode).toBe(0);
});

test("the datasheet names every module, and the command that makes it again", async () => {
  const [{ files }] = await generate({
    block: "ntt-butterfly",
    name: "fly",
    params: { modulus: 3329, mode: "gs" },
  });
  expect(files["README.md"]).toContain(
    "gatewright generate ntt-butterfly --modulus ml-kem --mode gs --name fly",
  );
  for (const path of Object.keys(files).filter((name) => name.startsWith("rtl/"))) {
    expect(files["README.md"]).toContain(`(${path})`);
  }
});
