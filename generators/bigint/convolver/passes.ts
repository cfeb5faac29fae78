import { at, indices } from "../../core/lists.js";
import { input, inputBit, type Module, output, registered } from "../../core/module.js";
import { bitMask, concatenate, literal, slice } from "../../core/verilog.js";
import { indexWidth } from "../../math/bits.js";
import { maskOf, passOrder, passWindow, rowWidthOf } from "./addressing.js";
import type { Layout } from "./layout.js";
import { exponentWidthOf, planScaling } from "./twiddles.js";

/** One bit of an expression: a named bit, a bit of `count`, or zero. */
type Bit = string | number | undefined;

/** Bits, lowest first, as a concatenation with runs of zeros and of `count` kept together. */
function spell(bits: readonly Bit[], width: number): string {
  const runs: { first: Bit; size: number }[] = [];
  for (const bit of indices(width).map((position) => bits[position])) {
    const run = runs.at(-1);
    const next = typeof run?.first === "number" ? run.first + run.size : run?.first;
    if (run && bit === next && typeof bit !== "string") run.size++;
    else runs.push({ first: bit, size: 1 });
  }
  const parts = runs.map(({ first, size }) =>
    typeof first === "number" ? slice("count", first, size) : (first ?? literal(size, 0)),
  );
  return concatenate(parts.reverse());
}

/** A product's steps are the forward passes, and then the same passes undone in reverse order. */
function describeStep(layout: Layout, step: number): object {
  const { passes, radixBits, halfBits } = layout;
  const isInverse = step >= passes.length;
  const pass = isInverse ? 2 * passes.length - 1 - step : step;
  const low = at(passes, pass);
  const width = exponentWidthOf(layout);
  const exponent = (bits: readonly Bit[], shift: number): string =>
    spell([...Array<Bit>(shift + width - halfBits - 1), ...bits], width);
  const origin = passOrder(layout, low).map(
    (sources): Bit =>
      sources.length > 1 ? sources.map((bit) => `count[${bit}]`).join(" ^ ") : sources[0],
  );
  // Index bits below the pass's are still time; those above it are frequency, lowest digit on top.
  const time = origin.slice(0, low);
  const frequency = passes.slice(0, pass).flatMap((done) => origin.slice(done, done + radixBits));
  const none = literal(width, 0);
  const firstBase = isInverse
    ? literal(width, planScaling(layout).exponent)
    : `negacyclic ? ${exponent(time, 0)} : ${none}`;
  return {
    label: step === 2 * passes.length - 1 ? "default" : literal(stepWidthOf(layout), step),
    title: `${isInverse ? "Inverse" : "Forward"}, across index bits ${low} to ${low + radixBits - 1}`,
    origin: spell(origin, halfBits),
    window: bitMask(rowWidthOf(layout), maskOf(passWindow(layout, low)) >> radixBits),
    stride: isInverse
      ? exponent(["negacyclic", ...frequency], low)
      : exponent(time, radixBits * pass + 1),
    base: pass === 0 ? firstBase : none,
  };
}

export const stepWidthOf = (layout: Layout): number => indexWidth(2 * layout.passes.length);

/** Combinational: which points a cycle of a pass takes, and the exponents of their twiddles. */
export function planPasses(layout: Layout): Module {
  const width = exponentWidthOf(layout);
  return {
    role: "passes",
    summary:
      "the points of each cycle of each pass, and their twiddles' exponents. Combinational.\n" +
      "The last pass's base, with the twiddle table's own factor, divides by the number of points.",
    ports: [
      input("step", stepWidthOf(layout)),
      inputBit("negacyclic", "the half"),
      input("count", layout.halfBits - layout.radixBits, "the cycle within the half"),
      registered(output("origin", layout.halfBits, "lane 0's index")),
      registered(output("window", rowWidthOf(layout), "the row bits that differ between lanes")),
      registered(output("base", width, "lane 0's exponent")),
      registered(output("stride", width, "from one lane's exponent to the next")),
    ],
    template: "bigint/convolver/passes",
    view: { steps: indices(2 * layout.passes.length).map((step) => describeStep(layout, step)) },
  };
}
