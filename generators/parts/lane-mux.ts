import { CLOCK, input, output, registered, type TimedModule } from "../core/module.js";
import { literal } from "../core/verilog.js";

export interface Lanes {
  /** There are 2^laneBits lanes. */
  readonly laneBits: number;
  readonly width: number;
}

export interface Wiring {
  /** The values of `select` that pick it. The last wiring also takes all others. */
  readonly when: readonly number[];
  /** The lane of `d` that an output lane takes: a Verilog expression in the integer `lane`. */
  readonly source: string;
}

/** The lane whose number is `lane` rotated left by `by` bits, as a wiring's source. */
export function rotatedLane(laneBits: number, by: number): string {
  const left = ((by % laneBits) + laneBits) % laneBits;
  if (left === 0) return "lane";
  return `((lane << ${left}) & ${2 ** laneBits - 1}) | (lane >> ${laneBits - left})`;
}

/** One of a few fixed permutations of the lanes. Up to four cost one six-input LUT a bit. */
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
    view: {
      count,
      width: lanes.width,
      isRegistered,
      wirings: wirings.map(({ when, source }, index) => ({
        label:
          index === wirings.length - 1
            ? "default"
            : when.map((value) => literal(selectWidth, value)).join(", "),
        source: source === "lane" ? "" : source,
      })),
    },
    latency: Number(isRegistered),
  };
}
