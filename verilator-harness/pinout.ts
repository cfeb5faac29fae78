import type { PortShape } from "../generators/core/manifest.js";

/** A port's place on the driver's bus, in 64-bit words. */
export interface PlacedPort {
  readonly name: string;
  readonly width: number;
  readonly offset: number;
  readonly words: number;
}

/** The ports of one direction: first the payload that Node packs, then the driver's own. */
export interface Bus {
  readonly ports: readonly PlacedPort[];
  readonly payload: readonly PlacedPort[];
  readonly words: number;
  readonly payloadWords: number;
}

export interface Handshake {
  readonly inValid: string;
  readonly outValid: string;
  readonly inReady?: string;
  readonly outReady?: string;
}

/** An outgoing valid/ready channel, which the driver holds to the AXI rules. */
export interface Channel {
  readonly valid: string;
  readonly ready: string;
  readonly payload: readonly string[];
}

export interface Pinout {
  readonly inputs: Bus;
  readonly outputs: Bus;
  readonly reset: "rst" | "rst_n";
  /** Set where the driver plays valid/ready beats; otherwise it plays steps on the pins. */
  readonly handshake?: Handshake;
  readonly channels: readonly Channel[];
}

const PLAIN: Handshake = { inValid: "in_valid", outValid: "out_valid" };
const AXIS: Handshake = {
  inValid: "s_axis_tvalid",
  inReady: "s_axis_tready",
  outValid: "m_axis_tvalid",
  outReady: "m_axis_tready",
};
/** Sets of ports cross the wire as 32-bit masks. */
const MOST_PORTS = 31;

export function planPinout(ports: readonly PortShape[], isStream: boolean): Pinout {
  const has = (name: string): boolean => ports.some((port) => port.name === name);
  const reset = has("rst_n") ? "rst_n" : "rst";
  const handshake = isStream ? (has(AXIS.inValid) ? AXIS : PLAIN) : undefined;
  const own = new Set([reset, ...Object.values(handshake ?? {})]);
  const [inputs, outputs] = (["input", "output"] as const).map((direction) =>
    ports.filter((port) => port.direction === direction && port.name !== "clk"),
  ) as [PortShape[], PortShape[]];
  return {
    inputs: place(inputs, own),
    outputs: place(outputs, own),
    reset,
    handshake,
    channels: findChannels(inputs, outputs),
  };
}

function place(ports: readonly PortShape[], own: ReadonlySet<string>): Bus {
  if (ports.length > MOST_PORTS) throw new Error(`the driver takes ${MOST_PORTS} ports each way`);
  const bus = { ports: [] as PlacedPort[], payload: [] as PlacedPort[], words: 0, payloadWords: 0 };
  const ordered = ports.toSorted((a, b) => Number(own.has(a.name)) - Number(own.has(b.name)));
  for (const { name, width } of ordered) {
    const placed = { name, width, offset: bus.words, words: Math.ceil(width / 64) };
    bus.ports.push(placed);
    bus.words += placed.words;
    if (own.has(name)) continue;
    bus.payload.push(placed);
    bus.payloadWords = bus.words;
  }
  return bus;
}

/** AXI names a channel's pins alike: m_axis_t*, s_axi_r*, s_axi_b*. */
function findChannels(inputs: readonly PortShape[], outputs: readonly PortShape[]): Channel[] {
  return outputs.flatMap(({ name: valid }) => {
    const stem = /^(.*_[trb])valid$/.exec(valid)?.[1];
    const ready = `${stem}ready`;
    if (!stem || !inputs.some((port) => port.name === ready)) return [];
    const payload = outputs.map((p) => p.name).filter((n) => n.startsWith(stem) && n !== valid);
    return [{ valid, ready, payload }];
  });
}
