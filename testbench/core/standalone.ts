import { layOut } from "../../generators/core/layout.js";
import { total } from "../../generators/core/lists.js";
import type { Manifest } from "../../generators/core/manifest.js";
import { fillTemplate } from "../../generators/core/templates.js";
import { concatenate, literal } from "../../generators/core/verilog.js";
import type { Pinout, PlacedPort } from "../../verilator-harness/pinout.js";
import type { Pins, Protocol } from "./testbench.js";
import type { Vector } from "./vectors.js";

/** A self-checking Verilog testbench that holds its own vectors, so it opens no file. */
export function standaloneTestbench(
  manifest: Manifest,
  pinout: Pinout,
  protocol: Protocol<unknown, unknown>,
  vectors: readonly Vector[],
): string {
  const [inputs, outputs] = [pinout.inputs.payload, pinout.outputs.payload];
  const values = (ports: readonly PlacedPort[], pins: Pins): string[] =>
    ports.map((port) => literal(port.width, pins[port.name] ?? 0n));
  const steps = vectors.flatMap((vector) => vector.steps);
  const waitedFor = [...new Set(steps.flatMap((step) => step.until ?? []))];
  const sends = steps.map(({ pins, cycles = 1, until }) => {
    const timing =
      protocol.kind === "pins"
        ? [literal(8, until ? waitedFor.indexOf(until) + 1 : 0), literal(32, cycles)]
        : [];
    return concatenate([...timing, ...values(inputs, pins)]);
  });
  const wants = vectors
    .flatMap((vector) => vector.expected)
    .map((pins) => {
      const checked = outputs.map((port) => Number(pins[port.name] !== undefined)).join("");
      return concatenate([`${outputs.length}'b${checked}`, ...values(outputs, pins)]);
    });
  const widthOf = (ports: readonly PlacedPort[]): number => total(ports.map((port) => port.width));
  const { handshake } = pinout;
  const view = {
    name: manifest.name,
    records: vectors.length,
    ports: manifest.ports.map((port) => port.name),
    reset: pinout.reset,
    resetLevel: pinout.reset === "rst" ? "in_reset" : "!in_reset",
    inputs: pinout.inputs.ports.filter((port) => port.name !== pinout.reset),
    outputs: pinout.outputs.ports,
    sent: inputs.map((port) => port.name),
    wanted: outputs.map(({ name, width }) => ({ name, width })),
    sendBits: widthOf(inputs) + (protocol.kind === "pins" ? 40 : 0),
    wantBits: widthOf(outputs) + outputs.length,
    sends,
    wants,
    waitedFor,
    stream: protocol.kind === "stream" && {
      ...{ inReady: "", outReady: "", ...handshake },
      patience: protocol.patience,
      hasLatency: protocol.latency !== undefined && !handshake?.outReady,
      latency: protocol.latency ?? 0,
    },
  };
  return layOut(fillTemplate("folder/testbench", view));
}
