import { CLOCK, input, inputBit, output, registered, type TimedModule } from "../../core/module.js";
import { abbreviateInteger } from "../../core/numbers.js";
import { bitLength } from "../../math/bits.js";
import { sumOf } from "../../parts/bit-heap.js";
import { Datapath } from "../../parts/datapath/datapath.js";
import {
  above,
  bits,
  constant,
  modulusConstant,
  resize,
  unsignedBounds,
  verilog,
} from "../../parts/datapath/value.js";
import { delayLine } from "../../parts/delay.js";
import { modAdd, modMultiply, residueBounds } from "../../parts/modular.js";
import { addIfNegative } from "../../parts/reduction.js";
import type { Geometry } from "./program.js";

/**
 * A Cooley-Tukey butterfly and its exact inverse. One halving serves both results of the inverse,
 * so its stages scale by 1/N between them, with no pass or twiddle of their own.
 */
export function planHalvingButterfly(q: bigint, multiplier: Datapath): Datapath {
  const path = new Datapath(
    "butterfly",
    `x = a + b*w, y = a - b*w; or with inverse, x = (a + b)/2, y = w*(b - a)/2; all modulo q = ${abbreviateInteger(q)}.`,
  );
  const [residue, width] = [residueBounds(q), bitLength(q)];
  const [a, b, w] = [path.input("a", residue), path.input("b", residue), path.input("w", residue)];
  const inverse = path.input("inverse", unsignedBounds(1), { scalar: true });
  const zero = constant(0n, width);

  const gap = sumOf(path, "gap", [{ value: b }, { value: a, negative: true }], {
    comment: "b - a lies in (-q, q).",
  });
  const halving = {
    comment:
      "The factor is b, or half the gap: an odd gap is halved with q added, and an even negative one with 2q.",
  };
  const shifted = path.glue(
    "unfixed",
    unsignedBounds(width),
    verilog`${inverse} ? ${resize(above(gap, 1), width)} : ${b}`,
    halving,
  );
  const fix = path.glue(
    "fix",
    unsignedBounds(width),
    verilog`!${inverse} ? ${zero} : ${bits(gap, 0, 1)} ? ${constant((q + 1n) / 2n, width)} : ${bits(gap, width, 1)} ? ${modulusConstant(q)} : ${zero}`,
    halving,
  );
  const factor = path.step("factor", residue, verilog`${fix} + ${shifted}`, halving);
  const product = modMultiply(path, "product", multiplier, factor, w, "The twiddle's product.");

  const addend = path.glue("addend", residue, verilog`${inverse} ? ${factor} : ${product}`, {
    comment: "(a + b)/2 is a plus half the gap.",
  });
  path.output("x", modAdd(path, "sum", a, addend, q));
  const difference = sumOf(path, "difference", [{ value: a }, { value: product, negative: true }], {
    comment: "A difference of residues lies in (-q, q).",
  });
  const chosen = path.glue(
    "y_signed",
    difference,
    verilog`${inverse} ? ${resize(product, difference.width)} : ${difference}`,
    { comment: "The inverse's y is the product itself." },
  );
  path.output("y", addIfNegative(path, "y_reduced", chosen, q));
  return path;
}

/** All butterflies side by side. A product's also serve as plain multipliers. */
export function butterflyArray(geometry: Geometry, butterfly: TimedModule): TimedModule {
  const { isProduct, transform } = geometry;
  const [lanes, width] = [2 ** geometry.laneBits, bitLength(transform.modulus)];
  const hasPairs = isProduct && transform.incomplete;
  const { latency } = butterfly;
  return {
    role: "butterflies",
    summary: `butterfly i works on words i and ${lanes} + i of two rows.\nLatency ${latency}.`,
    ports: [
      ...(latency > 0 || hasPairs ? [CLOCK] : []),
      inputBit("inverse"),
      ...(isProduct ? [inputBit("multiplies", "x is the product of the two words")] : []),
      ...(hasPairs
        ? [
            inputBit("crosses", "the first word is that of two cycles before"),
            inputBit("adds", "the twiddle is 1"),
          ]
        : []),
      input("operands", 2 * lanes * width),
      input("twiddles", lanes * width),
      // As a wire with a driver for each lane, this is slower in Icarus.
      registered(output("results", 2 * lanes * width)),
    ],
    template: "ntt/transform/butterflies",
    view: {
      lanes,
      width,
      isProduct,
      hasPairs,
      butterfly,
      earlierDelay: delayLine(width, 2),
      modeDelay: delayLine(1, latency),
    },
    latency,
  };
}
