import { CLOCK, input, output, registered, type TimedModule } from "../core/module.js";

export interface Lanes {
  /** There are 2^laneBits lanes. */
  readonly laneBits: number;
  readonly width: number;
}

interface Wiring {
  /** Names the Verilog function. */
  readonly name: string;
  /** The lane of `d` that an output lane takes: a Verilog expression in the integer `lane`. */
  readonly source: string;
}

/**
 * The lanes as they are where `select` is 0, and otherwise in one of a few fixed orders. Up to three
 * of those cost one six-input LUT a bit.
 */
export function laneMux(spec: {
  role: string;
  summary: string;
  lanes: Lanes;
  selectWidth: number;
  wirings: readonly Wiring[];
  isRegistered: boolean;
}): TimedModule {
  const { lanes, selectWidth, wirings, isRegistered } = spec;
  const count = 2 ** lanes.laneBits;
  return {
    role: spec.role,
    summary: `${spec.summary}\n${isRegistered ? "Latency 1" : "Combinational"}.`,
    ports: [
      ...(isRegistered ? [CLOCK] : []),
      input("select", selectWidth),
      input("d", count * lanes.width),
      registered(output("q", count * lanes.width)),
    ],
    template: "parts/lane-mux",
    view: { count, width: lanes.width, isRegistered, selectWidth, wirings },
    latency: Number(isRegistered),
  };
}

/** With `select`, the lanes in one other order. */
export function reordering(
  role: string,
  summary: string,
  lanes: Lanes,
  wiring: Wiring,
): TimedModule {
  return laneMux({
    role,
    summary: `with select, ${summary}.`,
    lanes,
    selectWidth: 1,
    wirings: [wiring],
    isRegistered: false,
  });
}
