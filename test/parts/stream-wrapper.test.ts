import { execa } from "execa";
import { expect, test } from "vitest";
import { blocks } from "../../generators/catalogue.js";
import { generate } from "../../library/index.js";
import { buildDesign } from "../../library/simulate.js";
import { resolveOne } from "../../library/target.js";
import { Random } from "../../testbench/core/random.js";
import { expectSound } from "../support/blocks.js";
import { scratch } from "../support/cli.js";

test.each(blocks.filter((block) => block.kind === "pipeline").map((block) => block.name))(
  "%s works behind AXI4-Stream",
  async (name) => {
    const { default: space } = await import(`../blocks/${name}.space.ts`);
    await expectSound(
      name,
      { ...space(new Random(5), { small: true }), handshake: "axis" },
      { simulators: ["icarus"] },
    );
  },
);

test.each([0, 1, 6])(
  "at latency %i no input reaches s_axis_tready or m_axis_tvalid without a register",
  async (latency) => {
    const params = { width: 9, latency, handshake: "axis" } as const;
    const [{ folder }] = await generate(
      { block: "popcount", name: "dut", params },
      { out: scratch() },
    );
    const reaches = (outputs) =>
      execa(
        "yosys",
        [
          "-q",
          "-p",
          `read_verilog rtl/*.v; prep -flatten -top dut; select -assert-none ${outputs} %ci*:-$dff i:* %i`,
        ],
        { cwd: folder, reject: false },
      );
    expect((await reaches("o:s_axis_tready o:m_axis_tvalid %u")).exitCode).toBe(0);
    expect((await reaches("w:accepted")).exitCode).not.toBe(0);
  },
);

test.each([0, 1, 6])("at latency %i it takes a beat on every cycle", async (latency) => {
  const sources = await resolveOne({
    block: "popcount",
    params: { width: 9, latency, handshake: "axis" },
  });
  const built = await buildDesign(sources, { simulator: "icarus" });
  const accepted = [];
  const records = Array.from({ length: 100 }, () => ({ x: 1n }));
  await built.simulate({ seed: 1 }, (session) =>
    session.play(
      records,
      {},
      (outcomes) => void accepted.push(...outcomes.flatMap((outcome) => outcome.accepted)),
    ),
  );
  expect(accepted).toEqual(records.map((_, index) => index + 1));
});
