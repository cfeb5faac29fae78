import {
  CLOCK,
  input,
  inputBit,
  type Module,
  output,
  outputBit,
  registered,
} from "../core/module.js";
import { indexWidth, widthOf } from "../math/bits.js";
import {
  type ArrayShape,
  type Dataflow,
  describeArray,
  matmulPorts,
  matmulView,
  sumWidthOf,
} from "./matmul-shape.js";
import { reverseSkew, skew } from "./skew.js";

function cell({ width, signed, depth }: ArrayShape): Module {
  const sumWidth = sumWidthOf(width, depth);
  return {
    role: "cell",
    summary: "sums a * b over a tile, then drains the sum while it starts on the next tile.",
    ports: [
      CLOCK,
      input("a_in", width, "from the west"),
      inputBit("done_in", "from the west, two edges behind a tile's last operands"),
      inputBit("hold_in", "from the west: the drain stands still"),
      input("b_in", width, "from the south"),
      input("drain_in", sumWidth, "from the south"),
      registered(output("a_out", width)),
      registered(outputBit("done_out")),
      registered(outputBit("hold_out")),
      registered(output("b_out", width)),
      registered(output("drain_out", sumWidth)),
    ],
    template: "systolic/output-cell",
    view: { width, signed, sumWidth, productWidth: 2 * width },
  };
}

/** Each cell owns one element of the result, and both operands move. */
export function outputStationary(shape: ArrayShape): Dataflow {
  const { rows, cols, width, depth } = shape;
  const sumWidth = sumWidthOf(width, depth);
  const delay = rows + cols + 2;
  const latency = delay + 3;
  const beat = {
    data: `column k of a (${rows} operands), and above it row k of b (${cols})`,
    last: "the tile's last k",
  };
  return {
    top: {
      role: "matmul",
      summary: `${describeArray(shape, "output-stationary")}
A beat a cycle. The ${rows} rows of a tile start to leave ${latency} edges after its last beat.`,
      ports: matmulPorts(shape, beat, "the tile's last row"),
      template: "systolic/output-stationary",
      view: {
        ...matmulView(shape, { columnWidth: sumWidth, delay, inFlight: rows + delay + 1 }),
        cell: cell(shape),
        skewA: reverseSkew(rows, width),
        skewB: skew(cols, width),
        rowCountWidth: widthOf(rows),
        termWidth: indexWidth(depth),
      },
    },
    facts: { sumWidth, depth, latency },
    notes: [
      `A tile is ${rows} rows of a by ${cols} columns of b, padded with zeros. Send a beat for each k, with \`s_axis_tlast\` on the last. The tile's ${rows} rows come back in order. Tiles of at least ${rows} beats follow each other with no gap.`,
      `After ${depth} beats without \`s_axis_tlast\`, the sums so far come back with \`m_axis_tuser\` high, and the cells start again from zero. Add those rows to the ones that follow.`,
    ],
  };
}
