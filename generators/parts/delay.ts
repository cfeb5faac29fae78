import {
  CLOCK,
  input,
  inputBit,
  output,
  outputBit,
  RESET,
  type TimedModule,
} from "../core/module.js";

/** `q` is `d`, `depth` edges later. It has no reset, so it maps to shift-register cells. */
export function delayLine(width: number, depth: number): TimedModule {
  return {
    role: "delay",
    summary: "q is d, DEPTH clock edges later. DEPTH may be 0.",
    parameters: [
      { name: "WIDTH", default: 1, value: width },
      { name: "DEPTH", default: 1, value: depth },
    ],
    ports: [
      CLOCK,
      { ...input("d", width), top: "WIDTH-1" },
      { ...output("q", width), top: "WIDTH-1" },
    ],
    template: "parts/delay",
    view: {},
    latency: depth,
  };
}

/** A one-bit delay that reset clears, for the valid flag beside a pipeline. */
export function validLine(depth: number): TimedModule {
  return {
    role: "valid_delay",
    summary: "q is d, DEPTH clock edges later. Reset drops what is in flight. DEPTH may be 0.",
    parameters: [{ name: "DEPTH", default: 1, value: depth }],
    ports: [CLOCK, RESET, inputBit("d"), outputBit("q")],
    template: "parts/valid-delay",
    view: {},
    latency: depth,
  };
}
