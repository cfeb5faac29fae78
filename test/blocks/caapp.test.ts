import { expect, test } from "vitest";
import { indices } from "../../generators/core/lists.js";
import { assemble } from "../../library/caapp.js";
import { run } from "../../library/index.js";
import { buildDesign } from "../../library/simulate.js";
import { resolveOne } from "../../library/target.js";
import { serpentine } from "../../testbench/simd/caapp-stimulus.js";
import { describeBlock, expectPass } from "../support/blocks.js";
import space from "./caapp.space.js";

const block = "caapp";
const small = { rows: 3, cols: 4, depth: 12 };
const icarus = { simulator: "icarus" };
const broken = (find, replace) => ({ params: small, find, replace });

describeBlock(block, {
  main: [{ rows: 9, cols: 10, depth: 17, topology: "mesh", reach: 2, pixelWidth: 9 }],
  edges: [
    { rows: 1, cols: 1, depth: 8, pixelWidth: 1, reach: 1 },
    { rows: 1, cols: 3, depth: 1024, pixelWidth: 32, topology: "mesh" },
    { rows: 3, cols: 1, depth: 33, pixelWidth: 31, reach: 64 },
    { rows: 2, cols: 2, depth: 15, pixelWidth: 3 },
  ],
  space,
  sabotage: [
    broken("one_link_on == bus", "1'b1"),
    broken("north_closed & from_north(south_closed)", "north_closed"),
    broken("bypass_q ? written_q : m_read", "m_read"),
    broken("needs_flag_q && |x_written_q", "1'b0"),
    broken("has_room && count_ready", "count_ready"),
    broken("is_skipped ? NONE : a", "a"),
  ],
});

test("random instruction streams at 64 × 64", async () => {
  await expectPass(await resolveOne({ block }), { cases: 2 });
});

test("settled is low while a one winds along a serpentine, reach links a cycle", async () => {
  const params = { rows: 6, cols: 6, depth: 8, reach: 5 };
  const image = indices(36).map((cell) => serpentine(cell, params) | (cell === 0 ? 16n : 0n));
  const source = "load 0, 5\nmr = m[0]\nsync\nbus = m[4]\nsome\nx = bus\nsync\ncount";
  const built = await buildDesign(await resolveOne({ block, params }), icarus);
  const outcomes = [];
  await built.simulate({ seed: 1 }, (session) =>
    session.play([{ program: assemble(source, params), images: [image] }], {}, (batch) => {
      outcomes.push(...batch);
    }),
  );
  const [{ result, replies }] = outcomes;
  expect(result.feedback).toEqual([1n, 36n]);
  expect(replies.slice(1).map((reply) => reply.pins.settled)).toEqual([0n, 1n, 1n, 1n]);
  // The drive, 35 links at 5 a cycle, a cycle that finds nothing new, and the read.
  expect(result.laps).toEqual([1 + 7 + 1 + 1]);
});

test("run takes assembly or words, keeps state between records, and names refused words", async () => {
  const image = indices(12);
  const [first, second] = await run(
    { block, params: small },
    [
      { program: "load 2, 4\nx = m[5] & c\ncount", images: [image], comparand: true },
      { program: [0x0d000000, ...assemble("unload 2, 4"), ...assemble("x = m[12]")] },
    ],
    icarus,
  );
  expect(first.feedback).toEqual([4n]);
  expect(second).toMatchObject({ images: [image.map(BigInt)], refused: [0, 2] });
});

test.each([
  [{ program: "some\nx = q" }, "program:2: expected one of"],
  [{ program: [2 ** 32] }, "program[0] = "],
  [{ program: "load 0, 2" }, "images has 0 items; it must have 1"],
  [{ program: "load 0, 2", images: [[1]] }, "images[0] has 1 items"],
  [{ program: "load 0, 2", images: [indices(12)] }, "images[0][4] = 4 is out of range"],
  [{ program: "", icap: 2 }, "icap = 2 is out of range"],
])("run refuses %j", (record, message) =>
  expect(run({ block, params: small }, [record], icarus)).rejects.toThrow(message),
);
