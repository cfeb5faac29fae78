import { writeFileSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { indices } from "../../generators/core/lists.js";
import { renderHierarchy } from "../../generators/core/render.js";
import { bankedRam, bankOf, laneIndex, rowOf } from "../../generators/parts/banks.js";
import { pack } from "../../testbench/core/packing.js";
import { lint } from "../support/lint.js";

const basesOf = (indexBits, laneBits, low) =>
  indices(2 ** indexBits).filter((index) => (index >> low) % 2 ** laneBits === 0);

test.each([1, 2, 3, 4, 6])(
  "with %i lane bits, words have a place each, and no access conflicts",
  (k) => {
    const places = indices(1024).map((index) => `${bankOf(index, k)} ${rowOf(index, k)}`);
    expect(new Set(places).size).toBe(1024);
    for (const low of indices(11 - k)) {
      for (const base of basesOf(10, k, low)) {
        const banks = indices(2 ** k).map((lane) => bankOf(laneIndex(base, low, lane), k));
        expect(new Set(banks).size).toBe(2 ** k);
      }
    }
  },
);

test.each([
  [1, 1, false],
  [4, 1, false],
  [4, 3, true],
  [7, 3, true],
  [7, 5, false],
])(
  "2^%i words in 2^%i banks read back through every window",
  async (indexBits, laneBits, isPipelined) => {
    const windows = indices(indexBits - laneBits + 1);
    const shape = { indexBits, laneBits, width: 8, isPipelined };
    const ram = bankedRam(shape, { write: windows, read: windows });
    const modules = renderHierarchy(ram, { name: "dut", reset: "sync-high", command: "" });
    await lint({
      top: "dut",
      files: Object.fromEntries(modules.map(({ name, text }) => [`rtl/${name}.v`, text])),
    });

    const cycles = [];
    const accesses = (low, salt) =>
      basesOf(indexBits, laneBits, low).map((base) => {
        const words = indices(2 ** laneBits).map((lane) =>
          BigInt(laneIndex(base, low, lane) + salt),
        );
        return { base, low, data: pack(words, 8).toString(16) };
      });
    for (const written of windows) {
      cycles.push(...accesses(written, written).map((write) => ({ write })));
      cycles.push(...indices(ram.writeToRead - 1).map(() => ({})));
      cycles.push(...windows.flatMap((low) => accesses(low, written)).map((read) => ({ read })));
      cycles.push(...indices(ram.readLatency).map(() => ({})));
    }
    const steps = cycles.map(({ write, read }, cycle) => {
      const { base = 0, low = 0, data = "x" } = write ?? read ?? {};
      const show = cycles[cycle - ram.readLatency]?.read ? '$display("%0h", rd_data);' : "";
      return `wr_en = ${+!!write}; rd_en = ${+!!read}; wr_base = ${base}; rd_base = ${base}; wr_low = ${low};
      rd_low = ${low}; wr_data = ${8 << laneBits}'h${data}; #1 ${show} clk = 1; #1 clk = 0;`;
    });
    const bench = `module bench;
    ${ram.ports.map((p) => `${p.direction === "input" ? "reg" : "wire"} [${p.width - 1}:0] ${p.name};`).join("\n")}
    dut unit (${ram.ports.map((p) => p.name)});
    initial begin clk = 0; ${steps.join("\n")} end
    endmodule\n`;
    const cwd = await mkdtemp(join(tmpdir(), "banks-"));
    try {
      writeFileSync(join(cwd, "bench.v"), bench + modules.map(({ text }) => text).join(""));
      await execa("iverilog", ["-s", "bench", "bench.v"], { cwd });
      const { stdout } = await execa("vvp", ["-n", "a.out"], { cwd });
      expect(stdout.split("\n")).toEqual(cycles.flatMap(({ read }) => read?.data ?? []));
    } finally {
      await rm(cwd, { recursive: true });
    }
  },
);
