import type { Block, ParamsOf } from "../../generators/core/block.js";
import type { Pins, Reply, Step } from "../../verilator-harness/wire-format.js";
import type { Field } from "./fields.js";
import type { Random } from "./random.js";

export type { Pins, Reply, Step };

/**
 * All that a testbench may know of a design: what its manifest says. So a folder that an earlier
 * release wrote is still judged by its own ports and latency.
 */
export interface Subject<B extends Block = Block> {
  readonly params: ParamsOf<B>;
  /** A port's width. */
  width(port: string): number;
  /** A count among the manifest's facts. */
  fact(name: string): number;
}

/** How one record crosses the pins. */
export interface Transaction<Out> {
  /** On a stream, the input beats. On pins, the steps, each of which yields one reply. */
  readonly steps: readonly Step[];
  /** On a stream, how many output beats follow. */
  readonly outputBeats?: number;
  /** Leading steps, such as loading a modulus, that `cycles` leaves out. */
  readonly setupSteps?: number;
  /** Turns replies into the result. It may throw `ProtocolViolation`. `run` prints what it returns. */
  read(replies: readonly Reply[]): Out;
  /** What each reply must show, given the model's result. Pins left out are not checked. */
  expect(result: Out): readonly Pins[];
}

export interface Traffic {
  readonly random: Random;
  /** Asks a pin protocol for idle gaps, stalls and background activity. Streams get them anyway. */
  readonly stressed: boolean;
}

interface ProtocolBase<In, Out> {
  /** Called after each reset, so state such as a loaded modulus lives in the closure. */
  open(): (record: In, traffic: Traffic) => Transaction<Out>;
}

/** One stream in and one out: `in_valid` and `out_valid`, or `s_axis` and `m_axis`. */
export interface StreamProtocol<In, Out> extends ProtocolBase<In, Out> {
  readonly kind: "stream";
  /** A pipeline's: each output beat must follow its input beat by exactly this many edges. */
  readonly latency?: number;
  /** An engine's: without stalls, its output beats come together, at most this long after its last input beat. */
  readonly computeCycles?: number;
  /** The watchdog: the most cycles that may pass without a transfer. */
  readonly patience: number;
}

/** Pin values, cycle by cycle. */
export interface PinProtocol<In, Out> extends ProtocolBase<In, Out> {
  readonly kind: "pins";
  /** Inputs that are 0, not X, during reset and in any step that leaves them out. */
  readonly quiet: readonly string[];
}

export type Protocol<In, Out> = StreamProtocol<In, Out> | PinProtocol<In, Out>;

/**
 * Golden model, stimulus and pin protocol of one design. In records, data are bigints and counts
 * are numbers.
 */
export interface Testbench<In = unknown, Out = unknown> {
  /** Reads a user's record, draws random ones, and counts them for `--exhaustive`. */
  readonly record: Field<In>;
  /** Directed cases, which always run. */
  corners(): Iterable<In>;
  /** Directed cases too long for a slow simulator or a short run: they need the default `cases`. */
  longCorners?(): Iterable<In>;
  /** How many random cases run by default: about a second's worth in Verilator. */
  readonly cases: number;
  /** Called after each reset, so a model with state keeps it in the closure. */
  model(): (record: In) => Out;
  readonly protocol: Protocol<In, Out>;
}
