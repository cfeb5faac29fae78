import { literal } from "../../core/verilog.js";
import { indexWidth } from "../../math/bits.js";
import { delayLine, validLine } from "../../parts/delay.js";

import { dualPortRam } from "../../parts/memory.js";
import type { Tiling } from "../../parts/product.js";
import { carryWidthOf, planCarryResolver } from "../carry-resolver.js";
import { planConvolver } from "../convolver/convolver.js";
import { type Layout, WORD } from "../convolver/layout.js";
import { framingView, outputQueue } from "../framing.js";
import { describeProduct, type Engine, montgomeryPorts } from "./engine.js";

/** The convolver keeps the transforms of b, of -1/m and of m. */
const SLOTS = 3;

const STATES = [
  ["LOAD", "takes a frame"],
  ["PREPARE_B", "transforms b"],
  ["TIMES_B", "T = a * b"],
  ["STORE_T", "resolves T into the store"],
  ["LOAD_T", "loads T mod R"],
  ["TIMES_INVERSE", "T * (-1/m)"],
  ["LOAD_Q", "resolves q, that product mod R, and loads it"],
  ["TIMES_M", "q * m"],
  ["ADD", "the store's upper half becomes S = (T + q * m) / R, below 2m"],
  ["SUBTRACT", "its lower half becomes S - m"],
  ["SEND", "sends whichever lies in [0, m)"],
  ["PREPARE_INVERSE", "after a modulus frame: transforms -1/m"],
  ["PREPARE_M", "transforms m"],
] as const;

/** Montgomery's three products on the big multiplier's convolver. */
export function planNttEngine(layout: Layout, tiling: Tiling): Engine {
  const { beats, beatBits, lanes, digitWidth } = layout;
  const convolver = planConvolver({ ...tiling, layout, slots: SLOTS, memory: "dual-port" });
  const words = { ...layout, wordWidth: WORD };
  const resolver = planCarryResolver(words);
  const inFlight = convolver.readLatency + 1 + resolver.latency;
  const { load, prepare, multiply } = convolver.cycles;
  // STORE_T and ADD sweep two numbers' worth of beats; LOAD_T, LOAD_Q and SUBTRACT one.
  const sweeps = 7 * beats + 5 * inFlight;
  const computeCycles = 3 * load - 2 + prepare + 3 * multiply + sweeps + inFlight + 1;
  const stateWidth = indexWidth(STATES.length);
  const queue = outputQueue(layout, inFlight);
  return {
    beats,
    beatBits,
    module: {
      role: "montgomery",
      summary: `${describeProduct(layout)}\nBy transforms; ${computeCycles} cycles from the last beat in to the first beat out.`,
      ports: montgomeryPorts(layout),
      template: "bigint/montgomery/ntt-engine",
      view: {
        ...framingView(layout),
        ...{ convolver, resolver, lanes, digitWidth, stateWidth },
        states: STATES.map(([name, job], code) => ({ name, job, code: literal(stateWidth, code) })),
        loadWidth: indexWidth(beats),
        countWidth: indexWidth(2 * beats),
        carryWidth: carryWidthOf(words),
        validToFetch: validLine(convolver.readLatency - 1),
        validToWords: validLine(2),
        lastToWords: delayLine(1, convolver.readLatency + 1),
        store: dualPortRam({ depth: 2 * beats, width: beatBits }),
        modulus: dualPortRam({ depth: beats, width: beatBits }),
        queue,
      },
    },
    computeCycles,
    modulusCycles: load + 2 * prepare,
    facts: {
      ...convolver.facts,
      memoryBits: convolver.facts.memoryBits + 3 * beats * beatBits + queue.memoryBits,
    },
  };
}
