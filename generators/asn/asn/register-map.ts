import { indices } from "../../core/lists.js";
import { indexWidth } from "../../math/bits.js";
import { type AsnPlan, DECAY_WIDTH, RATE_WIDTH } from "./plan.js";

export const WORD_BITS = 32;
export const WORD_BYTES = 4;
const FIRST_ARRAY_ADDRESS = 0x200;

export const CONTROL_BITS = [
  { name: "PAUSE", summary: "No iteration starts" },
  { name: "RAW_SUM", summary: "The sum pins show each element's sum with its noise" },
  { name: "NOISE_OFF", summary: "No noise is added" },
  { name: "LEARNING_OFF", summary: "The weights stay as they are" },
];
export const STATUS_BITS = [
  { name: "PAUSED", summary: "PAUSE is set" },
  { name: "BUSY", summary: "An iteration, or the clearing after reset, is under way" },
];

export interface Dimension {
  readonly name: "element" | "input";
  readonly count: number;
  /** In bytes, and a power of two, so that an index is a slice of the address. */
  readonly stride: number;
}

export interface Register {
  readonly name: string;
  /** In bytes. A value wider than a word goes on in the next words, lowest first. */
  readonly address: number;
  readonly width: number;
  readonly words: number;
  /** Outermost first; none for a single value. */
  readonly dimensions: readonly Dimension[];
  readonly summary: string;
}

export interface RegisterArray extends Register {
  /** It is aligned to 2^spanBits bytes, and has them to itself. */
  readonly spanBits: number;
}

export interface RegisterMap {
  /** At the same addresses in every design. */
  readonly singles: readonly Register[];
  readonly arrays: readonly RegisterArray[];
  readonly addressWidth: number;
  /** The bytes from one weight or trace to the next. */
  readonly inputStride: number;
  readonly elementStride: number;
}

function register(name: string, address: number, width: number, summary: string): Register {
  return { name, address, width, words: Math.ceil(width / WORD_BITS), dimensions: [], summary };
}

function singleRegisters(plan: AsnPlan): Register[] {
  return [
    register("CONTROL", 0x00, CONTROL_BITS.length, "Mode bits"),
    register("STATUS", 0x04, STATUS_BITS.length, "Read only, and answered at once"),
    register("RATE", 0x08, RATE_WIDTH, "The learning constant Nc; each step up halves the rate"),
    register(
      "DECAY",
      0x0c,
      DECAY_WIDTH,
      "Iterations between halvings; a write also sets DECAY_COUNT",
    ),
    register("DECAY_COUNT", 0x10, DECAY_WIDTH, "Iterations before the one that halves the traces"),
    register("ITERATIONS", 0x14, WORD_BITS, "Iterations started"),
    register("LAST_Z", 0x18, plan.zWidth, "The latest payoff, signed"),
    register("THRESHOLD", 0x20, plan.sumWidth, "What a sum must exceed, signed"),
    register("ENABLE", 0x80, plan.inputs, "Bit j admits input j to the sums"),
    register("LAST_Y", 0x100, plan.elements, "Bit i is element i's latest output"),
  ];
}

export function planRegisterMap(plan: AsnPlan): RegisterMap {
  const inputs = (stride: number): Dimension => ({ name: "input", count: plan.inputs, stride });
  const elements = (stride: number): Dimension => ({
    name: "element",
    count: plan.elements,
    stride,
  });
  const widest = Math.max(plan.weightWidth, plan.traceWidth);
  const inputStride = WORD_BYTES * Math.ceil(widest / WORD_BITS);
  const elementStride = inputStride << indexWidth(plan.inputs);

  const arrays: RegisterArray[] = [];
  let end = FIRST_ARRAY_ADDRESS;
  const place = (
    name: string,
    width: number,
    summary: string,
    dimensions: [Dimension, ...Dimension[]],
  ): void => {
    const spanBits = Math.log2(dimensions[0].stride) + indexWidth(dimensions[0].count);
    const span = 2 ** spanBits;
    const address = Math.ceil(end / span) * span;
    arrays.push({ ...register(name, address, width, summary), dimensions, spanBits });
    end = address + span;
  };
  place("LAST_X", plan.xWidth, "The latest inputs", [inputs(WORD_BYTES)]);
  if (plan.hasGenerator) {
    place("NOISE_STATE", WORD_BITS, "Each noise generator; 0 stops it", [elements(WORD_BYTES)]);
  }
  const grid: [Dimension, Dimension] = [elements(elementStride), inputs(inputStride)];
  place("WEIGHT", plan.weightWidth, "The weights, signed", grid);
  place("TRACE", plan.traceWidth, "The traces", grid);
  const singles = singleRegisters(plan);
  return { singles, arrays, addressWidth: indexWidth(end), inputStride, elementStride };
}

export interface RegisterWord {
  readonly label: string;
  readonly address: number;
  /** The register's bits that it holds. */
  readonly low: number;
  readonly width: number;
}

export function wordsOf({ name, address, width, words }: Register): RegisterWord[] {
  return indices(words).map((word) => ({
    label: words > 1 ? `${name}_${word}` : name,
    address: address + word * WORD_BYTES,
    low: word * WORD_BITS,
    width: Math.min(WORD_BITS, width - word * WORD_BITS),
  }));
}

export const hex = (value: number): string => `0x${value.toString(16).padStart(3, "0")}`;

/** As arithmetic on the indices: "0x280 + 64 * element + 4 * input". */
export function addressFormula(
  { address, dimensions }: Register,
  spell = (index: string): string => index,
): string {
  const terms = dimensions.map(({ name, stride }) => `${stride} * ${spell(name)}`);
  return [hex(address), ...terms].join(" + ");
}
