import { inContext, UsageError } from "../../generators/core/errors.js";
import {
  abbreviateInteger,
  describe,
  readInteger,
  readSwitch,
} from "../../generators/core/numbers.js";
import { matchName, unknownName } from "../../generators/core/suggest.js";
import { bitLength, ones, pow2 } from "../../generators/math/bits.js";
import type { Random } from "./random.js";

/** What one field of a record may hold: how to read a user's value, draw one, and count them all. */
export interface Field<T> {
  /** Throws a `UsageError` that names `path`. */
  read(given: unknown, path: string): T;
  draw(random: Random): T;
  /** log2 of the number of values; infinite where there is no bound. */
  readonly entropy: number;
  /** Every value. */
  all(): Iterable<T>;
}

export interface IntegerField extends Field<bigint> {
  readonly min: bigint;
  readonly max: bigint;
  /** The values that most often break arithmetic. */
  readonly corners: readonly bigint[];
}

/** A whole number from `min` to `max`. Half of its draws lie near an edge or have long runs of bits. */
export function between(min: bigint, max: bigint, rule?: string): IntegerField {
  const count = max - min + 1n;
  const width = bitLength(count - 1n);
  const inRange = (value: bigint): boolean => value >= min && value <= max;
  const run = (random: Random): bigint => ones(random.index(width + 1));
  const awkward = (random: Random): bigint => {
    const kind = random.index(4);
    if (kind === 0) return BigInt(random.index(3));
    if (kind === 1) return run(random) + BigInt(random.index(3));
    return kind === 2
      ? run(random) ^ run(random)
      : run(random) ^ run(random) ^ run(random) ^ run(random);
  };
  // Narrow values are drawn by the million, so their awkward ones are worked out once each.
  const pool: bigint[] = [];
  const edge = (random: Random): bigint => {
    const offset = awkward(random) % count;
    const value = random.pick([min + offset, max - offset, offset, -offset]);
    return inRange(value) ? value : min + offset;
  };
  return {
    min,
    max,
    corners: [
      ...new Set([max, min, 0n, 1n, -1n, max - 1n, min + 1n, (min + max + 1n) / 2n]),
    ].filter(inRange),
    entropy:
      width > 50
        ? width - 50 + Math.log2(Number(count >> BigInt(width - 50)))
        : Math.log2(Number(count)),
    read(given, path) {
      const value = inContext(path, () => readInteger(given, 2 * width + 4096));
      if (inRange(value)) return value;
      const span = `it must be from ${abbreviateInteger(min)} to ${abbreviateInteger(max)}`;
      throw new UsageError(
        `${path} = ${abbreviateInteger(value)} is out of range: ${rule ?? span}.`,
      );
    },
    draw(random) {
      if (random.chance(0.5))
        return min === 0n ? random.below(count, width) : min + random.below(count, width);
      if (width > 512) return edge(random);
      if (pool.length >= 8192) return random.pick(pool);
      const value = edge(random);
      pool.push(value);
      return value;
    },
    *all() {
      for (let value = min; value <= max; value++) yield value;
    },
  };
}

/** A word of `width` bits, in two's complement if `signed`. */
export function word(width: number, signed = false): IntegerField {
  return signed ? between(-pow2(width - 1), pow2(width - 1) - 1n) : between(0n, ones(width));
}

export function residue(modulus: bigint): IntegerField {
  return between(
    0n,
    modulus - 1n,
    `it must be from 0 to below the modulus, ${abbreviateInteger(modulus)}`,
  );
}

/** A field that a record may leave out. */
export function withDefault<T>(field: Field<T>, fallback: T): Field<T> {
  return {
    ...field,
    read: (given, path) => (given === undefined ? fallback : field.read(given, path)),
  };
}

/** True or false; false when left out. */
export const switchField: Field<boolean> = {
  entropy: 1,
  read: (given, path) => given !== undefined && inContext(path, () => readSwitch(given)),
  draw: (random) => random.chance(0.5),
  all: () => [false, true],
};

/** A list of exactly `length` items, or of `min` to `max`; draws stay at or below `typical`. */
export function listOf<T>(
  item: Field<T>,
  length: number | { min: number; max: number; typical: number },
): Field<T[]> {
  const { min, max, typical } =
    typeof length === "number" ? { min: length, max: length, typical: length } : length;
  return {
    entropy: min === max ? min * item.entropy : Number.POSITIVE_INFINITY,
    read(given, path) {
      if (!Array.isArray(given))
        throw new UsageError(`${path} must be a list, not ${describe(given)}.`);
      if (given.length < min || given.length > max) {
        throw new UsageError(
          `${path} has ${given.length} items; it must have ${min === max ? min : `${min} to ${max}`}.`,
        );
      }
      return given.map((value, index) => item.read(value, `${path}[${index}]`));
    },
    draw(random) {
      const items: T[] = [];
      for (let left = random.integer(min, typical); left > 0; left--) items.push(item.draw(random));
      return items;
    },
    all: () => combinations(Array.from({ length: min }, () => item)),
  };
}

export type Fields<R> = { readonly [K in keyof R]-?: Field<R[K]> };

const IGNORED = ["expect", "note"];

export function recordOf<R extends object>(fields: Fields<R>): Field<R> {
  const entries = Object.entries<Field<unknown>>(fields);
  const names = Object.keys(fields);
  const named = entries.map(([name, field]) => ({ name, field }));
  return {
    entropy: entries.reduce((sum, [, field]) => sum + field.entropy, 0),
    read(given, path) {
      if (typeof given !== "object" || given === null || Array.isArray(given)) {
        throw new UsageError(
          `${path || "a record"} must be a mapping of ${names.join(", ")}, not ${describe(given)}.`,
        );
      }
      const values = new Map<string, unknown>();
      for (const [key, value] of Object.entries(given)) {
        const name = names.includes(key) ? key : matchName(key, [...names, ...IGNORED]);
        if (name === undefined) throw new UsageError(unknownName("field", key, names));
        if (values.has(name)) throw new UsageError(`${name} is given twice.`);
        values.set(name, value);
      }
      const read = ([name, field]: [string, Field<unknown>]): [string, unknown] => {
        const inner = path ? `${path}.${name}` : name;
        try {
          return [name, field.read(values.get(name), inner)];
        } catch (error) {
          throw values.has(name) ? error : new UsageError(`the field ${inner} is missing.`);
        }
      };
      return Object.fromEntries(entries.map(read)) as R;
    },
    draw(random) {
      const record: Record<string, unknown> = {};
      for (const { name, field } of named) record[name] = field.draw(random);
      return record as R;
    },
    *all() {
      for (const values of combinations(entries.map(([, field]) => field))) {
        const record: Record<string, unknown> = {};
        names.forEach((name, index) => {
          record[name] = values[index];
        });
        yield record as R;
      }
    },
  };
}

/** Every way to take one value from each source. */
export function* combinations<T>(sources: readonly { all(): Iterable<T> }[]): Iterable<T[]> {
  const last = sources.at(-1);
  if (!last) {
    yield [];
    return;
  }
  for (const head of combinations(sources.slice(0, -1))) {
    for (const value of last.all()) yield [...head, value];
  }
}
