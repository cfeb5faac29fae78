import type { asn } from "../../generators/asn/asn/block.js";
import { UsageError } from "../../generators/core/errors.js";
import {
  between,
  type Field,
  type Fields,
  listOf,
  recordOf,
  switchField,
  word,
} from "../core/fields.js";
import type { Subject } from "../core/testbench.js";
import type { AsnState } from "./asn.model.js";
import { type Access, ALL_BYTES } from "./axi-lite.js";

/** Every field is optional. They act in this order. */
export interface AsnRecord {
  /** Parts of the state, written over the bus. */
  load?: Partial<AsnState>;
  /** Single accesses, by address. */
  bus?: Access[];
  /** With `x`, one iteration runs. */
  x?: bigint[];
  z?: bigint;
  noise?: bigint[];
  /** Reads the whole state over the bus. */
  save?: boolean;
}

export interface BusReply {
  /** A read's word. */
  data?: bigint;
  error: boolean;
}

export interface AsnResult {
  bus?: BusReply[];
  y?: bigint[];
  /** Under `rawSum`. */
  sum?: bigint[];
  /** The iteration did not run. */
  paused?: boolean;
  state?: AsnState;
}

export type StateFields = { readonly [K in keyof AsnState]: Field<AsnState[K]> };

const MOST_ACCESSES = 1 << 20;

function omissible<T>(field: Field<T>): Field<T | undefined> {
  return {
    ...field,
    read: (given, path) => (given === undefined ? undefined : field.read(given, path)),
  };
}

function count(max: number): Field<number> {
  const field = between(0n, BigInt(max));
  return {
    entropy: field.entropy,
    read: (given, path) => Number(field.read(given, path)),
    draw: (random) => Number(field.draw(random)),
    all: () => Array.from(field.all(), Number),
  };
}

export function stateFields(subject: Subject<typeof asn>): StateFields {
  const { inputs, elements, xWidth, zWidth, weightWidth, traceWidth, noise } = subject.params;
  return {
    pause: switchField,
    rawSum: switchField,
    noiseOff: switchField,
    learningOff: switchField,
    rate: word(8),
    decay: word(16),
    decayCount: word(16),
    iterations: word(32),
    lastZ: word(zWidth, true),
    threshold: word(subject.fact("sumWidth"), true),
    enable: word(inputs),
    lastY: word(elements),
    lastX: listOf(word(xWidth), inputs),
    noiseStates: listOf(word(32), noise === "pin" ? 0 : elements),
    weights: listOf(listOf(word(weightWidth, true), inputs), elements),
    traces: listOf(listOf(word(traceWidth), inputs), elements),
  };
}

/** Reads a user's record. */
export function recordReader(subject: Subject<typeof asn>): Field<AsnRecord>["read"] {
  const { elements, noise } = subject.params;
  const state = stateFields(subject);
  const parts = Object.entries<Field<unknown>>(state).map(([key, field]) => [
    key,
    omissible(field),
  ]);
  const access = recordOf<Access>({
    address: count(2 ** subject.width("s_axi_awaddr") - 1),
    data: omissible(word(32)),
    strobes: omissible(count(ALL_BYTES)),
  });
  const fields = recordOf<AsnRecord>({
    load: omissible(recordOf(Object.fromEntries(parts) as Fields<Partial<AsnState>>)),
    bus: omissible(listOf(access, { min: 0, max: MOST_ACCESSES, typical: 1 })),
    x: omissible(state.lastX),
    z: omissible(state.lastZ),
    noise: omissible(listOf(word(subject.fact("noiseWidth"), true), elements)),
    save: switchField,
  });
  return (given, path) => {
    const record = fields.read(given, path);
    if (record.noise && noise !== "pin") {
      throw new UsageError("noise is given, but this design makes its own. Use --noise pin.");
    }
    if (record.x && record.z === undefined) throw new UsageError("the field z is missing.");
    if (!record.x && (record.z !== undefined || record.noise)) {
      throw new UsageError("the field x is missing.");
    }
    const stray = record.bus?.findIndex((a) => a.strobes !== undefined && a.data === undefined);
    if (stray !== undefined && stray >= 0) {
      throw new UsageError(`bus[${stray}] has strobes, but no data to write.`);
    }
    return record;
  };
}
