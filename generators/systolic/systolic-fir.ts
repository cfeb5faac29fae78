import { defineBlock } from "../core/block.js";
import { at, chunks, indices } from "../core/lists.js";
import {
  CLOCK,
  input,
  inputBit,
  type Module,
  output,
  outputBit,
  RESET,
  registered,
  streamPorts,
  wholeBytes,
} from "../core/module.js";
import { integer, optional, toggle } from "../core/parameters.js";
import { ceilLog2 } from "../math/bits.js";
import { delayLine, validLine } from "../parts/delay.js";
import { creditQueue } from "../parts/fifo.js";

interface Filter {
  readonly taps: number;
  readonly width: number;
  readonly coefficientWidth: number;
  readonly sumWidth: number;
  readonly signed: boolean;
}

/** Longer filters are laid out in sections, which keeps every generate loop short. */
const LONGEST_SECTION = 1024;

function tap(filter: Filter): Module {
  const { width, coefficientWidth, sumWidth } = filter;
  return {
    role: "tap",
    summary: "adds h * x to the passing sum. Every output follows its input by an edge.",
    ports: [
      CLOCK,
      inputBit("sample_in", "x_in is a sample"),
      inputBit("first_in", "and no sample came before it"),
      inputBit("load_in", "h_in is a coefficient"),
      input("x_in", width),
      input("h_in", coefficientWidth),
      input("sum_in", sumWidth, "two edges behind x_in"),
      registered(outputBit("sample_out")),
      registered(outputBit("first_out")),
      registered(outputBit("load_out")),
      registered(output("x_out", width, "the sample before")),
      registered(output("h_out", coefficientWidth, "the coefficient that was pushed out")),
      registered(output("sum_out", sumWidth)),
    ],
    template: "systolic/fir-tap",
    view: { ...filter, productWidth: width + coefficientWidth },
  };
}

function chain(filter: Filter): Module {
  const { taps, width, coefficientWidth, sumWidth, signed } = filter;
  const operands = `${width}-bit samples and ${coefficientWidth}-bit coefficients`;
  const dataBits = Math.max(width, coefficientWidth);
  const toPush = taps + 3;
  return {
    role: "fir",
    summary: `y[n] = the sum of h[k] * x[n - k] over ${taps} taps, for ${signed ? "signed" : "unsigned"} ${operands}.
A sample a cycle; its result leaves ${toPush + 1} edges later.`,
    ports: [
      CLOCK,
      RESET,
      ...streamPorts("s_axis", {
        dataBits,
        data: "a sample or a coefficient, in the low bits",
        last: "a signal's last sample: the next starts from silence",
        user: { bits: 1, summary: `the beat is a coefficient; send h[${taps - 1}] first` },
      }),
      ...streamPorts("m_axis", {
        dataBits: sumWidth,
        data: `y[n], ${signed ? "sign" : "zero"}-extended from ${sumWidth} bits`,
        last: "its sample's s_axis_tlast",
      }),
    ],
    template: "systolic/fir",
    view: {
      ...filter,
      dataBits,
      inPadding: wholeBytes(dataBits) - dataBits,
      outBits: wholeBytes(sumWidth),
      sections: chunks(indices(taps), LONGEST_SECTION).map((section, index) => ({
        from: at(section, 0),
        to: at(section, -1) + 1,
        label: index === 0 ? "g_tap" : `g_tap_from_${at(section, 0)}`,
      })),
      tap: tap(filter),
      pushLine: validLine(toPush),
      lastLine: delayLine(1, toPush),
      queue: creditQueue(sumWidth + 1, toPush),
    },
  };
}

export const systolicFir = defineBlock({
  name: "systolic-fir",
  summary: "Systolic FIR filter, with coefficients loaded at run time",
  kind: "engine",
  parameters: {
    taps: integer({ summary: "Coefficients", default: 16, min: 1, max: 8192 }),
    width: integer({ summary: "Bits of a sample", default: 16, min: 1, max: 128 }),
    coefficientWidth: optional(
      integer({ summary: "Bits of a coefficient", default: 16, min: 1, max: 128 }),
      "the width",
    ),
    signed: toggle("Samples, coefficients and results are in two's complement"),
  },
  build({ taps, width, coefficientWidth = width, signed }) {
    const sumWidth = width + coefficientWidth + ceilLog2(taps);
    return {
      top: chain({ taps, width, coefficientWidth, sumWidth, signed }),
      facts: { sumWidth, latency: taps + 4 },
      notes: [
        `After reset, send ${taps} beats with \`s_axis_tuser\` high: the coefficients, from h[${taps - 1}] down to h[0]. They give no output, and their \`s_axis_tlast\` is ignored. A new set may come between any two samples; it applies from the next sample on, and the earlier samples are kept.`,
        "Each sample gives one exact result. After reset, and after a sample with `s_axis_tlast`, all earlier samples count as zero.",
      ],
    };
  },
});
