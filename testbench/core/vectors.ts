import { Random } from "./random.js";
import type { Pins, Step, Testbench } from "./testbench.js";

/** One record's steps, and what the golden model says each reply must show. */
export interface Vector {
  readonly steps: readonly Step[];
  readonly expected: readonly Pins[];
}

const MOST_RECORDS = 48;
/** Keeps a folder small. The first record is always kept, whatever its size. */
const MOST_BITS = 24_000;

/** A short fixed run of random and corner cases in turn, for use without Node. */
export function sampleVectors(bench: Testbench, bitsPerStep: number): Vector[] {
  const random = new Random(1);
  const [model, transact] = [bench.model(), bench.protocol.open()];
  const corners = bench.corners()[Symbol.iterator]();
  const vectors: Vector[] = [];
  for (let bits = 0; bits < MOST_BITS && vectors.length < MOST_RECORDS; ) {
    const corner = vectors.length % 3 === 2 ? corners.next() : undefined;
    const record = corner && !corner.done ? corner.value : bench.record.draw(random);
    const transaction = transact(record, { random, stressed: vectors.length % 2 === 1 });
    bits += transaction.steps.length * bitsPerStep;
    if (vectors.length > 0 && bits > 2 * MOST_BITS) break;
    vectors.push({ steps: transaction.steps, expected: transaction.expect(model(record)) });
  }
  return vectors;
}
