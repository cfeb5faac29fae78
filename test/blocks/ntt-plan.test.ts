import { describe, expect, test } from "vitest";
import { indices } from "../../generators/core/lists.js";
import { readParameters } from "../../generators/core/parameters.js";
import { mod, powMod } from "../../generators/math/modular.js";
import { powersOf } from "../../generators/math/roots.js";
import { packBlocks } from "../../generators/ntt/transform/pass-table.js";
import {
  moved,
  phasesOf,
  planPrograms,
  reverseBits,
  rowAt,
  rowsAt,
  shufflesAt,
} from "../../generators/ntt/transform/program.js";
import {
  resolveTransform,
  rootOrderOf,
  transformParameters,
} from "../../generators/ntt/transform/spec.js";
import { twiddleExponent } from "../../generators/ntt/transform/twiddles.js";
import { Random } from "../../testbench/core/random.js";
import { forwardNtt, inverseNtt, polynomialProduct } from "../../testbench/models.js";
import { label } from "../support/blocks.js";
import { productGrid, transformGrid } from "../support/transforms.js";

const bankOf = (row) => row.toString(2).replaceAll("0", "").length % 2;
const shuffle = (words) => words.map((_, i) => words[(i >> 1) + (i % 2) * (words.length / 2)]);
const unshuffle = (words) => [0, 1].flatMap((side) => words.filter((_, i) => i % 2 === side));

/** Carries a plan out on numbers, and throws at a bank conflict or a read that comes too soon. */
class Machine {
  rows = [];
  readyAt = [];
  now = 0;
  layout = { low: 0, mirrored: false };

  constructor(params, isProduct, latencies) {
    const chosen = resolveTransform(readParameters(transformParameters, params));
    this.transform = isProduct ? { ...chosen, order: "bit-reversed" } : chosen;
    this.lanes = params.butterflies;
    const [laneBits, rowBits] = [this.lanes, chosen.points / this.lanes].map(Math.log2);
    this.geometry = { transform: this.transform, laneBits, rowBits, isProduct };
    this.latencies = latencies;
    this.powers = powersOf(chosen.root, rootOrderOf(chosen), chosen.modulus);
    this.programs = planPrograms(this.geometry, latencies);
    this.beats = 2 ** (rowBits - 1);
  }

  read(rows, edge) {
    if (bankOf(rows[0]) === bankOf(rows[1])) throw new Error(`rows ${rows} conflict`);
    if (rows.some((row) => !(this.readyAt[row] <= edge))) throw new Error(`rows ${rows} are stale`);
    return rows.flatMap((row) => this.rows[row]);
  }

  write(rows, words, readyAt) {
    rows.forEach((row, side) => {
      this.rows[row] = words.slice(side * this.lanes, (side + 1) * this.lanes);
      this.readyAt[row] = readyAt;
    });
  }

  reorder(words, pairs) {
    if (this.transform.incomplete) return pairs(words);
    if (this.transform.order !== "natural") return words;
    return words.map((_, i) => words[(i & this.lanes) | reverseBits(i, this.geometry.laneBits)]);
  }

  butterflies(pass, cycle, words) {
    const q = this.transform.modulus;
    const phases = phasesOf(this.geometry, pass.kind);
    const [count, phase] = [Math.floor(cycle / phases), cycle % phases];
    const pairs = indices(this.lanes).map((lane) => {
      const [a, b] = [words[lane], words[this.lanes + lane]];
      if (pass.kind === "multiply") return [a * b, 0n];
      const exponent = twiddleExponent(this.geometry, pass, count, lane);
      const w = pass.kind === "combine" && phase === 1 ? 1n : this.powers.at(exponent);
      if (pass.kind !== "inverse") return [a + b * w, a - b * w];
      return [a + b, (b - a) * w].map((value) => (value * (q + 1n)) / 2n);
    });
    return [0, 1].flatMap((side) => pairs.map((pair) => mod(pair[side], q)));
  }

  compute(pass) {
    const { geometry, latencies } = this;
    const shuffles = shufflesAt(geometry, pass.stage);
    const seen = [];
    for (const cycle of indices(this.beats * phasesOf(geometry, pass.kind))) {
      const rows = rowsAt(geometry, this.layout, pass.kind, cycle);
      const edge = this.now++ + latencies.lookahead;
      let words = this.read(rows, edge);
      if (pass.kind === "pairs") {
        // A write lands at least four edges on, so all four reads see the factors.
        seen.push({ rows, words });
        if (cycle % 4 < 3) continue;
        const [odd, even] = seen.splice(0);
        const times = (x, y) =>
          indices(this.lanes).map((i) => x.words[i] * y.words[this.lanes + i]);
        const readyAt = edge + latencies.butterfly + 4;
        this.write(even.rows, [...times(even, even), ...times(odd, odd)], readyAt - 2);
        this.write(odd.rows, [...times(even, odd), ...times(odd, even)], readyAt);
        continue;
      }
      if (shuffles && pass.kind === "inverse") words = unshuffle(words);
      words = this.butterflies(pass, cycle, words);
      if (shuffles && pass.kind === "forward") words = shuffle(words);
      this.write(rows, words, edge + latencies.butterfly + 4);
    }
    this.now += pass.pause;
    this.layout = moved(geometry, this.layout, pass.move);
  }

  frame(polynomials, inverse = false) {
    const { afterLoad, passes } = this.programs[Number(inverse)];
    const pair = (beat) => [0, 1].map((side) => rowAt(this.geometry, this.layout, beat, side));
    polynomials.forEach((x, which) => {
      for (const beat of indices(this.beats)) {
        const words = x.slice(2 * this.lanes * beat, 2 * this.lanes * (beat + 1));
        const rows = pair(beat).map((row) => row + 2 * this.beats * which);
        this.write(rows, inverse ? this.reorder(words, unshuffle) : words, ++this.now);
      }
    });
    this.layout = moved(this.geometry, this.layout, afterLoad);
    for (const pass of passes.slice(0, -1)) this.compute(pass);
    return indices(this.beats).flatMap((beat) => {
      const words = this.read(pair(beat), this.now++);
      return passes.at(-1).stage > 0 ? this.reorder(words, shuffle) : words;
    });
  }
}

const random = new Random(5);
const drawLatencies = () => ({ butterfly: random.index(32), lookahead: random.pick([0, 0, 7]) });
const drawPolynomial = ({ points, modulus }) => indices(points).map(() => random.below(modulus));
const kem = indices(8).map((laneBits) => ({ preset: "ml-kem", butterflies: 1 << laneBits }));

test("every transform's plan is right, free of conflicts, and never reads too soon", () => {
  for (const params of [...transformGrid, ...kem]) {
    const machine = new Machine(params, false, drawLatencies());
    const x = drawPolynomial(machine.transform);
    const y = forwardNtt(x, machine.transform);
    // Each frame starts in the layout that the one before it left.
    for (const inverse of [false, false, true, true, false]) {
      const [from, to] = inverse ? [y, x] : [x, y];
      expect(machine.frame([from], inverse).join(), label(params)).toBe(to.join());
    }
  }
});

test("so is every product's", () => {
  for (const params of [...productGrid, ...kem]) {
    const machine = new Machine(params, true, drawLatencies());
    const [a, b] = [0, 1].map(() => drawPolynomial(machine.transform));
    const y = polynomialProduct(a, b, machine.transform).join();
    expect(machine.frame([a, b]).join(), label(params)).toBe(y);
    expect(machine.frame([b, a]).join(), label(params)).toBe(y);
  }
});

test("no pause is longer than it must be", () => {
  const params = { modulus: 12289, points: 64, butterflies: 2 };
  for (const index of indices(6)) {
    const machine = new Machine(params, false, { butterfly: 12, lookahead: 0 });
    machine.programs[0].passes[index].pause--;
    expect(() => machine.frame([drawPolynomial(machine.transform)])).toThrow("stale");
  }
});

test("a table's blocks are aligned, and share their beginnings", () => {
  const asWords = (values) => values.map((value) => [value]);
  expect(packBlocks([[1n], [1n, 2n], [5n], [1n, 2n, 3n, 4n], [2n, 1n]].map(asWords))).toEqual({
    words: asWords([1n, 2n, 3n, 4n, 2n, 1n, 5n]),
    offsets: [0, 0, 6, 0, 4],
  });
});

describe("the golden models", () => {
  const horner = (x, point, q) => x.reduceRight((sum, value) => (sum * point + value) % q, 0n);

  test.each(["cyclic", "negacyclic"])("evaluate a long %s polynomial as defined", (ring) => {
    const spec = resolveTransform({ modulus: 12289n, points: 1024, ring });
    const x = drawPolynomial(spec);
    const point = (k) => powMod(spec.root, BigInt(ring === "cyclic" ? k : 2 * k + 1), 12289n);
    const y = x.map((_, k) => horner(x, point(k), 12289n));
    expect(forwardNtt(x, spec)).toEqual(y);
    expect(inverseNtt(y, spec)).toEqual(x);
  });

  test("give ML-KEM's remainders modulo X^2 - 17^(2 rev(i) + 1)", () => {
    const square = indices(256).map((j) => (j === 2 ? 1n : 0n));
    const y = forwardNtt(square, resolveTransform({ preset: "ml-kem" }));
    expect(y.slice(0, 8)).toEqual([17n, 0n, 3312n, 0n, 2761n, 0n, 568n, 0n]);
  });

  test("multiply long polynomials as schoolbook multiplication does", () => {
    const spec = resolveTransform({ modulus: 65537n, points: 8192, ring: "negacyclic" });
    const [a, b] = [0, 1].map(() => drawPolynomial(spec));
    const y = polynomialProduct(a, b, spec);
    for (const k of [0, 1, 4097, 8191]) {
      const terms = a.map((value, j) => (j <= k ? value * b[k - j] : -value * b[8192 + k - j]));
      expect(y[k]).toBe(
        mod(
          terms.reduce((sum, term) => sum + term),
          65537n,
        ),
      );
    }
  });
});
