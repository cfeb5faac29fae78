import fc from "fast-check";
import { expect, test } from "vitest";
import { UsageError } from "../../generators/core/errors.js";
import { indices } from "../../generators/core/lists.js";
import { decode, encode } from "../../generators/simd/caapp/isa.js";
import { assemble, Program } from "../../library/caapp.js";
import { CaappModel } from "../../testbench/models.js";

fc.configureGlobal({ seed: 2026, numRuns: 1000 });

const { params } = new Program({ rows: 3, cols: 3, depth: 16 });

test.each([
  ["m[5] = north[5]", "0 00 0 0001 0 0011 0 0000 1000 0000000101"],
  ["a, x = ~(~y & west[319]) if some", "0 11 0 0011 1 0100 0 0011 0001 0100111111"],
  ["bus = east[1] | c if none", "0 10 1 0100 0 0001 0 0010 0000 0000000001"],
  ["a = b + ~x + z, x = ~x if active", "0 01 0 0110 0 0110 1 0101 0011 0000000000"],
  ["b = ~icap", "0 00 1 0111 0 0000 0 0000 0110 0000000000"],
  ["y = bus", "0 00 0 0000 0 0000 0 0000 0100 0000000000"],
  ["z = 1", "0 00 0 1000 1 0000 0 0000 1000 0000000000"],
  ["mr, sb = m[8]", "0 00 0 1010 0 0000 0 0000 1000 0000001000"],
  ["m[8] = mr", "0 00 0 1011 0 0000 0 0000 1000 0000001000"],
  ["unload 3, 12", "1 000 0011 000000000 01011 0000000011"],
])("%s has the report's bits", (source, bits) => {
  expect(assemble(source)).toEqual([Number.parseInt(bits.replaceAll(" ", ""), 2)]);
});

test("a word that decodes encodes to itself", () => {
  const cellWords = fc.nat(2 ** 31 - 1);
  const commands = fc.nat(2 ** 31 - 1).map((bits) => 2 ** 31 + (bits & 0x07007fff));
  fc.assert(
    fc.property(fc.oneof(cellWords, commands), (word) => {
      fc.pre(decode(word) !== undefined);
      expect(encode(decode(word))).toBe(word);
    }),
  );
});

const STATE = ["m[0]", "a", "b", "x", "y", "z"];
const STEPS = { north: [2, 0], south: [1, 0], west: [0, 2], east: [0, 1] };
const operand = fc.record({
  name: fc.constantFrom("0", "1", "a", "b", "c", "x", "y", "m", ...Object.keys(STEPS)),
  inverted: fc.boolean(),
});
const statement = fc.record({
  target: fc.constantFrom("a", "b", "x", "y", "m[0]", "a, x"),
  p: operand,
  q: operand,
  sign: fc.constantFrom("", "&", "|", "^", "+"),
  inverted: fc.boolean(),
  alsoX: fc.constantFrom(undefined, "p", "q"),
  condition: fc.constantFrom("", "active", "some", "none"),
});

function spell({ target, sign, inverted, alsoX, condition, ...operands }) {
  const text = ({ name, inverted }) =>
    `${inverted ? "~" : ""}${name}${name === "m" || name in STEPS ? "[0]" : ""}`;
  const { p, q } = operands;
  const body = sign ? `${text(p)} ${sign} ${text(q)}${sign === "+" ? " + z" : ""}` : text(p);
  const second = target === "a" && alsoX ? `, x = ${text(operands[alsoX])}` : "";
  return `${target} = ${inverted ? `~(${body})` : body}${second}${condition && ` if ${condition}`}`;
}

/** What the statement says, worked out on cells whose state is the bits of a number. */
function meaning({ target, sign, inverted, alsoX, condition, ...operands }, states, comparand) {
  const cells = states.map((state) =>
    Object.fromEntries(STATE.map((name, bit) => [name, (state >> bit) & 1])),
  );
  const some = cells.some((cell) => cell.x);
  return cells.map((cell, index) => {
    const read = ({ name, inverted }) => {
      const [down, right] = STEPS[name] ?? [0, 0];
      const from = cells[((Math.floor(index / 3) + down) % 3) * 3 + ((index + right) % 3)];
      return inverted ^ ({ 0: 0, 1: 1, c: comparand }[name] ?? cell[name] ?? from["m[0]"]);
    };
    const [p, q] = [read(operands.p), read(operands.q)];
    const value =
      inverted ^ { "": p, "&": p & q, "|": p | q, "^": p ^ q, "+": p ^ q ^ cell.z }[sign];
    const next = { ...cell };
    if ({ "": true, active: cell.a, some: cell.a && some, none: cell.a && !some }[condition]) {
      for (const name of target.split(", ")) next[name] = value;
      if (target === "a" && alsoX) next.x = { p, q }[alsoX];
      if (sign === "+") next.z = (p + q + cell.z) >> 1;
    }
    return BigInt(STATE.reduce((state, name, bit) => state | (next[name] << bit), 0));
  });
}

test("an assembled statement does what it says, or is refused for its neighbours", () => {
  const states = fc.array(fc.nat(63), { minLength: 9, maxLength: 9 });
  const enter = STATE.map((name, bit) => `${name} = m[${bit}]`);
  const leave = STATE.map((name, bit) => `m[${bit}] = ${name === "z" ? "0 + 0 + z" : name}`);
  fc.assert(
    fc.property(statement, states, fc.boolean(), (drawn, before, comparand) => {
      const source = ["load 0, 6", ...enter, spell(drawn), ...leave, "unload 0, 6"].join("\n");
      const [p, q] = [STEPS[drawn.p.name], STEPS[drawn.q.name]];
      const isSame = drawn.p.name === drawn.q.name && drawn.p.inverted === drawn.q.inverted;
      const readsBoth = drawn.sign || (drawn.target === "a" && drawn.alsoX === "q" && !isSame);
      if (readsBoth && p && q && (p[0] === 0) === (q[0] === 0)) {
        expect(() => assemble(source, params)).toThrow(/^program:8: .* one axis/);
        return;
      }
      const record = { program: assemble(source, params), images: [before.map(BigInt)], comparand };
      expect(new CaappModel(params).run(record).images).toEqual([
        meaning(drawn, before, comparand),
      ]);
    }),
  );
});

test("any text assembles, or is refused by one of its own lines", () => {
  const words = "a x m[ ] north[ 1 9e9 k = , ~ ( ) & + - * z if some for to end let load mr sb é #";
  const piece = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(...words.split(" ")) },
    { weight: 4, arbitrary: fc.constantFrom("\n", "\nx = m[", "\nfor k = 0 to 2\n", "\nend\n") },
    { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 3 }) },
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const source = pieces.join(" ");
      let words;
      try {
        words = assemble(source, params, "f.s");
      } catch (error) {
        expect(error).toBeInstanceOf(UsageError);
        const line = Number(/^f\.s:(\d+): /.exec(error.message)[1]);
        expect(source.split(/\r\n?|\n/)[line - 1].trim()).not.toBe("");
        return;
      }
      expect(words.map(decode)).not.toContain(undefined);
    }),
  );
});

test("loops run up or down, and equal their unrolled text", () => {
  const bound = fc.nat(7);
  const through = (from, to) =>
    indices(Math.abs(to - from) + 1).map((n) => from + n * Math.sign(to - from));
  fc.assert(
    fc.property(bound, bound, bound, (first, last, inner) => {
      const looped = `for i = ${first} to ${last}\nlet base = 8 * (i + 1)\nfor j = i to ${inner}\nx = m[base - j]\nend\nend`;
      const unrolled = through(first, last).flatMap((i) =>
        through(i, inner).map((j) => `x = m[${8 * (i + 1) - j}]`),
      );
      expect(assemble(looped)).toEqual(assemble(unrolled.join("\n")));
    }),
    { numRuns: 100 },
  );
});

test("case, spaces, comments and line endings do not matter", () => {
  expect(assemble("\ufeff# top\r\n\tX=M[ 0x1F ]&~A  IF Some ; why\rCOUNT\r\n")).toEqual(
    assemble("x = m[31] & ~a if some\ncount"),
  );
});

test.each([
  ["\n\nm[1] = m[2]", "3: an instruction has one address, and this has 1 and 2"],
  ["x = m[depth]", "1: it reaches m[16], and the memory ends at m[15]"],
  ["mr, sb = m[9]", "1: it reaches m[16]"],
  ["x = m[-1]", "1: the address -1 is negative"],
  ["load 0, 0", "1: the width is 0"],
  ["x = x + y", '1: expected "+ z"'],
  ["x = z", "1: only a sum reads z"],
  ["z = east[0]", "1: z cannot take east or west"],
  ["a = x & y, x = b", "1: x must take one of the two operands"],
  ["let pixel = 0\nx = m[pixl]", '2: unknown name "pixl". Did you mean pixel?'],
  ["let rows = 1", '1: "rows" is already defined'],
  ["for k = 0 to 1\nend\nx = m[k]", '3: unknown name "k"'],
  ["some\nfor k = 0 to 1\nsome", "2: this for has no end"],
  ["end", "1: this end has no for"],
  ["count 3", '1: expected the end of the line, and found "3"'],
  ["x = m[65536 * 65536]", "1: a number does not fit"],
  [`x = m[${"(".repeat(99)}`, "1: it is nested too deeply"],
  ["for k = 0 to 4000000000\nend", "2: the program unrolls to more than"],
])("%j is refused", (source, message) => {
  expect(() => assemble(source, params)).toThrow(`program:${message}`);
});
