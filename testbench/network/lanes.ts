import { at } from "../../generators/core/lists.js";
import { type Field, withDefault } from "../core/fields.js";
import { bit, pack, pin, unpack } from "../core/packing.js";
import type { Pins, Reply } from "../core/testbench.js";
import { deliver, type Owners } from "./parcos.model.js";
import { indexField, probes } from "./traffic.js";

/** The latest cycle that a record may name. */
const LAST_CYCLE = 100_000;
export const cycleField: Field<number> = withDefault(indexField(LAST_CYCLE + 1), 0);

export const maskOf = (ports: Iterable<number>): bigint =>
  [...ports].reduce((mask, port) => mask | (1n << BigInt(port)), 0n);

export const flagsOf = (flags: readonly boolean[]): bigint => pack(flags.map(bit), 1);

/** The data pins of a block whose ports send addresses on their lowest data bit. */
export class Lanes {
  private readonly probes: bigint[][];
  private turn = 0;

  constructor(
    private readonly ports: number,
    private readonly width: number,
  ) {
    this.probes = probes(ports, width);
  }

  /** The cycles after which every probe has been sent. */
  get round(): number {
    return this.probes.length;
  }

  /** The next probe, with the given lowest bit on some ports. */
  next(lowestBits: Iterable<readonly [port: number, level: number]> = []): bigint[] {
    const words = [...at(this.probes, this.turn++ % this.round)];
    for (const [port, level] of lowestBits)
      words[port] = (at(words, port) & ~1n) | BigInt(level & 1);
    return words;
  }

  pack(words: readonly bigint[]): bigint {
    return pack(words, this.width);
  }

  /** What the outputs show while `owners` carry these words. */
  carried(owners: Owners, words: readonly bigint[]): Pins {
    return {
      data_out: this.pack(deliver(owners, words)),
      connected: flagsOf(owners.map((owner) => owner !== null)),
    };
  }

  words(reply: Reply | undefined): bigint[] {
    return unpack(pin(reply, "data_out"), this.ports, this.width);
  }

  flags(reply: Reply | undefined, name: string): boolean[] {
    return unpack(pin(reply, name), this.ports, 1).map((level) => level === 1n);
  }
}

/** Files each item under the cycles in which it acts. */
export function byCycle<T>(items: readonly T[], cyclesOf: (item: T) => number[]): Map<number, T[]> {
  const filed = new Map<number, T[]>();
  for (const item of items) {
    for (const cycle of cyclesOf(item)) {
      if (!filed.has(cycle)) filed.set(cycle, []);
      filed.get(cycle)?.push(item);
    }
  }
  return filed;
}
