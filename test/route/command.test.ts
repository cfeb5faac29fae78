import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { gatewright, scratch } from "../support/cli.js";

describe("the route command", () => {
  const flags = [
    "switch-network",
    "--topology",
    "clos",
    "--ports",
    "6",
    "--radix",
    "4",
    "--width",
    "3",
  ];

  test("its hex file sets the generated Verilog", async () => {
    const cwd = scratch();
    await gatewright(["generate", ...flags, "--name", "net", "--out", ".", "--no-tb"], { cwd });
    writeFileSync(join(cwd, "pattern.json"), '{"to": [4, 0, 5, 1, 3, 2]}');
    const args = [
      "net",
      "--data",
      "pattern.json",
      "--format",
      "hex",
      "--out",
      "writes.hex",
      "--json",
    ];
    const { addressBits, dataBits, passes } = JSON.parse(
      (await gatewright(["route", ...args], { cwd })).stdout,
    );
    const count = passes[0].writes.length;
    writeFileSync(
      join(cwd, "bench.v"),
      `module bench;
        reg clk = 0, rst = 1, wr_en = 0;
        reg [${addressBits - 1}:0] wr_addr;
        reg [${dataBits - 1}:0] wr_data;
        reg [${addressBits + dataBits - 1}:0] writes [0:${count - 1}];
        wire [17:0] data_out;
        integer i;
        net dut (clk, rst, 18'o543210, data_out, wr_en, wr_addr, wr_data);
        initial begin
          $readmemh("writes.hex", writes);
          for (i = 0; i <= ${count}; i = i + 1) begin
            #1 clk = 1;
            #1 {clk, rst, wr_en, wr_addr, wr_data} = {3'b001, writes[i]};
          end
          $display("%o", data_out);
        end
      endmodule`,
    );
    await execa("iverilog", ["-o", "bench", "-y", "net/rtl", "bench.v"], { cwd });
    expect((await execa("vvp", ["bench"], { cwd })).stdout).toBe("204531");
  });

  test("its C array compiles, and its JSON can be kept", async () => {
    const cwd = scratch();
    const routed = (...args) => gatewright(["route", ...flags, ...args], { cwd });
    await routed("--pattern", "0:5", "--format", "c", "--out", "writes.h", "--svg", "paths.svg");
    writeFileSync(
      join(cwd, "use.cpp"),
      '#include "writes.h"\nstatic_assert(sizeof switch_network_writes == 40, "");\n',
    );
    await execa("c++", ["-fsyntax-only", "use.cpp"], { cwd });
    expect(readFileSync(join(cwd, "paths.svg"), "utf8")).toContain("input 0 to output 5");
    await routed("--pattern", "0:5", "--out", "route.json");
    await routed("--pattern", "0:5,1:4", "--keep", "route.json", "--out", "route.json");
    expect(JSON.parse(readFileSync(join(cwd, "route.json"), "utf8")).passes[0].writes).toHaveLength(
      5,
    );
  });

  test.each([
    [[...flags], /needs one pattern/],
    [[...flags, "--pattern", "ring", "--row", "32"], /Use --row 31/],
    [[...flags, "--data", "p.json", "--out", "p.json"], /--data and --out both name p.json/],
    [
      ["switch-network", "--ports", "512", "--pattern", "ring", "--svg", "p.svg"],
      /Leave out --svg/,
    ],
    [["popcount", "--pattern", "ring"], /takes a switch-network or a parcos/],
  ])("%j is refused", async (args, message) => {
    const { exitCode, stdout, stderr } = await gatewright(["route", ...args], { cwd: scratch() });
    expect([exitCode, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(message);
  });
});
