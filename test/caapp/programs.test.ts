import { describe, expect, test } from "vitest";
import { indices, total } from "../../generators/core/lists.js";
import {
  bit,
  components,
  histogram,
  loadPositions,
  mean,
  Program,
  runProgram,
  selectGreatest,
  sobel,
} from "../../library/caapp.js";
import { Random } from "../../testbench/core/random.js";
import { convolveSobel, floodFill } from "./software.js";

const SIDE = 64;
const random = new Random(8);
const draw = (level) => indices(SIDE * SIDE).map((p) => level(Math.floor(p / SIDE), p % SIDE));
const noise = draw(() => random.index(256));

/** Runs `algorithm` on an 8-bit image, on the simulated Verilog. */
async function simulate(pixels, algorithm, array = {}) {
  const program = new Program(array);
  const readings = algorithm(program, program.input(8, pixels));
  const outcome = await runProgram(program);
  return readings.map((reading) => reading(outcome));
}

describe("the report's programs at 64 × 64", () => {
  test.each([
    ["noise with ties", noise.map((level) => Math.min(level, 0xb5))],
    ["zeros", draw(() => 0)],
    ["one bright cell", draw((row, col) => (row === 63 && col === 62 ? 255 : 254))],
  ])("select-greatest on %s takes 24 cycles", async (_, pixels) => {
    const [value, cycles, survivors] = await simulate(pixels, (program, pixel) => {
      const readings = program.timed(() => selectGreatest(program, pixel));
      program.set(bit(pixel, 0), "a");
      return [...readings, program.output({ ...pixel, width: 1 })];
    });
    expect([value, cycles]).toEqual([Math.max(...pixels), 24]);
    expect(survivors).toEqual(pixels.map((level) => Number(level === value)));
  });

  const spiral = (row, col) => {
    const ring = Math.min(row, col, 63 - row, 63 - col);
    return (ring + Number(col === ring && row === ring + 1)) % 2;
  };
  test.each([
    ["blobs", draw(() => (random.chance(0.6) ? 0x80 : random.pick([0x81, 0x90])))],
    ["a chequerboard", draw((row, col) => (row + col) % 2)],
    ["one region", draw(() => 7)],
    ["a spiral", draw(spiral)],
    ["a serpentine", draw((row, col) => Number(row % 2 === 0 || col === (row % 4 === 1 ? 63 : 0)))],
  ])("components of %s", async (_, pixels) => {
    const [labels] = await simulate(pixels, (program, pixel) => [
      program.output(components(program, pixel, loadPositions(program))),
    ]);
    expect(labels).toEqual(floodFill(pixels, SIDE));
  });

  test("a histogram takes under 9 cycles a bucket", async () => {
    const [counts, cycles] = await simulate(noise, (program, pixel) =>
      program.timed(() => histogram(program, pixel, indices(257))),
    );
    expect(counts).toEqual(indices(256).map((level) => noise.filter((p) => p === level).length));
    expect(cycles / 256).toBeLessThan(9);
  });

  test("the mean of the odd pixels", async () => {
    const [found] = await simulate(noise, (program, pixel) => {
      program.set("a", bit(pixel, 0));
      return [mean(program, pixel)];
    });
    const odd = noise.filter((level) => level % 2);
    const sum = total(odd);
    expect(found).toEqual({ sum: BigInt(sum), count: odd.length, mean: sum / odd.length });
  });

  test("Sobel takes 84 cycles", async () => {
    const pixels = noise.map((level, p) => (p < 2048 ? level : 255 * (level % 2)));
    const [x, y, cycles] = await simulate(pixels, (program, pixel) => {
      const [gradient, took] = program.timed(() => sobel(program, pixel));
      return [program.output(gradient.x), program.output(gradient.y), took];
    });
    const wrapped = (row, col) => pixels[(row & 63) * SIDE + (col & 63)];
    expect({ x, y, cycles }).toEqual({ ...convolveSobel(SIDE, SIDE, wrapped), cycles: 84 });
  });
});
