import { defineBlock } from "../core/block.js";
import { refuse } from "../core/errors.js";
import { choice, integer, optional, toggle } from "../core/parameters.js";
import { outputStationary } from "./output-stationary.js";
import { weightStationary } from "./weight-stationary.js";

export const systolicMatmul = defineBlock({
  name: "systolic-matmul",
  summary: "Systolic matrix multiplier, output-stationary or weight-stationary",
  kind: "engine",
  parameters: {
    rows: integer({ summary: "Rows of cells", default: 8, min: 1, max: 512 }),
    cols: integer({ summary: "Columns of cells", default: 8, min: 1, max: 512 }),
    width: integer({ summary: "Bits of an operand", default: 8, min: 1, max: 128 }),
    signed: toggle("Operands and sums are in two's complement"),
    dataflow: choice("What stays in a cell: an element of y, or one of b", ["output", "weight"]),
    depth: integer({
      summary: "Products that one sum holds; a longer sum comes out in flagged parts",
      default: 65536,
      min: 1,
      max: 2 ** 32,
    }),
    batch: optional(
      integer({
        summary: "Rows of y kept between passes, under --dataflow weight",
        default: 32,
        min: 1,
        max: 65536,
      }),
      "32, or twice the rows if that is more",
    ),
  },
  build({ dataflow, batch, ...shape }) {
    if (dataflow === "output" && batch !== undefined) {
      refuse(
        "batch",
        `batch = ${batch} has no meaning in an output-stationary array, whose sums stay in the cells.`,
        "Use --dataflow weight, or leave --batch out.",
      );
    }
    const { top, facts, notes } =
      dataflow === "output"
        ? outputStationary(shape)
        : weightStationary(shape, batch ?? Math.max(32, 2 * shape.rows));
    return { top, facts: { cells: shape.rows * shape.cols, ...facts }, notes };
  },
});
