import { expect, test } from "vitest";
import { elaborate } from "../../generators/design.js";
import { resolveOne } from "../../library/target.js";
import { adderTree } from "../../testbench/models.js";
import { describeBlock, expectPass } from "../support/blocks.js";
import space from "./adder-tree.space.js";

const styles = ["parallel", "serial"];
const build = (params) => elaborate({ block: "adder-tree", params });

describeBlock("adder-tree", {
  main: styles.map((style) => ({ operands: 16, width: 20, signed: true, style })),
  edges: [
    ...styles.flatMap((style) => [
      { operands: 1, width: 1, style },
      { operands: 1, width: 3, signed: true, style },
      { operands: 2, width: 1, signed: true, style },
      { operands: 3, width: 2, style },
      { operands: 15, width: 1, style },
      { operands: 17, width: 5, signed: true, style },
      { operands: 5, width: 65, signed: true, style, handshake: "axis" },
    ]),
    { operands: 33, width: 4, latency: 0 },
    { operands: 7, width: 3, signed: true, style: "serial" },
  ],
  space,
  sabotage: [
    { params: { operands: 4, width: 4 }, find: "} + {", replace: "} - {" },
    { params: { operands: 4, style: "serial" }, find: " & !last[1]", replace: "" },
    { params: { operands: 4, style: "serial" }, find: "x & enable", replace: "x" },
    { params: { operands: 4, style: "serial" }, find: "if (valid[0]) ", replace: "" },
  ],
});

test.each(styles)("the %s tree adds 4,096 operands", async (style) => {
  const params = { operands: 4096, width: 3, signed: true, style };
  const sources = await resolveOne({ block: "adder-tree", name: "dut", params });
  expect(sources.manifest.facts).toMatchObject({ latency: 12, sumWidth: 15 });
  await expectPass(sources, { simulator: "icarus", cases: 4 });
});

test("the model leaves out disabled words", () => {
  expect(adderTree([1n, -20n, 300n])).toBe(281n);
  expect(adderTree([1n, -20n, 300n], 0b110n)).toBe(280n);
});

test("what cannot be built is refused with a value that works", () => {
  expect(() => build({ style: "serial", latency: 2 })).toThrow(/latency = 2.*\n.*--style parallel/);
  expect(() => build({ operands: 16384, width: 128 })).toThrow("--operands 8192");
});
