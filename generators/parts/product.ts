import { at, cheapest, indices } from "../core/lists.js";
import { input, type Module, output } from "../core/module.js";
import { choice, toggle } from "../core/parameters.js";
import { bitLength, signedDigits } from "../math/bits.js";
import { sumOf, type Term } from "./bit-heap.js";
import type { Datapath } from "./datapath/datapath.js";
import {
  above,
  type Bounds,
  bits,
  boundsWidth,
  constant,
  isSigned,
  resize,
  spanning,
  unsignedBounds,
  type Value,
  verilog,
} from "./datapath/value.js";

export const dspParameter = choice("The multiplier cell that products are tiled for", [
  "27x18",
  "25x18",
  "18x18",
  "16x16",
  "none",
]);
export const karatsubaParameter = toggle(
  "Trade DSPs for LUTs and latency, wherever Karatsuba's split saves some",
);
export type Dsp = typeof dspParameter.default;

export interface Tiling {
  readonly dsp: Dsp;
  readonly karatsuba?: boolean;
}

/** Each cell's port widths. AMD's are always signed, so an unsigned operand loses a bit. */
const CELLS: Record<Exclude<Dsp, "none">, { ports: [number, number]; alwaysSigned: boolean }> = {
  "27x18": { ports: [27, 18], alwaysSigned: true },
  "25x18": { ports: [25, 18], alwaysSigned: true },
  "18x18": { ports: [18, 18], alwaysSigned: false },
  "16x16": { ports: [16, 16], alwaysSigned: false },
};
/** A limb this narrow, or a constant with this few digits, costs less as rows than as a DSP. */
const MOST_ROWS = 2;

interface Shape {
  readonly width: number;
  readonly signed: boolean;
}

interface Limb {
  readonly low: number;
  readonly width: number;
}

const shapeOf = (value: Value): Shape => ({ width: boundsWidth(value), signed: isSigned(value) });

/** Limbs of `size` bits; the last takes a sign bit as well. */
function limbs({ width, signed }: Shape, size: number): Limb[] {
  const count = Math.max(1, Math.ceil((width - Number(signed)) / size));
  return indices(count).map((index) => ({
    low: index * size,
    width: index === count - 1 ? width - index * size : size,
  }));
}

function planTiles(x: Shape, y: Shape, dsp: Dsp): { xLimbs: Limb[]; yLimbs: Limb[]; dsps: number } {
  if (dsp === "none") {
    return {
      xLimbs: [{ low: 0, width: x.width }],
      yLimbs: indices(y.width).map((low) => ({ low, width: 1 })),
      dsps: 0,
    };
  }
  const { ports, alwaysSigned } = CELLS[dsp];
  const sizes = ports.map((port) => port - Number(alwaysSigned || x.signed || y.signed));
  const plans = [sizes, sizes.toReversed()].map(([xSize = 1, ySize = 1]) => {
    const [xLimbs, yLimbs] = [limbs(x, xSize), limbs(y, ySize)];
    const wide = (some: Limb[]): number => some.filter((limb) => limb.width > MOST_ROWS).length;
    return { xLimbs, yLimbs, dsps: wide(xLimbs) * wide(yLimbs) };
  });
  return cheapest(plans, (plan) => plan.dsps + (plan.xLimbs.length * plan.yLimbs.length) / 1e4);
}

function productBounds(x: Bounds, y: Bounds): Bounds {
  return spanning([x.min * y.min, x.min * y.max, x.max * y.min, x.max * y.max]);
}

/** The partial products of x · y, for the bit heap. `y` may be a constant. */
export function productTerms(
  path: Datapath,
  name: string,
  x: Value,
  y: Value,
  dsp: Dsp,
  options: { positive?: boolean } = {},
): Term[] {
  const rowsOf = (factor: Value, known: bigint): Term[] => {
    const digits = options.positive
      ? indices(bitLength(known))
          .filter((shift) => (known >> BigInt(shift)) & 1n)
          .map((shift) => ({ shift }))
      : signedDigits(known);
    return digits.map((digit) => ({ value: factor, ...digit }));
  };
  const isConstant = y.min === y.max;
  const { xLimbs, yLimbs } = planTiles(shapeOf(x), shapeOf(y), dsp);
  if (isConstant && (dsp === "none" || rowsOf(x, y.min).length <= MOST_ROWS * yLimbs.length))
    return rowsOf(x, y.min);
  const take = (value: Value, { low, width }: Limb): Value =>
    low + width === boundsWidth(value) ? resize(above(value, low), width) : bits(value, low, width);
  const isWhole = xLimbs.length * yLimbs.length === 1;
  return xLimbs.flatMap((xLimb, i) =>
    yLimbs.flatMap((yLimb, j) => {
      const [left, right] = [take(x, xLimb), take(y, yLimb)];
      const tileName = isWhole ? name : `${name}_tile${i}_${j}`;
      const isSparse = isConstant && rowsOf(left, right.min).length <= MOST_ROWS;
      const terms = isSparse
        ? rowsOf(left, right.min)
        : tile(path, tileName, left, right, { isWhole, dsp });
      return terms.map((term) => ({ ...term, shift: (term.shift ?? 0) + xLimb.low + yLimb.low }));
    }),
  );
}

/** Yosys mispacks an iCE40 DSP with the constants, registers and adders that it finds around it. */
function sealedMultiplier(xWidth: number, yWidth: number, signed: boolean): Module {
  return {
    role: signed ? "signed_dsp" : "dsp",
    summary: `p = x * y, ${signed ? "signed" : "unsigned"}, in one DSP.\nKept whole, because Yosys can pack the logic around it into an iCE40 DSP wrongly.`,
    attributes: "keep_hierarchy",
    parameters: [
      { name: "X_WIDTH", default: 16, value: xWidth },
      { name: "Y_WIDTH", default: 16, value: yWidth },
    ],
    ports: [
      { ...input("x", xWidth), top: "X_WIDTH-1" },
      { ...input("y", yWidth), top: "Y_WIDTH-1" },
      { ...output("p", xWidth + yWidth), top: "X_WIDTH+Y_WIDTH-1" },
    ],
    template: "parts/dsp",
    view: { signed },
  };
}

function tile(
  path: Datapath,
  name: string,
  x: Value,
  y: Value,
  { isWhole, dsp }: { isWhole: boolean; dsp: Dsp },
): Term[] {
  const [narrow, wide] = x.width < y.width ? [x, y] : [y, x];
  if (narrow.width <= MOST_ROWS) {
    return indices(narrow.width).map((shift) => {
      const bounds = productBounds(wide, { min: 0n, max: 1n });
      const width = boundsWidth(bounds);
      const gated = verilog`${bits(narrow, shift, 1)} ? ${resize(wide, width)} : ${constant(0n, width)}`;
      const value = path.glue(`${name}_row${shift}`, bounds, gated, {
        comment: "Partial products of single bits.",
        luts: width / 2,
      });
      return { value, shift, negative: isSigned(narrow) && shift === narrow.width - 1 };
    });
  }
  const bounds = productBounds(x, y);
  const asSigned = (value: Value): Value => resize(value, value.width + Number(!isSigned(value)));
  const signed = isSigned(x) || isSigned(y);
  const [left, right] = signed ? [asSigned(x), asSigned(y)] : [x, y];
  const options = {
    comment: isWhole ? "The product fits one DSP." : "Partial products, each the size of one DSP.",
    dsps: 1,
  };
  if (dsp === "16x16") {
    const cell = sealedMultiplier(left.width, right.width, signed);
    const product = at(path.instance(cell, name, [left, right], options), 0);
    return [{ value: { ...resize(product, boundsWidth(bounds)), ...bounds } }];
  }
  const expression = signed
    ? verilog`$signed(${left}) * $signed(${right})`
    : verilog`${left} * ${right}`;
  const widest = Math.max(left.width, right.width);
  const declared = boundsWidth(bounds) >= widest ? bounds : unsignedBounds(widest);
  return [{ value: { ...path.step(name, declared, expression, options), ...bounds } }];
}

/** The DSPs of a square product with Karatsuba's split wherever it pays, and whether it does here. */
function planKaratsuba(
  shape: Shape,
  dsp: Dsp,
  known = new Map<string, { dsps: number; splits: boolean }>(),
): { dsps: number; splits: boolean } {
  const key = `${shape.width} ${shape.signed}`;
  const direct = planTiles(shape, shape, dsp).dsps;
  if (direct <= 3 || known.has(key)) return known.get(key) ?? { dsps: direct, splits: false };
  const half = Math.floor(shape.width / 2);
  const parts = [
    { width: half, signed: false },
    { width: shape.width - half, signed: shape.signed },
    { width: shape.width - half + 1, signed: true },
  ];
  const split = parts.reduce((sum, part) => sum + planKaratsuba(part, dsp, known).dsps, 0);
  const plan = { dsps: Math.min(split, direct), splits: split < direct };
  known.set(key, plan);
  return plan;
}

/** x · y, exactly. */
export function multiply(path: Datapath, name: string, x: Value, y: Value, tiling: Tiling): Value {
  const within = productBounds(x, y);
  if (!tiling.karatsuba || x.width !== y.width || !planKaratsuba(shapeOf(x), tiling.dsp).splits) {
    const terms = productTerms(path, name, x, y, tiling.dsp);
    return sumOf(path, name, terms, {
      comment: "Partial products add up, neighbours first, so that carry chains stay short.",
      within,
    });
  }
  const half = Math.floor(x.width / 2);
  const difference = (value: Value, side: string): Value =>
    sumOf(
      path,
      `${name}_${side}_gap`,
      [{ value: bits(value, 0, half) }, { value: above(value, half), negative: true }],
      { comment: "Karatsuba: each factor's low half less its high half." },
    );
  const low = multiply(path, `${name}_lo`, bits(x, 0, half), bits(y, 0, half), tiling);
  const high = multiply(path, `${name}_hi`, above(x, half), above(y, half), tiling);
  const cross = multiply(path, `${name}_gaps`, difference(x, "x"), difference(y, "y"), tiling);
  const terms = [
    { value: low },
    { value: high, shift: 2 * half },
    ...[low, high].map((value) => ({ value, shift: half })),
    { value: cross, shift: half, negative: true },
  ];
  return sumOf(path, name, terms, {
    comment: "Karatsuba: the middle term is lo + hi - gaps.",
    within,
  });
}
