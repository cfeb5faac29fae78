import { defineBlock } from "../../core/block.js";
import { TILE } from "./isa.js";
import { planArray } from "./modules.js";
import { arrayParameters } from "./parameters.js";

export const caapp = defineBlock({
  name: "caapp",
  summary: "Bit-serial associative SIMD array, with the Coterie network",
  // Not an engine: its input is a program of any length, and results come out while that runs.
  kind: "pins",
  parameters: arrayParameters,
  build(params) {
    const { top, flagLatency, countLatency } = planArray(params);
    const { rows, cols, depth } = params;
    return {
      top,
      facts: { cells: rows * cols, memoryBits: rows * cols * depth, flagLatency, countLatency },
      notes: [
        `After reset the array clears itself for ${depth} cycles: A becomes 1, and all else 0.`,
        `\`s_axis\` carries 32-bit instructions, one a cycle. A \`load\` is followed by its ${rows * cols} pixels, row by row. \`s_axis_tuser\` holds the comparand in bit 0, and above it the ICAP bit of each ${TILE} × ${TILE} tile, row by row.`,
        "`m_axis` carries results in program order. `m_axis_tuser` is 0 for a pixel, 1 for `some`, 2 for `count`, 3 for `sync`, and 4 for a word that was refused and did nothing.",
        "The sequencer waits by itself for some/none, for a count and for the Coterie network, so a program needs no idle instructions.",
      ],
    };
  },
});
