import { at, indices } from "../../core/lists.js";
import { CLOCK, input, inputBit, output, type TimedModule } from "../../core/module.js";
import { bitLength, pow2 } from "../../math/bits.js";
import { GOLDILOCKS, mod, powMod } from "../../math/modular.js";
import { powersOf, rootOfOrder } from "../../math/roots.js";
import { ORDER } from "../../ntt/shift-butterfly/frame.js";
import { Datapath } from "../../parts/datapath/datapath.js";
import { schedule } from "../../parts/datapath/schedule.js";
import {
  constant,
  joined,
  resize,
  shifted,
  unsignedBounds,
  verilog,
} from "../../parts/datapath/value.js";
import { delayLine } from "../../parts/delay.js";
import { rom } from "../../parts/memory.js";
import { type Layout, WORD } from "./layout.js";
import { flagInput } from "./selection.js";
import { planHalfTurn, planTurn, ROOT_OF_EIGHT, TURN_BITS } from "./turns.js";

/** A table of up to this many address bits fills one block RAM, which costs less than a shifter. */
const MOST_PLAIN_TABLE_BITS = 9;

/** Exponents are counted in a root of order 2^this, which has all the roots that are shifts. */
export const exponentWidthOf = (layout: Layout): number => Math.max(layout.halfBits + 1, TURN_BITS);

/** The root of order 2^exponentWidth whose powers include the shift butterfly's own roots. */
export function rootOf(layout: Layout): bigint {
  const width = exponentWidthOf(layout);
  const some = rootOfOrder(2 ** width, GOLDILOCKS);
  const turns = powersOf(powMod(some, pow2(width - TURN_BITS), GOLDILOCKS), 128, GOLDILOCKS);
  return powMod(some, BigInt(turns.indexOf(ROOT_OF_EIGHT)), GOLDILOCKS);
}

/**
 * The division by the number of points costs no hardware. The table's words carry 2^tableShift,
 * which a product picks up in every pass but the pointwise one, and the last pass adds `exponent`,
 * a power of 8, to its twiddles.
 */
export function planScaling(layout: Layout): { tableShift: number; exponent: number } {
  const twiddlings = 3 * layout.passes.length - 1;
  const owed = (shift: number): number =>
    Number(mod(BigInt(-(layout.halfBits + 1) - shift * twiddlings), BigInt(ORDER)));
  const tableShift = indices(3).findIndex((shift) => owed(shift) % 3 === 0);
  return { tableShift, exponent: (owed(tableShift) / 3) * 2 ** (exponentWidthOf(layout) - 6) };
}

function planExponents(layout: Layout): Datapath {
  const { radix, radixBits, lastRadix, halfBits, passes } = layout;
  const width = exponentWidthOf(layout);
  const bounds = unsignedBounds(width);
  const path = new Datapath("exponents", "each lane's power of the root, modulo the root's order.");
  const [base, stride] = [path.input("base", bounds), path.input("stride", bounds)];
  const inverse = flagInput(path, "inverse");
  const signed = path.step("signed_stride", bounds, verilog`${inverse} ? -${stride} : ${stride}`, {
    comment: "The inverse transform turns the other way.",
  });
  const multiples = [base];
  for (let lane = 1; lane < radix; lane++) {
    const top = bitLength(lane) - 1;
    const sum = verilog`${at(multiples, lane - 2 ** top)} + ${resize(shifted(signed, top), width)}`;
    multiples.push(path.step(`multiple${lane}`, bounds, sum, { comment: "base + lane * stride." }));
  }
  const sharing = radix / lastRadix;
  if (sharing === 1) {
    path.output("exponents", joined(multiples));
    return path;
  }
  const shared = flagInput(path, "shared");
  const weight = width - halfBits + radixBits * (passes.length - 2);
  const exponents = multiples.map((multiple, lane) => {
    if (lane === 0) return multiple;
    const point = Math.floor(lane / sharing);
    const offset = BigInt.asUintN(width, BigInt(-point * (lane % sharing)) << BigInt(weight));
    const own = verilog`${shared} ? ${at(multiples, point)} + ${constant(offset, width)} : ${multiple}`;
    return path.step(`exponent${lane}`, bounds, own, {
      comment: `Where ${sharing} transforms share a cycle, a lane's low bits are part of its frequency.`,
    });
  });
  path.output("exponents", joined(exponents));
  return path;
}

/** A twiddle factor for every lane, from a small table and a shift. */
export function planTwiddles(layout: Layout): TimedModule & { romBits: number } {
  const { radix } = layout;
  const width = exponentWidthOf(layout);
  const isPlain = width - 1 <= MOST_PLAIN_TABLE_BITS;
  const turnBits = isPlain ? 1 : TURN_BITS;
  const tableBits = width - turnBits;
  const root = rootOf(layout);
  const { tableShift } = planScaling(layout);
  const table = rom(
    "twiddle_rom",
    `word e is ${2 ** tableShift} * root^e, where root = 0x${root.toString(16)} has order ${2 ** width}.`,
    WORD,
    powersOf(root, 2 ** tableBits, GOLDILOCKS, pow2(tableShift)).map((power) => [power]),
  );
  const exponents = schedule(planExponents(layout));
  const turn = schedule(isPlain ? planHalfTurn() : planTurn());
  const latency = exponents.latency + table.latency + turn.latency;
  return {
    role: "twiddles",
    summary: `lane l gets ${2 ** tableShift} * root^(base + l * stride), or base - l * stride if inverse.\nLatency ${latency}.`,
    ports: [
      CLOCK,
      input("base", width),
      input("stride", width),
      inputBit("inverse"),
      ...(layout.lastRadix < radix ? [inputBit("shared", "the inverse of the short pass")] : []),
      output("twiddles", radix * WORD),
    ],
    template: "bigint/convolver/twiddles",
    view: {
      ...{ radix, width, tableBits, turnBits, exponents, table, turn },
      wait: delayLine(turnBits, table.latency),
    },
    latency,
    romBits: radix * WORD * 2 ** tableBits,
  };
}
