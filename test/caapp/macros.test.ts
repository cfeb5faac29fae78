import fc from "fast-check";
import { expect, test } from "vitest";
import { total } from "../../generators/core/lists.js";
import * as caapp from "../../library/caapp.js";
import { CaappModel } from "../../testbench/models.js";
import { convolveSobel, floodFill } from "./software.js";

fc.configureGlobal({ seed: 2026, numRuns: 150 });

const { Program, bit, part } = caapp;
const [rows, cols] = [3, 4];
const perCell = (item) => fc.array(item, { minLength: rows * cols, maxLength: rows * cols });
const cut = (value, { width, signed }) =>
  Number((signed ? BigInt.asIntN : BigInt.asUintN)(width, BigInt(value)));
const data = (signedness = fc.boolean()) =>
  fc
    .record({
      width: fc.integer({ min: 1, max: 9 }),
      signed: signedness,
      raw: perCell(fc.nat(511)),
    })
    .map((field) => ({ ...field, values: field.raw.map((value) => cut(value, field)) }));
const setting = fc.record({
  topology: fc.constantFrom("torus", "mesh"),
  pixelWidth: fc.constantFrom(3, 16),
  active: perCell(fc.nat(1)),
});

/** Runs `body` on the golden model, with X, Y and Z left as an earlier program might leave them. */
function modelled({ active, ...array }, body) {
  const program = new Program({ rows, cols, ...array });
  const load = ({ width, values, signed }) => program.input(width, values, signed);
  program.set("a", bit(program.input(1, active), 0));
  program.include("x = 1\ny = 1\nz = 1\nfor k = 1 to 60\nm[k] = 1\nend");
  const readings = body(program, load);
  const { record } = program;
  expect(caapp.assemble(program.source, program.params)).toEqual(record.program);
  const outcome = new CaappModel(program.params).run(record);
  return readings.map((reading) => reading(outcome));
}

const levelIn = (values, topology) => (row, col) => {
  if (topology === "mesh" && (row < 0 || row >= rows || col < 0 || col >= cols)) return 0;
  return values[((row + rows) % rows) * cols + ((col + cols) % cols)];
};

const SIDES = { north: [-1, 0], east: [0, 1], south: [1, 0], west: [0, -1] };

test.each([
  ["assign", caapp.assign, (_, term) => term],
  ["add", caapp.add, (old, term) => old + term],
  ["subtract", caapp.subtract, (old, term) => old - term],
])("%s takes a constant, a field or a neighbour's, in active cells", (_, macro, exact) => {
  const from = fc.constantFrom(undefined, ...Object.keys(SIDES));
  const source = fc.oneof(fc.integer({ min: -600, max: 600 }), data(), fc.constant("itself"));
  fc.assert(
    fc.property(setting, data(), source, from, (array, target, term, side) => {
      const [after] = modelled(array, (program, load) => {
        const field = load(target);
        const given = term === "itself" ? field : term.values ? load(term) : term;
        macro(program, field, side && given.width ? { field: given, from: side } : given);
        return [program.output(field)];
      });
      const [down, right] = SIDES[side] ?? [0, 0];
      const { values } = term === "itself" ? target : term;
      const termAt = (cell) =>
        values
          ? levelIn(values, array.topology)(Math.floor(cell / cols) + down, (cell % cols) + right)
          : term;
      expect(after).toEqual(
        target.values.map((old, cell) =>
          array.active[cell] ? cut(exact(old, termAt(cell)), target) : old,
        ),
      );
    }),
  );
});

test("absolute", () => {
  fc.assert(
    fc.property(setting, data(), (array, field) => {
      const [after] = modelled(array, (program, load) => [
        program.output(caapp.absolute(program, load(field))),
      ]);
      const kept = (value) => cut(value, { width: field.width });
      expect(after).toEqual(
        field.values.map((v, cell) => (array.active[cell] ? Math.abs(v) : kept(v))),
      );
    }),
  );
});

test("histogram, mean and select-greatest see only active cells, signed or not", () => {
  const edge = fc.oneof(fc.integer({ min: -4, max: 4 }), fc.integer({ min: -300, max: 600 }));
  const rising = fc.uniqueArray(edge, { minLength: 2 }).map((list) => list.sort((a, b) => a - b));
  fc.assert(
    fc.property(setting, data(), rising, (array, field, edges) => {
      const chosen = field.values.filter((_, cell) => array.active[cell]);
      fc.pre(chosen.length > 0);
      const found = modelled(array, (program, load) => {
        const loaded = load(field);
        return [caapp.histogram, caapp.mean, caapp.selectGreatest].map((macro) =>
          macro(program, loaded, edges),
        );
      });
      expect(found).toEqual([
        edges.slice(1).map((end, i) => chosen.filter((v) => v >= edges[i] && v < end).length),
        { sum: BigInt(total(chosen)), count: chosen.length, mean: total(chosen) / chosen.length },
        Math.max(...chosen),
      ]);
    }),
  );
});

test("sobel wraps round a torus, sees zeros beyond a mesh, and keeps its input", () => {
  fc.assert(
    fc.property(setting, data(fc.constant(false)), (array, field) => {
      const [x, y, kept] = modelled(array, (program, load) => {
        const loaded = load(field);
        const gradient = caapp.sobel(program, loaded);
        return [gradient.x, gradient.y, loaded].map((result) => program.output(result));
      });
      expect({ x, y }).toEqual(convolveSobel(rows, cols, levelIn(field.values, array.topology)));
      expect(kept).toEqual(field.values);
    }),
  );
});

test("components leaves out inactive cells, and keeps the activity", () => {
  fc.assert(
    fc.property(setting, perCell(fc.constantFrom(1, 1, 1, 3)), (array, values) => {
      const [labels, activity] = modelled(array, (program, load) => {
        const label = program.output(caapp.components(program, load({ width: 2, values })));
        const flag = program.field(1);
        program.set(bit(flag, 0), "a");
        return [label, program.output(flag)];
      });
      const visible = values.map((value, cell) => (array.active[cell] ? value : undefined));
      expect([labels, activity]).toEqual([floodFill(visible, cols), array.active]);
    }),
  );
});

test.each([
  [(p) => p.field(17), "at least 17 bits in each cell"],
  [(p) => bit(p.field(4), 4), "a field of 4 bits has no 1 bits from bit 4"],
  [(p) => p.input(2, [0, 4]), "cell 1 is given 4; it must be from 0 to 3"],
  [(p) => p.input(2, [0]), "1 values are given for 2 cells"],
  [(p) => p.set("m[0]", "m[1]"), "one address"],
  [(p) => p.include("unload 0, 1"), "has a load or an unload"],
  [(p) => caapp.add(p, p.field(2), 0.5), "0.5 is not a whole number"],
  [(p) => caapp.histogram(p, p.field(2), [1, 1]), "rising order"],
  [(p) => caapp.sobel(p, p.field(2, true)), "unsigned"],
  [
    (p) => {
      const field = p.field(4);
      caapp.assign(p, part(field, 1, 3), field);
    },
    "before they are read",
  ],
])("misuse %# is refused", (misuse, message) => {
  expect(() => misuse(new Program({ rows: 1, cols: 2, depth: 16 }))).toThrow(message);
});
