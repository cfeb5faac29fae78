import { expect, test } from "vitest";
import { run } from "../../library/index.js";
import { describeBlock } from "../support/blocks.js";
import space from "./ntt-butterfly.space.js";

describeBlock("ntt-butterfly", {
  main: [
    { modulus: "goldilocks", mode: "ct" },
    { modulus: "ml-kem", mode: "both" },
  ],
  edges: [
    ...["ct", "gs", "both"].flatMap((mode) => [3, 257].map((modulus) => ({ modulus, mode }))),
    ...[0, 1, 3].map((latency) => ({ modulus: "ml-dsa", mode: "both", latency })),
    { modulus: "falcon", mode: "gs", handshake: "axis" },
  ],
  space,
  sabotage: [{ params: { modulus: "ml-kem" }, find: "- {1'b0, MODULUS}", replace: "- 13'd3330" }],
});

test("inverse picks Gentleman-Sande for one operation", async () => {
  const operands = { a: 5, b: 7, w: 17 };
  const target = {
    block: "ntt-butterfly",
    name: "dut",
    params: { modulus: "ml-kem", mode: "both" },
  } as const;
  expect(await run(target, [operands, { ...operands, inverse: true }])).toMatchObject([
    { x: 124n, y: 3215n },
    { x: 12n, y: 3295n },
  ]);
});
