import { at, cheapest, chunks, indices, total } from "../core/lists.js";
import { bitLength, ceilLog2, pow2, type SignedDigit, signedDigits } from "../math/bits.js";
import { mod } from "../math/modular.js";
import { sumOf, type Term } from "./bit-heap.js";
import type { Datapath } from "./datapath/datapath.js";
import {
  above,
  bits,
  boundsWidth,
  constant,
  isSigned,
  modulusConstant,
  narrowed,
  resize,
  type Value,
  verilog,
} from "./datapath/value.js";
import { type Dsp, productTerms } from "./product.js";

export type Reduction = "fold" | "table" | "barrett";

/** A table of this many bits shares each six-input LUT with the adder that takes its entry. */
const SHARED_TABLE_BITS = 5;
/** Tables added one after another. Longer chains save few LUTs, and cost a stage a link. */
const CHAIN_LINKS = 3;

/** `value` mod q, in [0, q). `method` brings it within a few bits of q; a table does the rest. */
export function reduce(
  path: Datapath,
  name: string,
  value: Value,
  q: bigint,
  method: Reduction,
  dsp: Dsp = "none",
): Value {
  const excess = (rest: Value): number => boundsWidth(rest) - (bitLength(q) - 1);
  let rest = narrowed(value, value);
  if (excess(rest) > SHARED_TABLE_BITS && method === "fold")
    rest = sumOf(
      path,
      `${name}_folded`,
      foldTerms([{ value: rest }], q),
      foldOptions(q, rest.width),
    );
  else if (excess(rest) > SHARED_TABLE_BITS && method === "barrett")
    rest = barrett(path, name, rest, q, dsp);
  while (excess(rest) > SHARED_TABLE_BITS) rest = foldByTables(path, name, rest, q);
  return addIfNegative(
    path,
    name,
    rest.min >= -q && rest.max < q ? rest : straddleZero(path, name, rest, q),
    q,
  );
}

/** From [-q, q) to [0, q). Only the set bits of q cost a LUT. */
export function addIfNegative(path: Datapath, name: string, value: Value, q: bigint): Value {
  const bounds = { min: 0n, max: q - 1n };
  const width = boundsWidth(bounds);
  if (!isSigned(value)) return narrowed(value, bounds);
  const expression = verilog`${resize(value, width)} + (${bits(value, value.width - 1, 1)} ? ${modulusConstant(q)} : ${constant(0n, width)})`;
  const luts = q.toString(2).replaceAll("0", "").length;
  return path.step(name, bounds, expression, {
    comment: "The value is in [-q, q), so adding q to a negative one makes it canonical.",
    luts,
  });
}

/** Trades the top few bits for a table entry that brings the value into [-q, q). */
function straddleZero(path: Datapath, name: string, value: Value, q: bigint): Value {
  const entry = (top: bigint, low: number): bigint => mod(top << BigInt(low), q) - q;
  const fits = (low: number): boolean => {
    const top = above(value, low);
    return indices(Number(top.max - top.min) + 1).every(
      (step) => entry(top.min + BigInt(step), low) + pow2(low) <= q,
    );
  };
  // Below q's top bit always fits. Just above it does when q is near a power of two.
  const low = bitLength(q) - Number(!fits(bitLength(q)));
  const comment = `The bits from ${low} up give way to their residue less q, which leaves [-q, q).`;
  const residue = path.table(`${name}_top`, above(value, low), (top) => entry(top, low), {
    comment,
  });
  return sumOf(path, `${name}_signed`, [{ value: bits(value, 0, low) }, { value: residue }], {
    comment,
  });
}

function foldByTables(path: Datapath, name: string, value: Value, q: bigint): Value {
  const floor = bitLength(q) - 1;
  // The low bits may keep all but one of those that the closing table can take.
  const count = Math.ceil((value.width - floor - (SHARED_TABLE_BITS - 1)) / SHARED_TABLE_BITS);
  const lowWidth = Math.max(floor, value.width - count * SHARED_TABLE_BITS);
  const comment = "High bits give way to their residue modulo q, from a table.";
  const residues = indices(count).map((index) => {
    const low = lowWidth + index * SHARED_TABLE_BITS;
    const group = index === count - 1 ? above(value, low) : bits(value, low, SHARED_TABLE_BITS);
    return path.table(`${name}_residue${low}`, group, (key) => mod(key << BigInt(low), q), {
      comment,
      luts: index % (CHAIN_LINKS + 1) === CHAIN_LINKS ? floor : 0,
    });
  });
  const chains = chunks([bits(value, 0, lowWidth), ...residues], CHAIN_LINKS + 1).map(
    (links, chain) =>
      links.reduce((sum, link, index) =>
        sumOf(path, `${name}_chain${chain}_${index}`, [{ value: sum }, { value: link }], {
          comment,
        }),
      ),
  );
  return sumOf(
    path,
    `${name}_folded`,
    chains.map((chain) => ({ value: chain })),
    { comment: "The chains of residues add up." },
  );
}

/** A run of bit positions whose weights, modulo q, are one signed-digit pattern shifted along. */
interface FoldRun {
  readonly low: number;
  readonly width: number;
  readonly digits: readonly SignedDigit[];
}

/** Covers bits 0 to `width` with runs. For Goldilocks it finds 2^64 = 2^32 - 1 and 2^96 = -1. */
export function foldRuns(q: bigint, width: number): FoldRun[] {
  const size = bitLength(q);
  const runs: FoldRun[] = [{ low: 0, width: size, digits: [{ shift: 0, negative: false }] }];
  for (let low = size; low < width; low += at(runs, -1).width) {
    const residue = pow2(low) % q;
    const reach = (digits: SignedDigit[]): number => at(digits, -1).shift;
    const digits = cheapest(
      [residue, residue - q].map(signedDigits),
      (some) => some.length * size + reach(some),
    );
    runs.push({ low, width: Math.max(1, size - reach(digits)), digits });
  }
  return runs;
}

/** The adder bits that folding a value of `width` bits takes, for each bit above q's. */
export function foldDensity(q: bigint, width: number): number {
  const high = foldRuns(q, width).slice(1);
  return (
    total(high.map((run) => run.width * run.digits.length)) /
    Math.max(1, total(high.map((run) => run.width)))
  );
}

/** Terms congruent to the given ones modulo q, none reaching far above q. */
export function foldTerms(terms: readonly Term[], q: bigint): Term[] {
  return terms.flatMap(({ value, shift = 0, negative = false }) =>
    foldRuns(q, shift + value.width).flatMap((run) => {
      const low = Math.max(run.low, shift) - shift;
      const end = run.low + run.width - shift;
      if (end <= low || low >= value.width) return [];
      // A sign bit just past the run's end stays with it.
      const part =
        end + Number(isSigned(value)) >= value.width
          ? above(value, low)
          : bits(value, low, end - low);
      if (isSigned(value) && low === value.width - 1 && low > 0) return [];
      return run.digits.map((digit) => ({
        value: part,
        shift: low + shift - run.low + digit.shift,
        negative: negative !== digit.negative,
      }));
    }),
  );
}

export function foldOptions(q: bigint, width: number): { comment: string; pack: true } {
  const spell = ({ low, digits }: FoldRun): string => {
    const sum = digits
      .toReversed()
      .map(({ shift, negative }) => `${negative ? "-" : "+"} ${shift ? `2^${shift}` : 1}`)
      .join(" ");
    return `2^${low} = ${sum.replace(/^\+ /, "").replace(/^- /, "-")}`;
  };
  const runs = foldRuns(q, width).slice(1);
  const identities =
    runs.slice(0, 3).map(spell).join(", ") + (runs.length > 3 ? ", and so on" : "");
  return {
    comment:
      runs.length > 0 ? `High bits fold down, since modulo q ${identities}.` : "The terms add up.",
    pack: true,
  };
}

/** Leaves `value` less a multiple of q, below 5q. `value` is unsigned. */
function barrett(path: Datapath, name: string, value: Value, q: bigint, dsp: Dsp): Value {
  const size = bitLength(q);
  const top = above(value, size);
  const point = top.width;
  const partials = productTerms(
    path,
    `${name}_scaled`,
    top,
    constant(pow2(size + point) / q),
    dsp,
    { positive: true },
  );
  // What lies this far below the point is dropped: all of it together is less than one unit.
  const kept = Math.max(0, point - ceilLog2(partials.length));
  const upper = partials.flatMap(({ value: partial, shift = 0 }) => {
    const dropped = Math.max(0, kept - shift);
    return dropped >= partial.width
      ? []
      : [{ value: above(partial, dropped), shift: shift + dropped - kept }];
  });
  const scaled = sumOf(path, `${name}_scaled`, upper, {
    comment: "Barrett: the high half times 2^k / q. Bits far below the point are left out.",
  });
  const quotient = narrowed(above(scaled, point - kept), { min: 0n, max: value.max / q });
  const multiple = productTerms(path, `${name}_multiple`, quotient, constant(q), dsp).map(
    (term) => ({ ...term, negative: !term.negative }),
  );
  // The estimate loses under 2 to the low half, and under 1 each to the constant, the dropped bits and the floor.
  const within = { min: 0n, max: 5n * q - 1n };
  const comment =
    "Barrett: the quotient is at most 4 too small, so the remainder is below 5q and its low bits suffice.";
  return sumOf(path, `${name}_remainder`, [{ value }, ...multiple], { comment, within });
}
