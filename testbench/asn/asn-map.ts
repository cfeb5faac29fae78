// The register map as a driver sees it: where each part of the model's state lies on the bus.
import type { asn } from "../../generators/asn/asn/block.js";
import { at, indices } from "../../generators/core/lists.js";
import { bit, pack } from "../core/packing.js";
import type { Subject } from "../core/testbench.js";
import type { AsnState } from "./asn.model.js";
import { type Access, ALL_BYTES, merged } from "./axi-lite.js";

const CONTROL = 0x00;
export const STATUS = 0x04;
const RATE = 0x08;
export const BUSY = 2n;
/** CONTROL's bits, lowest first. */
const FLAGS = ["pause", "rawSum", "noiseOff", "learningOff"] as const;

/** One number of the state. */
export interface Slot {
  readonly key: keyof AsnState | "control";
  readonly address: number;
  readonly width: number;
  /** The bus words that it takes. */
  readonly words: number;
  /** Its bits, as an unsigned number. */
  get(state: Partial<AsnState>): bigint;
  set(state: AsnState, bits: bigint): void;
}

type NumberKey = { [K in keyof AsnState]: AsnState[K] extends bigint ? K : never }[keyof AsnState];

const control: Slot = {
  key: "control",
  address: CONTROL,
  width: FLAGS.length,
  words: 1,
  get: (state) =>
    pack(
      FLAGS.map((flag) => bit(state[flag] ?? false)),
      1,
    ),
  set(state, bits) {
    for (const [place, flag] of FLAGS.entries()) state[flag] = ((bits >> BigInt(place)) & 1n) > 0n;
  },
};

function slotsOf(subject: Subject<typeof asn>): Slot[] {
  const { inputs, elements, xWidth, zWidth, weightWidth, traceWidth, noise } = subject.params;
  const single = (key: NumberKey, address: number, width: number, signed = false): Slot => ({
    key,
    address,
    width,
    words: Math.ceil(width / 32),
    get: (state) => BigInt.asUintN(width, state[key] ?? 0n),
    set(state, bits) {
      state[key] = signed ? BigInt.asIntN(width, bits) : bits;
      if (key === "decay") state.decayCount = bits;
    },
  });
  const list = (key: "lastX" | "noiseStates", fact: string, count: number, width: number): Slot[] =>
    indices(count).map((index) => ({
      key,
      address: subject.fact(fact) + 4 * index,
      width,
      words: 1,
      get: (state) => state[key]?.[index] ?? 0n,
      set(state, bits) {
        state[key][index] = bits;
      },
    }));
  const [elementStride, inputStride] = [subject.fact("elementStride"), subject.fact("inputStride")];
  const grid = (key: "weights" | "traces", fact: string, width: number): Slot[] =>
    indices(elements).flatMap((i) =>
      indices(inputs).map((j) => ({
        key,
        address: subject.fact(fact) + i * elementStride + j * inputStride,
        width,
        words: inputStride / 4,
        get: (state) => BigInt.asUintN(width, state[key]?.[i]?.[j] ?? 0n),
        set(state, bits) {
          at(state[key], i)[j] = key === "weights" ? BigInt.asIntN(width, bits) : bits;
        },
      })),
    );
  return [
    control,
    single("rate", RATE, 8),
    single("decay", 0x0c, 16),
    single("decayCount", 0x10, 16),
    single("iterations", 0x14, 32),
    single("lastZ", 0x18, zWidth, true),
    single("threshold", 0x20, subject.fact("sumWidth"), true),
    single("enable", 0x80, inputs),
    single("lastY", 0x100, elements),
    ...list("lastX", "lastXAddress", inputs, xWidth),
    ...list("noiseStates", "noiseStateAddress", noise === "pin" ? 0 : elements, 32),
    ...grid("weights", "weightAddress", weightWidth),
    ...grid("traces", "traceAddress", traceWidth),
  ];
}

const wordOf = (bits: bigint, word: number): bigint =>
  BigInt.asUintN(32, bits >> BigInt(32 * word));

export class AsnMap {
  readonly slots: readonly Slot[];
  /** Every word of the state, in the order of the map. */
  readonly words: readonly { address: number; slot: Slot; word: number }[];
  private readonly byAddress: ReadonlyMap<number, { slot: Slot; word: number }>;

  constructor(subject: Subject<typeof asn>) {
    this.slots = slotsOf(subject);
    this.words = this.slots.flatMap((slot) =>
      indices(slot.words).map((word) => ({ address: slot.address + 4 * word, slot, word })),
    );
    this.byAddress = new Map(this.words.map((place) => [place.address, place]));
  }

  /** What an access does to a resting network: the word then there, or nothing if unmapped. */
  apply(state: AsnState, { address, data, strobes = ALL_BYTES }: Access): bigint | undefined {
    const aligned = address & ~3;
    if (aligned === STATUS) return bit(state.pause);
    const place = this.byAddress.get(aligned);
    if (!place) return undefined;
    const { slot, word } = place;
    if (data !== undefined) {
      const old = wordOf(slot.get(state), word);
      const flipped = (old ^ merged(old, data, strobes)) << BigInt(32 * word);
      slot.set(state, BigInt.asUintN(slot.width, slot.get(state) ^ flipped));
    }
    return wordOf(slot.get(state), word);
  }

  /** The writes that set the given parts. The flags among them join those of `current`. */
  writes(parts: Partial<AsnState>, current: AsnState): Access[] {
    const flags = FLAGS.filter((flag) => parts[flag] !== undefined);
    const modes = { ...current, ...Object.fromEntries(flags.map((flag) => [flag, parts[flag]])) };
    return this.words.flatMap(({ address, slot, word }) => {
      const isGiven = slot.key === "control" ? flags.length > 0 : parts[slot.key] !== undefined;
      if (!isGiven) return [];
      return [{ address, data: wordOf(slot.get(slot.key === "control" ? modes : parts), word) }];
    });
  }

  /** The values of `words` in a state. */
  encode(state: AsnState): bigint[] {
    return this.words.map(({ slot, word }) => wordOf(slot.get(state), word));
  }

  /** Fills `state` from the values of `words`. */
  decode(values: readonly bigint[], state: AsnState): AsnState {
    this.words.forEach(({ address }, index) => {
      this.apply(state, { address, data: at(values, index) });
    });
    return state;
  }
}
