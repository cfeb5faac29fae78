import { findBlock } from "../generators/catalogue.js";
import { inContext } from "../generators/core/errors.js";
import { at } from "../generators/core/lists.js";
import { testbenchFor } from "../testbench/catalogue.js";
import type { Outcome } from "../testbench/core/session.js";
import type { Simulator } from "../verilator-harness/simulation.js";
import type { Progress } from "./progress.js";
import type { GivenRecord } from "./records.js";
import { buildDesign } from "./simulate.js";
import type { Sources } from "./target.js";

export interface RunOptions {
  readonly simulator?: Simulator;
  /** Writes a VCD waveform here. */
  readonly wave?: string;
  readonly onProgress?: Progress;
}

export interface Timing {
  /** From the record's first input beat to its last output beat, without stalls. */
  readonly cycles: number;
  /** For engines: from the last input beat to the first output beat. */
  readonly computeCycles?: number;
}

const MOST_KEPT = 10_000;

function timing(
  { transaction, accepted, replies }: Outcome<unknown, unknown>,
  isEngine: boolean,
): Timing {
  const first = accepted[transaction.setupSteps ?? 0];
  if (first === undefined || replies.length === 0) return { cycles: 0 };
  const cycles = at(replies, -1).cycle - first;
  return isEngine ? { cycles, computeCycles: at(replies, 0).cycle - at(accepted, -1) } : { cycles };
}

/** Checks every record before it simulates any, so bad input yields no partial output. */
export async function runRecords(
  sources: Sources,
  given: Iterable<GivenRecord>,
  options: RunOptions,
  emit: (results: (object & Timing)[]) => void | Promise<void>,
): Promise<void> {
  const { name, block } = sources.manifest;
  const bench = testbenchFor(sources.manifest);
  function* records(): Iterable<unknown> {
    for (const { where, value } of given)
      yield inContext(where, () => bench.record.read(value, ""));
  }
  let [count, done] = [0, 0];
  // A few records are kept from this first pass. Many are read again, to bound the memory.
  const kept: unknown[] = [];
  for (const record of records()) if (++count <= MOST_KEPT) kept.push(record);
  options.onProgress?.(name, "building");
  const built = await buildDesign(sources, options, bench);
  const isEngine = findBlock(block).kind === "engine";
  const onCycle = (cycle: number): void =>
    options.onProgress?.(name, "simulating", `${done} of ${count} records, cycle ${cycle}`);
  await built.simulate({ seed: 1, onCycle }, async (session) => {
    await session.play(
      count <= MOST_KEPT ? kept : records(),
      { isolated: isEngine },
      (outcomes) => {
        done += outcomes.length;
        return emit(
          outcomes.map((outcome) => ({
            ...(outcome.result as object),
            ...timing(outcome, isEngine),
          })),
        );
      },
    );
    // An output that comes late, or twice, would have been taken for the next record's.
    if (bench.protocol.kind === "stream") await session.idle(Math.min(bench.protocol.patience, 64));
  });
}
