import { refuse } from "../../core/errors.js";
import { indexWidth } from "../../math/bits.js";
import { delayLine, validLine } from "../../parts/delay.js";
import { dualPortRam } from "../../parts/memory.js";
import type { Tiling } from "../../parts/product.js";
import { framingView } from "../framing.js";
import { describeProduct, type Engine, montgomeryPorts } from "./engine.js";
import { planCell } from "./systolic-cell.js";

export const DEFAULT_WORD_WIDTH = 32;
export const MOST_DEFAULT_CELLS = 16;

export interface SystolicSpec extends Tiling {
  readonly bits: number;
  readonly wordWidth?: number;
  readonly cells?: number;
}

/** A chain of cells that takes `cells` words of a in each round of the partial sum through it. */
export function planSystolicEngine(spec: SystolicSpec): Engine {
  const { bits, wordWidth: width = DEFAULT_WORD_WIDTH } = spec;
  const words = Math.ceil(bits / width);
  const cell = planCell(width, spec);
  // The partial sum is below 2m, so it has one more word, and its last carry takes one more cycle.
  const streaming = words + 2;
  const outsideCells = cell.skew + 2;
  const busyCells = Math.floor((streaming - outsideCells) / cell.latency);
  const { cells = Math.max(1, Math.min(MOST_DEFAULT_CELLS, busyCells)) } = spec;
  if (cells > words) {
    refuse(
      "cells",
      `cells = ${cells} is more than the ${words} words of ${width} bits in an operand.`,
      `Use --cells ${words}.`,
    );
  }
  const rounds = Math.ceil(words / cells);
  const lap = cells * cell.latency + outsideCells;
  const period = Math.max(streaming, lap);
  const computeCycles = (rounds - 1) * period + lap + words + 2;
  const framing = { beats: words, beatBits: width };
  return {
    ...framing,
    module: {
      role: "montgomery",
      summary: `${describeProduct(framing)}\nA chain of ${cells} cells; ${computeCycles} cycles from the last beat in to the first beat out.`,
      ports: montgomeryPorts(framing),
      template: "bigint/montgomery/systolic-engine",
      view: {
        ...framingView(framing),
        ...{ cell, cells, rounds, period },
        idleCells: rounds * cells - words,
        slotWidth: indexWidth(period),
        roundWidth: indexWidth(rounds),
        wordIndexWidth: indexWidth(words),
        sumIndexWidth: indexWidth(words + 1),
        number: dualPortRam({ depth: words, width }),
        sum: dualPortRam({ depth: words + 1, width }),
        firstToChain: validLine(1),
        firstToResult: validLine(cell.skew),
        skewLine: delayLine(2 * width, cell.skew),
      },
    },
    computeCycles,
    modulusCycles: 0,
    facts: {
      cells,
      wordWidth: width,
      multipliers: 3 * cells,
      dsps: cells * cell.dsps,
      memoryBits: (5 * words + 1) * width,
    },
  };
}
