import {
  type MontgomeryConstants,
  montgomeryConstants,
} from "../../generators/bigint/montgomery/constants.js";
import { UsageError } from "../../generators/core/errors.js";
import { abbreviateInteger } from "../../generators/core/numbers.js";
import { ones, pow2 } from "../../generators/math/bits.js";
import { between, type Field, residue } from "../core/fields.js";
import type { Random } from "../core/random.js";
import type { Step, Subject } from "../core/testbench.js";
import { pairFrame } from "./framing.js";

/** An odd modulus. Most draws repeat the one before, since the hardware is meant to keep it. */
export function modulusField(bits: number): Field<bigint> {
  const any = between(1n, ones(bits));
  const previous = new WeakMap<Random, bigint>();
  const fresh = (random: Random): bigint =>
    1n | (random.chance(0.5) ? pow2(bits - 1) | random.bits(bits) : any.draw(random));
  return {
    entropy: bits - 1,
    read(given, path) {
      const m = any.read(given, path);
      if (m % 2n === 1n) return m;
      throw new UsageError(`${path} = ${abbreviateInteger(m)} is even: the modulus must be odd.`);
    },
    draw(random) {
      const m = (random.chance(0.6) && previous.get(random)) || fresh(random);
      previous.set(random, m);
      return m;
    },
    *all() {
      for (let m = 1n; m <= any.max; m += 2n) yield m;
    },
  };
}

/** Records whose `operands` must each be below their own `m`. */
export function belowModulus<Key extends string, R extends Record<Key | "m", bigint>>(
  record: Field<R>,
  operands: readonly Key[],
): Field<R> {
  return {
    entropy: record.entropy,
    read(given, path) {
      const read = record.read(given, path);
      for (const key of operands) {
        if (read[key] < read.m) continue;
        throw new UsageError(
          `${key} = ${abbreviateInteger(read[key])} is out of range: it must be below the modulus, m = ${abbreviateInteger(read.m)}.`,
        );
      }
      return read;
    },
    draw(random) {
      const drawn = record.draw(random);
      const operand = residue(drawn.m);
      return {
        ...drawn,
        ...Object.fromEntries(operands.map((key) => [key, operand.draw(random)])),
      };
    },
    *all() {
      for (const each of record.all()) if (operands.every((key) => each[key] < each.m)) yield each;
    },
  };
}

/** The host's side of a kept modulus: `steps` load `m`, and are empty if it is loaded already. */
export function modulusLoader(
  subject: Subject,
): (m: bigint) => MontgomeryConstants & { steps: Step[] } {
  let loaded: (MontgomeryConstants & { m: bigint }) | undefined;
  return (m) => {
    if (loaded?.m === m) return { ...loaded, steps: [] };
    loaded = { ...montgomeryConstants(m, subject.fact("montgomeryBits")), m };
    return { ...loaded, steps: pairFrame(subject, m, loaded.negatedInverse, { s_axis_tuser: 1n }) };
  };
}
