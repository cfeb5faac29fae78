// The messages between Node and driver/driver.cpp, all in 64-bit little-endian words.
import { fromBytes, toBytes } from "./bytes.js";
import type { Bus, Pinout } from "./pinout.js";

/** Values by port name. An input left out is driven X; an output left out was X. */
export type Pins = Record<string, bigint>;

/** One beat of a stream, or some cycles on the pins. */
export interface Step {
  readonly pins: Pins;
  /** How long the pins are held: exactly, or with `until` at most. The default is 1. */
  readonly cycles?: number;
  /** Holds the pins up to and including the cycle in which this one-bit output is high. */
  readonly until?: string;
}

/** The outputs just before the clock edge that ends a step or takes a beat. */
export interface Reply {
  readonly cycle: number;
  readonly pins: Pins;
  /** The first output that was X, if any. */
  readonly unknown: string | undefined;
}

export interface Feed {
  readonly steps: readonly Step[];
  /** How many replies these steps call for. */
  readonly replies: number;
  /** Gaps on the input stream, and stalls on the output stream. */
  readonly stressed?: boolean;
  /** Goes on until every reply is in. */
  readonly drain?: boolean;
  /** Cycles to watch afterwards, for outputs that should not come. */
  readonly idle?: number;
  /** Stops after this many cycles, whatever is in flight. */
  readonly limit?: number;
}

const FAULTS = [
  undefined,
  "hang",
  "extra-output",
  "unknown",
  "dropped-valid",
  "changed-payload",
  "valid-in-reset",
] as const;

export interface DriverFault {
  readonly kind: NonNullable<(typeof FAULTS)[number]> | "stopped";
  readonly cycle: number;
  /** The output at fault, or the simulator's own words. */
  readonly detail: string;
}

export interface Answer {
  readonly cycle: number;
  /** The cycle in which each beat was taken, or each step began. */
  readonly accepted: number[];
  readonly replies: Reply[];
  readonly fault?: DriverFault;
}

export interface DriverOptions {
  readonly seed: number;
  /** Inputs held at 0, not X, in reset and wherever a step leaves them out. */
  readonly quiet: readonly string[];
  /** The watchdog: the most cycles that a stream may pass without a transfer. */
  readonly patience: number;
}

const NO_PORT = 0xff;
const COMMAND = { reset: 1, feed: 2 };
const ANSWER = 1;
const FEED_HEADER_WORDS = 7;
export const HEADER_BYTES = 6 * 8;

const bytesOf = (words: BigUint64Array): Uint8Array => new Uint8Array(words.buffer);
const encode = (words: readonly number[]): Uint8Array =>
  bytesOf(BigUint64Array.from(words, BigInt));

function portIndex(bus: Bus, name: string | undefined): number {
  if (name === undefined) return NO_PORT;
  const index = bus.ports.findIndex((port) => port.name === name);
  if (index < 0) throw new Error(`the design has no port ${name} in that direction`);
  return index;
}

function portMask(bus: Bus, names: readonly string[]): number {
  return names.reduce((mask, name) => mask | (1 << portIndex(bus, name)), 0);
}

export function encodeSetup(pinout: Pinout, options: DriverOptions): Uint8Array {
  const { inputs, outputs, handshake, channels } = pinout;
  const describe = (bus: Bus): number[] => [
    bus.ports.length,
    bus.payload.length,
    ...bus.ports.map((port) => port.width),
  ];
  const handshakeInputs = [handshake?.inValid, handshake?.outReady].filter(
    (name) => name !== undefined,
  );
  return encode([
    options.seed,
    ...describe(inputs),
    ...describe(outputs),
    Number(handshake !== undefined),
    portIndex(inputs, pinout.reset),
    Number(pinout.reset === "rst"),
    portMask(inputs, [...options.quiet, ...handshakeInputs]),
    options.patience,
    portIndex(inputs, handshake?.inValid),
    portIndex(outputs, handshake?.inReady),
    portIndex(outputs, handshake?.outValid),
    portIndex(inputs, handshake?.outReady),
    channels.length,
    ...channels.flatMap(({ valid, ready, payload }) => [
      portIndex(outputs, valid),
      portIndex(inputs, ready),
      portMask(outputs, payload),
    ]),
  ]);
}

export const encodeReset = (): Uint8Array => encode([COMMAND.reset]);

export function encodeFeed({ inputs, outputs }: Pinout, feed: Feed): Uint8Array {
  const stride = 2 + inputs.payloadWords;
  const words = new BigUint64Array(FEED_HEADER_WORDS + feed.steps.length * stride);
  const [bytes, halves] = [bytesOf(words), new Uint32Array(words.buffer)];
  const header = [
    COMMAND.feed,
    feed.steps.length,
    feed.replies,
    feed.stressed,
    feed.drain,
    feed.idle,
    feed.limit,
  ];
  words.set(header.map((field) => BigInt(field ?? 0)));
  const ports = inputs.payload.map((port, index) => ({
    ...port,
    bit: 1 << index,
    end: 1n << BigInt(port.width),
  }));
  let base = FEED_HEADER_WORDS;
  for (const step of feed.steps) {
    let driven = 0;
    for (const port of ports) {
      const value = step.pins[port.name];
      if (value === undefined) continue;
      if (value < 0n || value >= port.end)
        throw new RangeError(`${value} does not fit ${port.name}`);
      driven |= port.bit;
      const place = base + 2 + port.offset;
      if (port.words === 1) words[place] = value;
      else bytes.set(toBytes(value, 8 * port.words), 8 * place);
    }
    halves[2 * base] = driven;
    halves[2 * base + 1] = portIndex(outputs, step.until);
    halves[2 * base + 2] = step.cycles ?? 1;
    base += stride;
  }
  return bytes;
}

export interface Header {
  /** Otherwise the frame only shows that the simulation is alive. */
  readonly isAnswer: boolean;
  readonly cycle: number;
  readonly fault: number;
  readonly faultPort: number;
  readonly acceptedWords: number;
  readonly bodyBytes: number;
}

export function decodeHeader(bytes: Uint8Array): Header {
  const view = new DataView(bytes.buffer, bytes.byteOffset, HEADER_BYTES);
  const word = (index: number): number => Number(view.getBigUint64(8 * index, true));
  return {
    isAnswer: word(0) === ANSWER,
    cycle: word(1),
    fault: word(2),
    faultPort: word(3),
    acceptedWords: word(4),
    bodyBytes: 8 * (word(4) + word(5)),
  };
}

export function decodeAnswer({ outputs }: Pinout, header: Header, body: Uint8Array): Answer {
  // A copy, since typed views need an aligned start.
  const bytes = new Uint8Array(body);
  const [words, halves] = [new BigUint64Array(bytes.buffer), new Uint32Array(bytes.buffer)];
  const count = (word: number): number =>
    (halves[2 * word] ?? 0) + (halves[2 * word + 1] ?? 0) * 2 ** 32;
  const accepted: number[] = [];
  for (let word = 0; word < header.acceptedWords; word++) accepted.push(count(word));
  const replies: Reply[] = [];
  for (let base = accepted.length; base < words.length; base += 2 + outputs.payloadWords) {
    const pins: Pins = {};
    let unknown: string | undefined;
    let unknownPorts = halves[2 * base + 2] ?? 0;
    for (const port of outputs.payload) {
      const place = base + 2 + port.offset;
      if (unknownPorts & 1) unknown ??= port.name;
      else if (port.words === 1) pins[port.name] = words[place] ?? 0n;
      else pins[port.name] = fromBytes(bytes.subarray(8 * place, 8 * (place + port.words)));
      unknownPorts >>= 1;
    }
    replies.push({ cycle: count(base), pins, unknown });
  }
  const { cycle } = header;
  const kind = FAULTS[header.fault];
  const detail = outputs.ports[header.faultPort]?.name ?? "";
  return { cycle, accepted, replies, fault: kind && { kind, cycle, detail } };
}
