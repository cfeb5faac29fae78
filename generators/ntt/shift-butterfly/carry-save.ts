import { at, chunks, indices } from "../../core/lists.js";
import { GOLDILOCKS } from "../../math/modular.js";
import { packRows, sumOf, type Term } from "../../parts/bit-heap.js";
import { Datapath } from "../../parts/datapath/datapath.js";
import {
  above,
  bits,
  joined,
  resize,
  shifted,
  unsignedBounds,
  type Value,
  verilog,
} from "../../parts/datapath/value.js";
import { reduce } from "../../parts/reduction.js";
import { exponentOf, ORDER, transformFrame } from "./frame.js";

/** value · 2^exponent modulo 2^192 − 1 is a rotation: one piece, or two where it wraps round. */
function rotated(value: Value, exponent: number): Term[] {
  const room = ORDER - exponent;
  if (value.width <= room) return [{ value, shift: exponent }];
  return [
    { value: above(value, room), shift: 0 },
    { value: bits(value, 0, room), shift: exponent },
  ];
}

function operandsOf(terms: readonly Term[]): Value[] {
  return packRows(terms).map(({ value, shift }) => resize(shifted(value, shift), ORDER));
}

/** The sum of `count` 192-bit operands, modulo q. */
function summation(count: number): Datapath {
  const path = new Datapath(
    `sum${count}`,
    `y = the sum of the ${count} 192-bit operands in x, modulo q = 2^64 - 2^32 + 1.`,
  );
  const x = path.input("x", unsignedBounds(ORDER * count));
  const options = {
    comment: "Carry-save adders. 2^192 = 1, so the top carry wraps round to bit 0.",
    luts: ORDER,
  };
  let rows = indices(count).map((index) => bits(x, ORDER * index, ORDER));
  for (let round = 1; rows.length > 2; round++) {
    rows = chunks(rows, 3).flatMap((group, index) => {
      const [a, b, c] = group;
      if (!a || !b || !c) return group;
      const step = (name: string, expression: ReturnType<typeof verilog>): Value =>
        path.step(`${name}${round}_${index}`, unsignedBounds(ORDER), expression, options);
      const carries = step("carries", verilog`(${a} & ${b}) | (${a} & ${c}) | (${b} & ${c})`);
      return [step("sums", verilog`${a} ^ ${b} ^ ${c}`), at(operandsOf(rotated(carries, 1)), 0)];
    });
  }
  const total = sumOf(
    path,
    "total",
    rows.map((value) => ({ value })),
    { comment: "The last two rows add up." },
  );
  path.output("y", reduce(path, "result", total, GOLDILOCKS, "fold"));
  return path;
}

/**
 * Every result as its own sum of rotated inputs. With `merge`, pieces that lie in each other's
 * zeros share an operand. `operands` is the most that any sum but the first then has.
 */
export function planCarrySave(
  radix: number,
  inverse: boolean,
  merge: boolean,
): { path: Datapath; operands: number } {
  const sums = new Map<number, Datapath>();
  const path = transformFrame(radix, inverse, (frame, x) =>
    indices(radix).map((k) => {
      if (merge && k === 0) {
        const total = sumOf(
          frame,
          "total0",
          x.map((value) => ({ value })),
          { comment: "y[0] has no shifts, so its operands stay 64 bits wide." },
        );
        return reduce(frame, "result0", total, GOLDILOCKS, "fold");
      }
      const pieces = x.map((value, n) => rotated(value, exponentOf(n * k, radix, inverse)));
      const operands = merge ? operandsOf(pieces.flat()) : pieces.flatMap(operandsOf);
      const sum = sums.get(operands.length) ?? summation(operands.length);
      sums.set(operands.length, sum);
      return at(
        frame.call(
          sum,
          `result${k}`,
          [joined(operands)],
          "Each result is a sum of the inputs, rotated within 192 bits.",
        ),
        0,
      );
    }),
  );
  return { path, operands: Math.max(...sums.keys()) };
}
