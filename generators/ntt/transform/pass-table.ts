import { at } from "../../core/lists.js";
import { CLOCK, input, output, registered, type TimedModule } from "../../core/module.js";
import { literal } from "../../core/verilog.js";
import { ceilLog2, indexWidth } from "../../math/bits.js";
import { type RomWord, rom } from "../../parts/memory.js";

type Block = readonly RomWord[];

export interface PassTable extends TimedModule {
  readonly romBits: number;
}

/** Up to here a ROM is a LUT a bit, however full. */
const LUT_ROM_WORDS = 64;

/**
 * Lays blocks out longest first, so that each is aligned to its length, a power of two. A block
 * that another begins with shares its words.
 */
export function packBlocks(blocks: readonly Block[]): { words: RomWord[]; offsets: number[] } {
  let words: RomWord[] = [];
  const starts: number[] = [];
  const offsets = new Map<Block, number>();
  for (const block of blocks.toSorted((a, b) => b.length - a.length)) {
    const shared = starts.find((start) =>
      block.every((word, i) => word.every((field, k) => field === words[start + i]?.[k])),
    );
    offsets.set(block, shared ?? words.length);
    if (shared !== undefined) continue;
    starts.push(words.length);
    words = words.concat(block);
  }
  return { words, offsets: blocks.map((block) => offsets.get(block) ?? 0) };
}

/** A ROM with a block of words for each pass, read by the low bits of `index`. Empty is unused. */
export function passTable(spec: {
  role: string;
  summary: string;
  /** The fields of a word, and the width of each. */
  columns: number;
  width: number;
  blocks: readonly Block[];
}): PassTable {
  const { role, summary, blocks } = spec;
  const width = spec.columns * spec.width;
  const { words, offsets } = packBlocks(blocks);
  const indexBits = ceilLog2(Math.max(...blocks.map((block) => block.length)));
  const addressWidth = indexWidth(words.length);
  const passWidth = indexWidth(blocks.length);
  // A few words past a power of two would double a block RAM, so they get a ROM of their own.
  const half = 2 ** (addressWidth - 1);
  const spills = half > LUT_ROM_WORDS && words.length - half <= LUT_ROM_WORDS;
  const parts = spills ? [words.slice(0, half), words.slice(half)] : [words];
  return {
    role,
    summary: `${summary}\nLatency 3.`,
    ports: [
      CLOCK,
      input("pass", passWidth),
      ...(indexBits > 0 ? [input("index", indexBits)] : []),
      registered(output("data", width)),
    ],
    template: "ntt/transform/pass-table",
    view: {
      width,
      addressWidth,
      rows: blocks.flatMap(({ length }, pass) => {
        const bits = ceilLog2(length);
        const block =
          bits < addressWidth && literal(addressWidth - bits, at(offsets, pass) >> bits);
        return length > 0 ? [{ pass: literal(passWidth, pass), block, bits }] : [];
      }),
      spills,
      roms: parts.map((part, index) => ({
        name: index === 0 ? "main" : "spill",
        addressWidth: indexWidth(part.length),
        module: rom(`${role}_${index === 0 ? "rom" : "spill"}`, summary, spec.width, part),
      })),
    },
    latency: 3,
    romBits: width * words.length,
  };
}
