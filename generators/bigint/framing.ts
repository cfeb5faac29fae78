import { CLOCK, type Module, type Port, RESET, streamPorts, wholeBytes } from "../core/module.js";
import { slice } from "../core/verilog.js";
import { indexWidth } from "../math/bits.js";
import { creditQueue } from "../parts/fifo.js";

/** How a number crosses a stream: `beats` pieces of `beatBits`, least significant first. */
export interface Framing {
  readonly beatBits: number;
  readonly beats: number;
}

/** Two numbers come in side by side, the second from a byte boundary, and one goes out. */
export function enginePorts(
  { beatBits }: Framing,
  meaning: { input: string; last?: string; user?: { bits: number; summary: string } },
): Port[] {
  const { input, last = "not needed: beats are counted", user } = meaning;
  return [
    CLOCK,
    RESET,
    ...streamPorts("s_axis", { dataBits: 2 * wholeBytes(beatBits), data: input, last, user }),
    ...streamPorts("m_axis", {
      dataBits: beatBits,
      data: `${beatBits} bits of y`,
      last: "y's last beat",
    }),
  ];
}

/** The parts of `s_axis_tdata`, for a template. */
export function framingView({ beatBits, beats }: Framing): object {
  const halfBits = wholeBytes(beatBits);
  const padding = halfBits > beatBits ? [beatBits, halfBits + beatBits] : [];
  return {
    beatBits,
    beats,
    halfBits,
    lowerIn: slice("s_axis_tdata", 0, beatBits),
    upperIn: slice("s_axis_tdata", halfBits, beatBits),
    padding: padding.map((low) => `, ${slice("s_axis_tdata", low, halfBits - beatBits)}`).join(""),
  };
}

export function describeFrame({ beatBits, beats }: Framing, lower: string, upper: string): string {
  const halfBits = wholeBytes(beatBits);
  return `${beats} beats, least significant first, each with ${beatBits} bits of ${lower} from bit 0 and ${beatBits} bits of ${upper} from bit ${halfBits}`;
}

/** The queue that takes `m_axis_tlast` and a beat from a pipeline of `inFlight` edges. */
export function outputQueue(
  { beatBits }: Framing,
  inFlight: number,
): Module & { memoryBits: number } {
  const memoryBits = (beatBits + 1) * 2 ** indexWidth(inFlight + 2);
  return { ...creditQueue(beatBits + 1, inFlight), memoryBits };
}
