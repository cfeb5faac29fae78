import type { Executable } from "../../verilator-harness/backend.js";
import type { Pinout } from "../../verilator-harness/pinout.js";
import { Simulation, type SimulationOptions } from "../../verilator-harness/simulation.js";
import type { Answer, Feed } from "../../verilator-harness/wire-format.js";
import {
  driverFailure,
  type Failure,
  HardwareError,
  ProtocolViolation,
  show,
  UnknownValue,
} from "./failure.js";
import { Random } from "./random.js";
import type { Protocol, Reply, Step, Traffic, Transaction } from "./testbench.js";

/** One record's passage through the hardware. */
export interface Outcome<In, Out> {
  readonly record: In;
  readonly transaction: Transaction<Out>;
  /** The cycle in which each of its steps was taken. */
  readonly accepted: readonly number[];
  readonly replies: readonly Reply[];
  readonly result: Out;
}

export interface Pace {
  readonly stressed?: boolean;
  /** Each record waits until the one before it is out, so that its cycles are its own. */
  readonly isolated?: boolean;
}

export type SessionOptions = Omit<SimulationOptions, "quiet" | "patience">;

/** Small enough that a batch's objects die young, large enough to pay for the round trip. */
const BATCH_WORDS = 8192;
const BATCH_RECORDS = 512;
const BATCHES_AHEAD = 1;

interface Pending<In, Out> {
  readonly record: In;
  readonly transaction: Transaction<Out>;
}

/** Passes records through a running simulation. `verify`, `run` and closed loops all use it. */
export class Session<In, Out> {
  private readonly simulation: Simulation;
  private readonly random: Random;
  private transact: (record: In, traffic: Traffic) => Transaction<Out>;
  private pending: Pending<In, Out>[] = [];
  private accepted: number[] = [];
  private replies: Reply[] = [];

  constructor(
    executable: Executable,
    private readonly pinout: Pinout,
    private readonly protocol: Protocol<In, Out>,
    options: SessionOptions,
  ) {
    this.random = new Random(options.seed).fork();
    this.simulation = new Simulation(executable, pinout, {
      ...options,
      quiet: protocol.kind === "pins" ? protocol.quiet : [],
      patience: protocol.kind === "stream" ? protocol.patience : 0,
    });
    this.transact = protocol.open();
    this.simulation.reset();
  }

  get cycle(): number {
    return this.simulation.cycle;
  }

  /** Streams the records through in bounded memory, and reports each in order. */
  async play(
    records: Iterable<In>,
    pace: Pace,
    report: (outcomes: Outcome<In, Out>[]) => void | Promise<void>,
  ): Promise<void> {
    const stressed = pace.stressed ?? false;
    const ahead: Promise<Answer>[] = [];
    const settle = async (keep: number): Promise<void> => {
      for (const sent of ahead.splice(0, Math.max(0, ahead.length - keep))) {
        const answer = await sent;
        // Earlier records go first: a wrong result explains more than the hang that follows it.
        await report(this.collect(answer));
        this.throwFault(answer);
      }
    };
    for (const batch of this.batches(records, stressed, pace.isolated ? 1 : BATCH_RECORDS)) {
      ahead.push(this.simulation.feed({ ...batch, stressed, drain: pace.isolated }));
      await settle(BATCHES_AHEAD);
    }
    ahead.push(this.simulation.feed({ steps: [], replies: 0, stressed, drain: true }));
    await settle(0);
  }

  /** Lock step: one record in and its result out, for a loop whose next input depends on it. */
  async apply(record: In): Promise<Out> {
    const [batch] = this.batches([record], false, 1);
    const answer = await this.simulation.feed({ steps: [], replies: 0, ...batch, drain: true });
    const [outcome] = this.collect(answer);
    this.throwFault(answer);
    if (!outcome) throw new Error("a drained record has no outcome");
    return outcome.result;
  }

  /** Starts on the records, and resets the design after `cycles`, wherever it then is. */
  async interrupt(records: readonly In[], cycles: number): Promise<void> {
    const batches = [...this.batches(records, false, records.length)];
    const steps = batches.flatMap((batch) => batch.steps);
    const replies = batches.reduce((sum, batch) => sum + batch.replies, 0);
    this.throwFault(await this.simulation.feed({ steps, replies, drain: true, limit: cycles }));
    this.pending = [];
    this.accepted = [];
    this.replies = [];
    this.transact = this.protocol.open();
    this.simulation.reset();
  }

  /** Watches an idle design for outputs that nothing asked for. */
  async idle(cycles: number): Promise<void> {
    this.throwFault(await this.simulation.feed({ steps: [], replies: 0, idle: cycles }));
  }

  close(): Promise<void> {
    return this.simulation.close();
  }

  private *batches(records: Iterable<In>, stressed: boolean, most: number): Iterable<Feed> {
    const traffic = { random: this.random, stressed };
    const mostSteps = BATCH_WORDS / (1 + this.pinout.inputs.payloadWords);
    let steps: Step[] = [];
    let replies = 0;
    let count = 0;
    for (const record of records) {
      const transaction = this.transact(record, traffic);
      this.pending.push({ record, transaction });
      for (const step of transaction.steps) steps.push(step);
      replies += replyCount(transaction);
      if (++count < most && steps.length < mostSteps) continue;
      yield { steps, replies };
      [steps, replies, count] = [[], 0, 0];
    }
    if (count > 0) yield { steps, replies };
  }

  /** The records that this answer completes. */
  private collect(answer: Answer): Outcome<In, Out>[] {
    const allAccepted = this.accepted.concat(answer.accepted);
    const allReplies = this.replies.concat(answer.replies);
    const outcomes: Outcome<In, Out>[] = [];
    let [stepsUsed, repliesUsed] = [0, 0];
    for (const { record, transaction } of this.pending) {
      const stepsEnd = stepsUsed + transaction.steps.length;
      const repliesEnd = repliesUsed + replyCount(transaction);
      if (stepsEnd > allAccepted.length || repliesEnd > allReplies.length) break;
      const replies = section(allReplies, repliesUsed, repliesEnd);
      const result = this.read(record, transaction, replies);
      outcomes.push({
        record,
        transaction,
        accepted: section(allAccepted, stepsUsed, stepsEnd),
        replies,
        result,
      });
      stepsUsed = stepsEnd;
      repliesUsed = repliesEnd;
    }
    this.pending = this.pending.slice(outcomes.length);
    this.accepted = allAccepted.slice(stepsUsed);
    this.replies = allReplies.slice(repliesUsed);
    return outcomes;
  }

  private read(record: In, transaction: Transaction<Out>, replies: readonly Reply[]): Out {
    try {
      if (this.protocol.kind === "stream") {
        for (const { unknown } of replies) if (unknown) throw new UnknownValue(unknown);
      }
      return transaction.read(replies);
    } catch (error) {
      if (!(error instanceof ProtocolViolation)) throw error;
      const kind = error instanceof UnknownValue ? "unknown" : "protocol";
      throw failed(
        { kind, message: error.message, cycle: replies.at(-1)?.cycle ?? this.cycle },
        record,
      );
    }
  }

  private throwFault({ fault }: Answer): void {
    if (fault) throw failed(driverFailure(fault), this.pending[0]?.record);
  }
}

/** `slice` is slow to start, and a pipeline's records have one beat each. */
function section<T>(items: readonly T[], start: number, end: number): T[] {
  const first = items[start];
  return end === start + 1 && first !== undefined ? [first] : items.slice(start, end);
}

function replyCount(transaction: Transaction<unknown>): number {
  return transaction.outputBeats ?? transaction.steps.length;
}

export function failed(failure: Failure, record: unknown): HardwareError {
  return new HardwareError(record === undefined ? failure : { ...failure, inputs: show(record) });
}
