import { expect, test } from "vitest";
import { run } from "../../library/index.js";
import { describeBlock } from "../support/blocks.js";
import space from "./carry-resolver.space.js";

const shape = (lanes, wordWidth, digitWidth) => ({ lanes, wordWidth, digitWidth });

describeBlock("carry-resolver", {
  main: [shape(16, 64, 24)],
  edges: [
    shape(1, 1, 1),
    shape(2, 3, 5),
    shape(1, 64, 24),
    shape(2, 2, 1),
    shape(3, 20, 4),
    shape(7, 9, 8),
    shape(9, 4, 1),
    { ...shape(4, 7, 3), handshake: "axis" },
    shape(5, 16, 8),
  ],
  space,
  sabotage: [
    { params: shape(4, 6, 4), find: "critical[g] = &", replace: "critical[g] = 1'b0 & &" },
    { params: shape(4, 6, 4), find: "!total_opens_q && ", replace: "" },
    { params: shape(1, 6, 2), find: "opening_q <= sum_last", replace: "opening_q <= 1'b0" },
  ],
});

test("one carry runs through a long frame at a beat a cycle", async () => {
  const words = [2n ** 24n, ...Array(1599).fill(2n ** 24n - 1n)];
  expect(await run({ block: "carry-resolver", name: "dut" }, [{ words }])).toEqual([
    { y: 2n ** (24n * 1600n), cycles: 99 + 4 },
  ]);
});

test("a word that is too wide is refused by its place", async () => {
  await expect(run({ block: "carry-resolver" }, [{ words: [1, "2^64"] }])).rejects.toThrow(
    /record 1: words\[1\] = .* out of range/,
  );
});
