import { inContext, quoted, UsageError } from "../../core/errors.js";
import { indices } from "../../core/lists.js";
import { readInteger } from "../../core/numbers.js";
import { matchName, unknownName } from "../../core/suggest.js";
import { ceilLog2 } from "../../math/bits.js";
import { UNLINKED } from "./paths.js";

/** The words after a pattern's name, which are parted by colons. */
class Arguments {
  private used = 0;

  constructor(
    private readonly words: readonly string[],
    readonly ports: number,
  ) {}

  number(what: string, min: number, max: number, fallback: () => number): number {
    const word = this.words[this.used++];
    if (word === undefined) return fallback();
    const value = inContext(what, () => readInteger(word, 64));
    if (value >= min && value <= max) return Number(value);
    throw new UsageError(`${what} = ${value} is out of range: it must be from ${min} to ${max}.`);
  }

  /** A step across a grid, as [rows down, columns right]. */
  direction(): readonly [number, number] {
    const steps = { east: [0, 1], west: [0, -1], north: [-1, 0], south: [1, 0] } as const;
    const names = ["east", "west", "north", "south"] as const;
    const word = this.words[this.used++] ?? "east";
    const name = matchName(word, names);
    if (!name) throw new UsageError(unknownName("direction", word, names));
    return steps[name];
  }

  /** The columns of a grid that holds the ports row by row. By default it is as square as can be. */
  columns(): number {
    const { ports } = this;
    const divisors = indices(ports + 1).filter((count) => ports % count === 0);
    const squarest = divisors.find((count) => count * count >= ports) ?? ports;
    const columns = this.number("columns", 1, ports, () => squarest);
    if (ports % columns === 0) return columns;
    throw new UsageError(`${ports} ports do not fill rows of ${columns}. Use ${squarest} columns.`);
  }

  bits(): number {
    const bits = ceilLog2(this.ports);
    if (2 ** bits === this.ports) return bits;
    throw new UsageError(`it needs a power of two of ports, and there are ${this.ports}.`);
  }

  finish(): void {
    const extra = this.words[this.used];
    if (extra !== undefined) throw new UsageError(`unexpected ${quoted(extra)}.`);
  }
}

/** Gives each output its input. */
type Rule = (given: Arguments) => (output: number) => number;

const modulo = (value: number, count: number): number => ((value % count) + count) % count;

const grid =
  (wraps: boolean): Rule =>
  (given) => {
    const [down, right] = given.direction();
    const columns = given.columns();
    const rows = given.ports / columns;
    return (output) => {
      const [row, column] = [Math.floor(output / columns) - down, (output % columns) - right];
      const isInside = row >= 0 && row < rows && column >= 0 && column < columns;
      return isInside || wraps ? modulo(row, rows) * columns + modulo(column, columns) : UNLINKED;
    };
  };

const RULES: Record<string, Rule> = {
  identity: () => (output) => output,
  reverse: (given) => (output) => given.ports - 1 - output,
  shuffle: (given) => (output) => (output >> 1) + (output % 2) * Math.ceil(given.ports / 2),
  unshuffle(given) {
    const half = Math.ceil(given.ports / 2);
    return (output) => (output < half ? 2 * output : 2 * (output - half) + 1);
  },
  "bit-reversal"(given) {
    const places = indices(given.bits());
    return (output) => places.reduce((input, place) => 2 * input + ((output >> place) & 1), 0);
  },
  transpose(given) {
    const columns = given.columns();
    const rows = given.ports / columns;
    return (output) => (output % rows) * columns + Math.floor(output / rows);
  },
  ring(given) {
    const step = given.number("the step", -given.ports, given.ports, () => 1);
    return (output) => modulo(output - step, given.ports);
  },
  mesh: grid(false),
  torus: grid(true),
  hypercube(given) {
    const bits = given.bits();
    if (bits === 0) throw new UsageError("one port has no neighbour.");
    const dimension = given.number("the dimension", 0, bits - 1, () => 0);
    return (output) => output ^ (1 << dimension);
  },
  broadcast(given) {
    const input = given.number("the input", 0, given.ports - 1, () => 0);
    return () => input;
  },
};

const PATTERN_NAMES = Object.keys(RULES);

/** Each output's input under a pattern such as `shuffle` or `mesh:north:8`. */
export function namedPattern(text: string, ports: number): number[] {
  const [word = "", ...rest] = text.split(":").map((part) => part.trim());
  const name = matchName(word, PATTERN_NAMES);
  const rule = name && RULES[name];
  if (!rule) {
    throw new UsageError(unknownName("pattern", word, PATTERN_NAMES));
  }
  return inContext(name, () => {
    const given = new Arguments(rest, ports);
    const source = rule(given);
    given.finish();
    return indices(ports).map(source);
  });
}
