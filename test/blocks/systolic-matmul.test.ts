import { expect, test } from "vitest";
import { generate, run } from "../../library/index.js";
import { Random } from "../../testbench/core/random.js";
import { matrixProduct } from "../../testbench/models.js";
import { describeBlock } from "../support/blocks.js";
import space from "./systolic-matmul.space.js";

const block = "systolic-matmul";
const DATAFLOWS = ["output", "weight"];
const int8 = (dataflow) => ({ rows: 8, cols: 8, width: 8, signed: true, dataflow });
const tiny = (dataflow) => ({ rows: 2, cols: 2, width: 4, signed: true, depth: 4, dataflow });
const matrix = (height, length, item) =>
  Array.from({ length: height }, () => Array.from({ length }, item));

describeBlock(block, {
  main: DATAFLOWS.map((dataflow) => ({ rows: 3, cols: 2, width: 5, depth: 6, dataflow })),
  large: DATAFLOWS.map(int8),
  edges: [
    ...DATAFLOWS.flatMap((dataflow) => [
      { rows: 1, cols: 1, width: 1, signed: true, depth: 1, dataflow },
      { rows: 1, cols: 3, width: 65, signed: true, depth: 2, dataflow },
      { rows: 5, cols: 1, width: 2, depth: 3, dataflow },
      { ...tiny(dataflow), reset: "async-low" },
    ]),
    { ...tiny("weight"), batch: 1 },
    { ...tiny("weight"), depth: 7, batch: 3 },
  ],
  space,
  sabotage: [
    { params: tiny("output"), find: "if (!hold_out) ", replace: "" },
    { params: tiny("output"), find: " || term_q == LAST_TERM", replace: "" },
    { params: tiny("weight"), find: "if (swap_out)", replace: "if (swap_in)" },
    { params: tiny("weight"), find: "has_a && has_slot && goes_on", replace: "has_a && goes_on" },
  ],
});

test.each(DATAFLOWS)("%s-stationary: a long product keeps nine cells in ten busy", async (flow) => {
  const random = new Random(7);
  const item = () => BigInt(random.integer(-128, 127));
  // Tiles as short as the array is tall leave no room to hide a gap between them.
  const products = [
    [64, 8, 64],
    [8, 512, 8],
    [40, 48, 24],
  ].map(([m, k, n]) => ({ a: matrix(m, k, item), b: matrix(k, n, item) }));
  const results = await run({ block, name: "dut", params: int8(flow) }, products);
  products.forEach(({ a, b }, index) => {
    expect(results[index].y).toEqual(matrixProduct(a, b));
    const busy = (a.length * b.length * b[0].length) / (64 * results[index].cycles);
    expect(busy).toBeGreaterThan(0.9);
  });
});

test.each(DATAFLOWS)("%s-stationary: a sum past the default depth is exact", async (flow) => {
  const terms = 2 * 65536 + 1;
  const record = { a: matrix(1, terms, () => -128n), b: matrix(terms, 1, () => -128n) };
  const [{ y }] = await run({ block, name: "dut", params: int8(flow) }, [record]);
  expect(y).toEqual([[2n ** 31n + 2n ** 14n]]);
});

test.each(DATAFLOWS)("%s-stationary: the manifest's latency is the measured one", async (flow) => {
  const target = { block, name: "dut", params: int8(flow) };
  const [{ manifest }] = await generate(target, { tb: false });
  const [result] = await run(target, [{ a: matrix(1, 16, () => 1), b: matrix(16, 1, () => 1) }]);
  expect(result.computeCycles).toBe(manifest.facts.latency);
});

test.each([
  [{ a: [[1, 2]], b: [[1]] }, /a\[0\] has 2 items; it must have 1, one for each row of b/],
  [{ a: [[1, 2]], b: [[1], [2, 3]] }, /b\[1\] has 2 items; it must have 1/],
  [{ a: [], b: [[1]] }, /a has 0 items/],
  [{ a: [[1]], b: [[256]] }, /b\[0\]\[0\] = 256 is out of range/],
])("the record %j is refused", async (record, message) => {
  await expect(run({ block }, [record])).rejects.toThrow(message);
});

test("a batch is refused where nothing would use it", async () => {
  await expect(generate({ block, params: { batch: 4 } })).rejects.toThrow(/Use --dataflow weight/);
});
