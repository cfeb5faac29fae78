import { refuse } from "../../core/errors.js";
import { choice, integer, optional, toggle, type ValuesOf } from "../../core/parameters.js";
import { ceilLog2 } from "../../math/bits.js";

export const asnParameters = {
  inputs: integer({ summary: "Sensory inputs", default: 16, min: 1, max: 1024 }),
  elements: integer({ summary: "Elements, each with one output", default: 2, min: 1, max: 1024 }),
  xWidth: integer({ summary: "Bits in an input, unsigned", default: 4, min: 1, max: 32 }),
  zWidth: integer({ summary: "Bits in the payoff, signed", default: 8, min: 1, max: 32 }),
  weightWidth: integer({ summary: "Bits in a weight, signed", default: 16, min: 2, max: 64 }),
  traceWidth: integer({ summary: "Bits in a trace, unsigned", default: 16, min: 1, max: 64 }),
  traceShift: optional(
    integer({
      summary: "How many bits up an input is added to its trace; the paper has 0",
      default: 8,
      min: 0,
      max: 63,
    }),
    "trace-width − x-width − 4, at least 0",
  ),
  saturate: toggle("Weights and traces stop at their limits; the paper's wrap round", true),
  noise: choice("Noise from a generator in each element, or from a pin", ["generator", "pin"]),
  noiseWidth: optional(
    integer({ summary: "Bits in the noise, signed", default: 16, min: 1, max: 96 }),
    "weight-width",
  ),
  noiseSeed: optional(
    integer({ summary: "Seeds the generators at reset", default: 1, min: 0, max: 2 ** 32 - 1 }),
    "1",
  ),
};

export type AsnParams = ValuesOf<typeof asnParameters>;

export interface AsnPlan extends Omit<AsnParams, "traceShift" | "noiseWidth" | "noiseSeed"> {
  readonly traceShift: number;
  readonly noiseWidth: number;
  readonly noiseSeed: number;
  readonly hasGenerator: boolean;
  /** Levels in each element's adder tree. */
  readonly levels: number;
  /** The first phase, in which the products, the traces and the payoff's change are all made. */
  readonly sumCycles: number;
  /** Holds any sum with any noise, and so the threshold too. */
  readonly sumWidth: number;
  /** Low bits of change × trace that miss the weight at rate 0. What is left fits a weight. */
  readonly droppedBits: number;
  readonly latency: number;
  /** At rate 0. */
  readonly iterationCycles: number;
}

export const RATE_WIDTH = 8;
export const DECAY_WIDTH = 16;
const MOST_INTERSECTIONS = 65536;
/** Leaves a trace room for 16 of the largest inputs. */
const TRACE_HEADROOM = 4;

function checkParams(params: AsnParams): void {
  const { inputs, elements, xWidth, traceWidth, traceShift = 0 } = params;
  if (inputs * elements > MOST_INTERSECTIONS) {
    refuse(
      "elements",
      `elements = ${elements} with ${inputs} inputs make more than ${MOST_INTERSECTIONS} intersections.`,
      `Use --elements ${Math.floor(MOST_INTERSECTIONS / inputs)}.`,
    );
  }
  if (traceWidth < xWidth) {
    refuse(
      "trace-width",
      `trace-width = ${traceWidth} cannot hold an input of ${xWidth} bits.`,
      `Use --trace-width ${xWidth}.`,
    );
  }
  if (traceShift + xWidth > traceWidth) {
    refuse(
      "trace-shift",
      `trace-shift = ${traceShift} puts an input of ${xWidth} bits above a trace of ${traceWidth}.`,
      `Use --trace-shift ${traceWidth - xWidth}.`,
    );
  }
  if (params.noise === "pin" && params.noiseSeed !== undefined) {
    refuse(
      "noise-seed",
      "noise-seed has nothing to seed when the noise comes from a pin.",
      "Leave --noise-seed out, or use --noise generator.",
    );
  }
}

export function planAsn(params: AsnParams): AsnPlan {
  checkParams(params);
  const { xWidth, zWidth, weightWidth, traceWidth, noiseWidth = weightWidth } = params;
  const levels = ceilLog2(params.inputs);
  // A trace needs one more cycle to be halved, and the payoff's change one to be registered.
  const sumCycles = Math.max(weightWidth + xWidth, noiseWidth, traceWidth + 1, zWidth + 1);
  const droppedBits = zWidth + Math.max(0, traceWidth - weightWidth);
  return {
    ...params,
    traceShift: params.traceShift ?? Math.max(0, traceWidth - xWidth - TRACE_HEADROOM),
    noiseWidth,
    noiseSeed: params.noiseSeed ?? 1,
    hasGenerator: params.noise === "generator",
    levels,
    sumCycles,
    sumWidth: sumCycles + levels + 1,
    droppedBits,
    latency: sumCycles + levels + 1,
    iterationCycles: sumCycles + droppedBits + weightWidth,
  };
}
