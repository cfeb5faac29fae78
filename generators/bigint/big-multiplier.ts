import { defineBlock } from "../core/block.js";
import { choice, integer } from "../core/parameters.js";
import { indexWidth } from "../math/bits.js";
import { delayLine, validLine } from "../parts/delay.js";
import { dspParameter, karatsubaParameter } from "../parts/product.js";
import { carryWidthOf, planCarryResolver } from "./carry-resolver.js";
import { planConvolver } from "./convolver/convolver.js";
import { chooseLayout, lanesParameter, WORD } from "./convolver/layout.js";
import { describeFrame, enginePorts, framingView, outputQueue } from "./framing.js";

export const bigMultiplier = defineBlock({
  name: "big-multiplier",
  summary: "Multiplies integers of up to millions of bits by a number-theoretic transform",
  kind: "engine",
  parameters: {
    bits: integer({ summary: "Bits in each operand", default: 786_432, min: 1, max: 1 << 24 }),
    lanes: lanesParameter,
    memory: choice("The RAMs' ports; a single-port RAM is never read and written in one cycle", [
      "dual-port",
      "single-port",
    ]),
    dsp: dspParameter,
    karatsuba: karatsubaParameter,
  },
  build({ bits, lanes, memory, dsp, karatsuba }) {
    const layout = chooseLayout(bits, lanes);
    const { beats, beatBits } = layout;
    const convolver = planConvolver({ layout, slots: 1, memory, dsp, karatsuba });
    const words = { ...layout, wordWidth: WORD };
    const resolver = planCarryResolver(words);
    const inFlight = convolver.readLatency + resolver.latency;
    const queue = outputQueue(layout, inFlight);
    const productBeats = Math.ceil((2 * bits) / beatBits);
    const { load, prepare, multiply } = convolver.cycles;
    const computeCycles = load + prepare + multiply + inFlight + 1;
    const cycles = beats - 1 + computeCycles + productBeats - 1;
    return {
      top: {
        role: "big_multiplier",
        summary:
          `y = a * b, for unsigned a and b of ${bits} bits.\n` +
          `${beats} beats in and ${productBeats} out, least significant first; ${cycles} cycles from first to last.`,
        ports: enginePorts(layout, { input: `${beatBits} bits of b, above as many of a` }),
        template: "bigint/big-multiplier",
        view: {
          ...framingView(layout),
          ...{ convolver, resolver, productBeats },
          lanes: layout.lanes,
          loadWidth: indexWidth(beats),
          countWidth: indexWidth(2 * beats),
          carryWidth: carryWidthOf(words),
          validDelay: validLine(convolver.readLatency),
          lastDelay: delayLine(1, convolver.readLatency),
          queue,
        },
      },
      facts: {
        ...convolver.facts,
        memoryBits: convolver.facts.memoryBits + queue.memoryBits,
        beatBits,
        beats,
        productBeats,
        computeCycles,
        cycles,
      },
      notes: [
        `The operands are one frame of ${describeFrame(layout, "a", "b")}. Bits above an operand's ${bits} must be zero. Beats are counted, so \`s_axis_tlast\` may be tied off.`,
        `The product is ${productBeats} beats of ${beatBits} bits. Without stalls its first beat comes ${computeCycles} cycles after the last operand beat, whatever the data.`,
      ],
    };
  },
});
