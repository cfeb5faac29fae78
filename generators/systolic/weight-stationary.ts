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
import { delayLine } from "../parts/delay.js";
import { registerFile } from "../parts/memory.js";
import {
  type ArrayShape,
  type Dataflow,
  describeArray,
  matmulPorts,
  matmulView,
  sumWidthOf,
} from "./matmul-shape.js";
import { skew } from "./skew.js";

function cell({ rows, width, signed }: ArrayShape): Module {
  const columnWidth = sumWidthOf(width, rows);
  return {
    role: "cell",
    summary: "adds a * weight to its column's sum, while the next weight loads behind it.",
    ports: [
      CLOCK,
      input("a_in", width, "from the west"),
      inputBit("load_in", "from the west: b_in is this row's next weight"),
      inputBit("swap_in", "from the west: a_in is the last for the present weight"),
      input("b_in", width, "from the north"),
      input("sum_in", columnWidth, "from the north, two edges behind a_in"),
      registered(output("a_out", width)),
      registered(outputBit("load_out")),
      registered(outputBit("swap_out")),
      registered(output("b_out", width)),
      registered(output("sum_out", columnWidth)),
    ],
    template: "systolic/weight-cell",
    view: { width, signed, columnWidth, productWidth: 2 * width },
  };
}

/** Holds `batch` rows of the result from one pass to the next. */
function accumulator({ rows, cols, width, signed, depth }: ArrayShape, batch: number): Module {
  const [columnWidth, sumWidth] = [sumWidthOf(width, rows), sumWidthOf(width, depth)];
  return {
    role: "accumulator",
    summary: `adds the columns' sums to one of ${batch} kept rows. The total follows an edge later.`,
    ports: [
      CLOCK,
      input("slot", indexWidth(batch), "which kept row"),
      inputBit("resume", "add to that row, not to zero"),
      inputBit("keep", "write the total to that row"),
      input("sums", cols * columnWidth),
      registered(output("total", cols * sumWidth)),
    ],
    template: "systolic/accumulator",
    view: {
      cols,
      signed,
      columnWidth,
      sumWidth,
      store: registerFile({ depth: batch, width: cols * sumWidth }),
    },
  };
}

/** Each cell holds one element of b; a moves east, and the sums south. */
export function weightStationary(asked: ArrayShape, batch: number): Dataflow {
  const { rows, cols, width } = asked;
  const passes = Math.ceil(asked.depth / rows);
  const depth = passes * rows;
  const shape = { ...asked, depth };
  const columnWidth = sumWidthOf(width, rows);
  const toSums = rows + cols + 2;
  const delay = toSums + (passes > 1 ? 1 : 0);
  const latency = delay + 1;
  const beat = {
    data: `a row of a (${rows} operands), and above it a row of the next weights (${cols})`,
    last: "ends a pass: the loaded weights take over",
    user: {
      bits: 3,
      summary: "bit 0: has a row of a; 1: has weights; 2: another pass adds to this one",
    },
  };
  const slotWidth = indexWidth(batch);
  const keeping = passes > 1 && {
    batch,
    lastPass: passes - 1,
    passWidth: indexWidth(passes),
    slotWidth,
    slotCountWidth: widthOf(batch),
    orderLine: delayLine(slotWidth + 2, toSums),
    accumulator: accumulator(shape, batch),
  };
  return {
    top: {
      role: "matmul",
      summary: `${describeArray(shape, "weight-stationary")}
A beat a cycle. A row of y leaves ${latency} edges after the last row of a that adds to it.`,
      ports: matmulPorts(shape, beat, "the row came in with s_axis_tlast"),
      template: "systolic/weight-stationary",
      view: {
        ...matmulView(shape, { columnWidth, delay, inFlight: delay }),
        columnWidth,
        keeping,
        cell: cell(shape),
        skewA: skew(rows, width),
        skewFlags: skew(rows, 1),
        skewB: skew(cols, width),
      },
    },
    facts: { sumWidth: sumWidthOf(width, depth), depth, batch, latency },
    notes: [
      `A pass is the beats up to \`s_axis_tlast\`. It multiplies rows of a by the ${rows} × ${cols} weights in the cells, and meanwhile loads the next pass's weights, row 0 first. A pass that loads none keeps them. The first pass after reset only loads.`,
      `With bit 2 of \`s_axis_tuser\` high on every beat of a pass, its rows are kept, and the next pass, which must have as many, adds to them. Rows that cannot be kept (past the first ${batch} of a pass, or holding ${depth} products) come back with \`m_axis_tuser\` high. Add those to the ones that follow.`,
    ],
  };
}
