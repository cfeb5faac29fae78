import { expect, test } from "vitest";
import { blocks } from "../../generators/catalogue.js";
import { resolveOne } from "../../library/target.js";
import { Random } from "../../testbench/core/random.js";
import { expectSound, tampered } from "../support/blocks.js";
import { lint } from "../support/lint.js";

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

test.each([0, 1, 6])("at latency %i it runs at full rate, with registered handshakes", (latency) =>
  expectSound("popcount", { width: 9, latency, handshake: "axis" }, { simulators: ["icarus"] }),
);

test("the lint finds a path from ready to ready", async () => {
  const sources = await resolveOne({
    block: "popcount",
    name: "dut",
    params: { handshake: "axis" },
  });
  const { files } = tampered(sources, "booked_q != PLACES", "booked_q != PLACES || pop");
  await expect(lint({ top: "dut", files })).rejects.toThrow(/m_axis_tready/);
});
