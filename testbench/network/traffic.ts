import { indices } from "../../generators/core/lists.js";
import { indexWidth, ones } from "../../generators/math/bits.js";
import { between, type Field } from "../core/fields.js";

/** A count or an index, from 0 up to, not including, `count`. */
export function indexField(count: number, rule?: string): Field<number> {
  const exact = between(0n, BigInt(count - 1), rule);
  return {
    entropy: exact.entropy,
    read: (given, path) => Number(exact.read(given, path)),
    draw: (random) => random.index(count),
    all: () => indices(count),
  };
}

export const portField = (ports: number): Field<number> =>
  indexField(ports, `the ports are 0 to ${ports - 1}`);

/**
 * Words for every port that, taken together, spell each port's number, and then their complements.
 * No wrong source and no stuck bit can hide from all of them, even on ports of one bit.
 */
export function probes(ports: number, width: number): bigint[][] {
  const numberBits = indexWidth(ports);
  const spelled = indices(Math.ceil(numberBits / width)).map((part) =>
    indices(ports).map((port) => {
      const digits = port.toString(2).padStart(numberBits, "0");
      const repeated = digits.repeat(Math.ceil(width / numberBits) + 1);
      return BigInt(`0b${repeated.slice(part * width, (part + 1) * width)}`);
    }),
  );
  return [...spelled, ...spelled.map((words) => words.map((word) => word ^ ones(width)))];
}
