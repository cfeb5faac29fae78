import { expect, test } from "vitest";
import { generate, run } from "../../library/index.js";
import { describeBlock } from "../support/blocks.js";
import space from "./parcos.space.js";

const small = { ports: 5, patterns: 3, width: 2 };

describeBlock("parcos", {
  main: [{}],
  edges: [
    { ports: 1, patterns: 1 },
    { ports: 2, patterns: 2, width: 65 },
    { ports: 3, patterns: 33, registers: "input" },
    { ports: 7, patterns: 1, width: 3, registers: "output" },
    { ports: 9, patterns: 5, registers: "both" },
  ],
  space,
  sabotage: [
    { params: small, find: "else if (make_live)", replace: "else if (wr_en)" },
    { params: small, find: ".wr_addr(edit_row_q)", replace: ".wr_addr(2'd0)" },
    { params: small, find: "RESET_SOURCE = o", replace: "RESET_SOURCE = 0" },
  ],
});

test("run broadcasts and permutes", async () => {
  const record = { from: [4, 4, 0, 2, 1], x: [0, 1, 2, 3, 3] };
  const [result] = await run({ block: "parcos", params: small }, [record], { simulator: "icarus" });
  expect(result.y).toEqual([3n, 3n, 0n, 2n, 1n]);
});

test("a source that is no port is refused by name", async () => {
  const record = { from: [0, 1, 5, 2, 3], x: [0, 0, 0, 0, 0] };
  await expect(run({ block: "parcos", params: small }, [record])).rejects.toThrow(
    /from\[2\] = 5 .* 0 to 4/,
  );
});

test("a bus that tools need not accept is refused", async () => {
  await expect(generate({ block: "parcos", params: { ports: 1024, width: 65 } })).rejects.toThrow(
    /Use --width 64/,
  );
});
