import { at } from "../../generators/core/lists.js";
import { bitLength } from "../../generators/math/bits.js";

/** Seeded randomness (sfc32). The same seed draws the same cases on every machine. */
export class Random {
  private readonly state = new Uint32Array(4);
  private readonly halves = new Uint32Array(2);
  private readonly word = new BigUint64Array(this.halves.buffer);

  constructor(seed: number) {
    this.state.set([0x9e3779b9, seed, seed / 2 ** 32, 1]);
    for (let round = 0; round < 16; round++) this.next();
  }

  /** 32 random bits. */
  next(): number {
    const { state } = this;
    const a = state[0] ?? 0;
    const b = state[1] ?? 0;
    const c = state[2] ?? 0;
    const counter = state[3] ?? 0;
    const result = (a + b + counter) >>> 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + result;
    state[3] = counter + 1;
    return result;
  }

  /** From 0 up to, not including, `count`. */
  index(count: number): number {
    return Math.floor((this.next() / 2 ** 32) * count);
  }

  /** From `min` to `max`, both included. */
  integer(min: number, max: number): number {
    return min + this.index(max - min + 1);
  }

  /** From `min` (at least 1) to `max`, with each order of magnitude equally likely. */
  magnitude(min: number, max: number): number {
    return Math.min(max, Math.floor(min * ((max + 1) / min) ** (this.next() / 2 ** 32)));
  }

  chance(probability: number): boolean {
    return this.next() < probability * 2 ** 32;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.index(items.length)] ?? at(items, 0);
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.index(last + 1);
      [result[last], result[other]] = [at(result, other), at(result, last)];
    }
    return result;
  }

  bits(count: number): bigint {
    if (count > 64) {
      const low = 64 * Math.ceil(count / 128);
      return (this.bits(count - low) << BigInt(low)) | this.bits(low);
    }
    if (count <= 0) return 0n;
    this.halves[0] = count < 32 ? this.next() >>> (32 - count) : this.next();
    this.halves[1] = count > 32 ? this.next() >>> (64 - count) : 0;
    return this.word[0] ?? 0n;
  }

  /** Uniform, from 0 up to, not including, `bound`. */
  below(bound: bigint, width = bitLength(bound - 1n)): bigint {
    for (;;) {
      const value = this.bits(width);
      if (value < bound) return value;
    }
  }

  /** An independent stream, so that one user's draws do not shift another's. */
  fork(): Random {
    return new Random(this.next());
  }
}
