// Macros on whole fields. Each writes only in active cells, and may change X, Y and Z there.
import { UsageError } from "../../generators/core/errors.js";
import { indices } from "../../generators/core/lists.js";
import { bit, type Field, type Operand, type Program, type Side } from "./program.js";

/** A field, here or in a neighbour, or a whole number that is the same in every cell. */
export type Term = Field | { readonly field: Field; readonly from: Side } | number;

/** Bit `index` of a term, which is extended by its sign or by zeros. */
function termBit(term: Term, index: number): Operand {
  if (typeof term === "number") {
    if (!Number.isSafeInteger(term)) throw new UsageError(`${term} is not a whole number.`);
    return (BigInt(term) >> BigInt(index)) & 1n ? "1" : "0";
  }
  const { field, from } = "field" in term ? term : { field: term, from: undefined };
  if (index >= field.width && !field.signed) return "0";
  return bit(field, Math.min(index, field.width - 1), from);
}

const invert = (operand: Operand): Operand =>
  (operand.startsWith("~") ? operand.slice(1) : `~${operand}`) as Operand;

/** Whether one instruction, with its one address, can read the operand and write `target`. */
const sharesAddress = (operand: Operand, target: Operand): boolean =>
  !operand.includes("[") || operand.endsWith(target.slice(1));

/** Bits are written from the lowest up, so none may be written that a later one still needs. */
function checkOverlap(target: Field, term: Term): void {
  if (typeof term === "number") return;
  const field = "field" in term ? term.field : term;
  const isSpoilt = indices(target.width).some((index) => {
    const read = field.address + Math.min(index, field.width - 1);
    const isRead = index < field.width || field.signed;
    return isRead && read >= target.address && read < target.address + index;
  });
  if (isSpoilt)
    throw new UsageError("the target overwrites bits of the term before they are read.");
}

/** target = term, modulo the target's width. */
export function assign(program: Program, target: Field, term: Term): void {
  checkOverlap(target, term);
  for (const index of indices(target.width)) {
    const [to, from] = [bit(target, index), termBit(term, index)];
    const isDirect = sharesAddress(from, to);
    if (!isDirect) program.set("x", from, "active");
    program.set(to, isDirect ? from : "x", "active");
  }
}

function accumulate(program: Program, target: Field, term: Term, subtracts: boolean): void {
  checkOverlap(target, term);
  program.setCarry(subtracts ? "1" : "0", "active");
  for (const index of indices(target.width)) {
    const [to, from] = [bit(target, index), termBit(term, index)];
    const isDirect = sharesAddress(from, to);
    if (!isDirect) program.set("x", from, "active");
    const operand = isDirect ? from : "x";
    program.set(to, `${to} + ${subtracts ? invert(operand) : operand} + z`, "active");
  }
}

/** target += term, modulo the target's width. */
export function add(program: Program, target: Field, term: Term): void {
  accumulate(program, target, term, false);
}

/** target -= term, modulo the target's width. */
export function subtract(program: Program, target: Field, term: Term): void {
  accumulate(program, target, term, true);
}

/** Replaces a field by its magnitude, and returns the same bits as an unsigned field. */
export function absolute(program: Program, field: Field): Field {
  if (!field.signed) return field;
  // Negation inverts every bit above the lowest one; X says that a one has passed.
  program.set("y", bit(field, field.width - 1), "active");
  program.set("x", `${bit(field, 0)} & y`, "active");
  for (let index = 1; index < field.width; index++) {
    const here = bit(field, index);
    program.set(here, `${here} ^ x`, "active");
    if (index === field.width - 1) break;
    program.set("x", `x | ${here}`, "active");
    program.set("x", "x & y", "active");
  }
  return { ...field, signed: false };
}

/** Bit `index` of the field plus half its range if it is signed, which keeps the order. */
export function orderBit(field: Field, index: number): Operand {
  const plain = bit(field, index);
  return field.signed && index === field.width - 1 ? `~${plain}` : plain;
}

export function leastValue(field: Field): number {
  return field.signed ? -(2 ** (field.width - 1)) : 0;
}

/** X = 1 in the active cells whose field is at least `bound`, and 0 in all others. */
export function atLeast(program: Program, field: Field, bound: number): void {
  if (!Number.isSafeInteger(bound)) throw new UsageError(`${bound} is not a whole number.`);
  const offset = bound - leastValue(field);
  if (offset <= 0 || offset >= 2 ** field.width) {
    program.set("x", offset <= 0 ? "a" : "0");
    return;
  }
  const isSet = (index: number): boolean => termBit(offset, index) === "1";
  const lowest = indices(field.width).findIndex(isSet);
  program.set("x", `a & ${orderBit(field, lowest)}`);
  for (let index = lowest + 1; index < field.width; index++)
    program.set("x", `x ${isSet(index) ? "&" : "|"} ${orderBit(field, index)}`, "active");
}
