import type { Facts } from "../../core/block.js";
import {
  CLOCK,
  input,
  inputBit,
  type Module,
  output,
  outputBit,
  RESET,
} from "../../core/module.js";
import { bitMask, concatenate, literal, zeroExtend } from "../../core/verilog.js";
import { indexWidth, widthOf } from "../../math/bits.js";
import { GOLDILOCKS } from "../../math/modular.js";
import { schedule } from "../../parts/datapath/schedule.js";
import { delayLine, validLine } from "../../parts/delay.js";
import { planModMultiplier } from "../../parts/modular.js";
import type { Tiling } from "../../parts/product.js";
import { bankBitOf, beatWindow, maskOf, rowWidthOf } from "./addressing.js";
import { operandEnd, planButterflies, planLastLayer } from "./butterflies.js";
import { type Layout, WORD } from "./layout.js";
import { planPasses, stepWidthOf } from "./passes.js";
import { type Memory, planStore } from "./store.js";
import { exponentWidthOf, planTwiddles } from "./twiddles.js";

export interface ConvolverSpec extends Tiling {
  readonly layout: Layout;
  /** How many transformed factors it keeps. */
  readonly slots: number;
  readonly memory: Memory;
}

export interface Convolver extends Module {
  /** Edges from `read` to `coefficients`. */
  readonly readLatency: number;
  /** Edges from the RAMs' read of a point to their write of it. Odd, for single-port banks. */
  readonly roundTrip: number;
  /** Edges from a `load`, or from the `start` of each kind of job, to `idle`. */
  readonly cycles: { readonly load: number; readonly prepare: number; readonly multiply: number };
  readonly facts: Facts & { readonly memoryBits: number };
}

/** The transform machine that the big multiplier and the NTT Montgomery engine share. */
export function planConvolver(spec: ConvolverSpec): Convolver {
  const { layout, slots, memory } = spec;
  const { lanes, radix, radixBits, halfBits, passes, beats, digitWidth } = layout;
  const store = planStore(layout, slots, memory);
  const twiddles = planTwiddles(layout);
  const product = planModMultiplier({ ...spec, modulus: GOLDILOCKS }).path;
  const multiplier = schedule(product);
  const lastLayer = schedule(planLastLayer(layout));
  const butterflies = planButterflies(layout);

  // Times count edges from the cycle in which the sequencer issues a set of points.
  const atPoints = 1 + store.readLatency;
  const multiplierToWrite = multiplier.latency - 1 + store.toWrite;
  const earliest = Math.max(atPoints + butterflies.levels, twiddles.latency + 2);
  const roundTrip = (earliest + multiplierToWrite - (1 + store.toRead)) | 1;
  const atMultiplier = roundTrip + 1 + store.toRead - multiplierToWrite;
  const atWrite = atMultiplier + multiplier.latency - 1;

  // The halves take turns, so with two ports each one's pass hides the other's round trip.
  const countWidth = halfBits - radixBits;
  const sweep = 2 ** countWidth;
  const gap =
    memory === "single-port" ? roundTrip : Math.max(0, Math.ceil((roundTrip - sweep) / 2));
  const jobCycles = (steps: number): number => 2 * steps * (sweep + gap) - gap + roundTrip + 1;

  const [rowWidth, stepWidth] = [rowWidthOf(layout), stepWidthOf(layout)];
  const exponentWidth = exponentWidthOf(layout);
  const [loadWidth, readWidth] = [indexWidth(beats), indexWidth(2 * beats)];
  const beatIndexWidth = countWidth + 1;
  const beatOrigin = (beat: string): string =>
    concatenate(["1'b0", beat, ...(lanes > 1 ? [literal(radixBits - 1, 0)] : [])]);
  const slotPort = slots > 1 ? [input("start_slot", indexWidth(slots), "which factor")] : [];
  const sequencer: Module = {
    role: "sequencer",
    summary: "counts through a job: each pass on the negacyclic half, and then on the cyclic one.",
    ports: [
      CLOCK,
      RESET,
      inputBit("start"),
      inputBit("multiplying", "the job goes on through the inverse passes"),
      inputBit("load"),
      outputBit("idle"),
      outputBit("issue", "the points that step, negacyclic and count name are read now"),
      { ...output("step", stepWidth), register: true },
      { ...outputBit("negacyclic"), register: true },
      { ...output("count", countWidth), register: true },
    ],
    template: "bigint/convolver/sequencer",
    view: {
      ...{ stepWidth, countWidth, roundTrip, gap },
      passCount: passes.length,
      drainWidth: widthOf(roundTrip),
      loadTrip: store.toWrite,
    },
  };
  const end = operandEnd(layout);
  const isShared = layout.lastRadix < radix;
  const readLatency = atPoints + lastLayer.latency;
  return {
    role: "convolver",
    summary:
      `convolves digits by a ${2 ** (halfBits + 1)}-point transform modulo 2^64 - 2^32 + 1, in place.\n` +
      "Load two numbers; start a job that prepares one as a factor; start a job that multiplies the\n" +
      "first by a factor; read the coefficients. Start a job, or the first read, only when idle.",
    ports: [
      CLOCK,
      RESET,
      outputBit("idle"),
      inputBit("load"),
      input("load_beat", loadWidth),
      input(
        "load_digits",
        radix * digitWidth,
        "a beat of the second number, above one of the first",
      ),
      inputBit("start"),
      inputBit("start_multiply", "multiply; otherwise prepare a factor"),
      inputBit("start_second", "prepare the second number, not the first"),
      ...slotPort,
      inputBit("read"),
      input("read_beat", readWidth),
      output("coefficients", lanes * WORD, `${readLatency} edges after read`),
    ],
    template: "bigint/convolver/convolver",
    view: {
      ...{ radix, radixBits, halfBits, digitWidth, rowWidth, stepWidth, countWidth, exponentWidth },
      ...{ sequencer, store, twiddles, multiplier, lastLayer, isShared, beatIndexWidth },
      passes: planPasses(layout),
      butterflies: schedule(butterflies, atMultiplier - atPoints),
      passCount: passes.length,
      slotWidth: slots > 1 && indexWidth(slots),
      presentBelow: end.origin > 0 && literal(halfBits, end.origin),
      beatWindow: bitMask(rowWidth, maskOf(beatWindow(layout)) >> radixBits),
      loadOrigin: beatOrigin(zeroExtend("load_beat", loadWidth, beatIndexWidth)),
      readIndex: zeroExtend("read_beat", readWidth, beatIndexWidth + 1),
      readOrigin: beatOrigin(`read_index[${beatIndexWidth - 1}:0]`),
      rotation: bankBitOf(layout, 0),
      toStore: validLine(1),
      toButterflies: delayLine(3 + Number(isShared) + Number(end.origin > 0), atPoints),
      toLastLayer: delayLine(1, atPoints),
      toTwiddles: delayLine(
        2 * exponentWidth + 1 + Number(isShared),
        atMultiplier - 1 - twiddles.latency,
      ),
      toFactorEnable: validLine(atMultiplier - 2),
      toFactorRow: delayLine(rowWidth, atMultiplier - 2),
      toWriteEnable: validLine(atWrite),
      toWrite: delayLine(halfBits + 2 + rowWidth, atWrite),
    },
    readLatency,
    roundTrip,
    cycles: {
      load: store.toWrite + 1,
      prepare: jobCycles(passes.length),
      multiply: jobCycles(2 * passes.length),
    },
    facts: {
      points: 2 ** (halfBits + 1),
      passes: passes.length,
      lanes,
      digitWidth,
      multipliers: radix,
      dsps: radix * product.cost.dsps,
      memoryBits: store.memoryBits,
      romBits: twiddles.romBits,
    },
  };
}
