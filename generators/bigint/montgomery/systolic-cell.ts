import {
  CLOCK,
  input,
  inputBit,
  output,
  outputBit,
  RESET,
  type TimedModule,
} from "../../core/module.js";
import { sumOf } from "../../parts/bit-heap.js";
import { Datapath } from "../../parts/datapath/datapath.js";
import { schedule } from "../../parts/datapath/schedule.js";
import { resize, unsignedBounds } from "../../parts/datapath/value.js";
import { delayLine, validLine } from "../../parts/delay.js";
import { multiply, productTerms, type Tiling } from "../../parts/product.js";

export interface Cell extends TimedModule {
  /** The words of s and m come this many edges after `first`; those of b come one after it. */
  readonly skew: number;
  readonly dsps: number;
}

function planWordProduct(width: number, tiling: Tiling): Datapath {
  const path = new Datapath("word_product", "y = a * b.");
  const [a, b] = [path.input("a", unsignedBounds(width)), path.input("b", unsignedBounds(width))];
  path.output("y", resize(multiply(path, "product", a, b, tiling), 2 * width));
  return path;
}

function planLowProduct(width: number, { dsp }: Tiling): Datapath {
  const path = new Datapath("low_product", `y = a * b mod 2^${width}.`);
  const within = unsignedBounds(width);
  const terms = productTerms(
    path,
    "product",
    path.input("a", within),
    path.input("b", within),
    dsp,
  );
  const comment = "Only the partial products that reach the low word add up.";
  path.output("y", sumOf(path, "low_word", terms, { comment, within }));
  return path;
}

/** One step of Montgomery's reduction, for one word of a, on numbers that pass a word a cycle. */
export function planCell(width: number, tiling: Tiling): Cell {
  const [wholePath, lowPath] = [planWordProduct(width, tiling), planLowProduct(width, tiling)];
  const [whole, low] = [schedule(wholePath), schedule(lowPath)];
  const skew = 1 + whole.latency;
  const toQuotient = 2 + low.latency;
  const latency = toQuotient + whole.latency + 3;
  return {
    role: "cell",
    summary:
      `s_out = (s_in + a * b + q * m) / 2^${width}, where q makes the division exact; a word a cycle.\n` +
      `a is the word on a_in at first_in. b_in starts 1 edge after it, and s_in and m_in ${skew}.\n` +
      `Latency ${latency}. a_out is a word ahead of it, so that the next cell takes the next word.`,
    ports: [
      CLOCK,
      RESET,
      input("inverse", width, `-1/m mod 2^${width}`),
      inputBit("first_in"),
      ...["a", "b", "m", "s"].map((name) => input(`${name}_in`, width)),
      outputBit("first_out"),
      ...["a", "b", "m"].map((name) => output(`${name}_out`, width)),
      output("s_out", width),
    ],
    template: "bigint/montgomery/cell",
    view: {
      ...{ width, whole, low },
      firstToQuotient: validLine(skew + toQuotient - 1),
      firstToSum: validLine(whole.latency + 2),
      firstToOutput: validLine(latency - (skew + toQuotient - 1)),
      aLine: delayLine(width, latency - 1),
      bLine: delayLine(width, latency),
      uLine: delayLine(2 * width, toQuotient - 1 + whole.latency),
      mToProduct: delayLine(width, toQuotient),
      mToOutput: delayLine(width, latency - toQuotient),
    },
    latency,
    skew,
    dsps: 2 * wholePath.cost.dsps + lowPath.cost.dsps,
  };
}
