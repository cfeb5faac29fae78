import { planPopcount } from "../arithmetic/popcount.js";
import { defineBlock } from "../core/block.js";
import { refuse } from "../core/errors.js";
import {
  CLOCK,
  input,
  inputBit,
  type Module,
  output,
  outputBit,
  type Port,
  RESET,
  registered,
} from "../core/module.js";
import { integer } from "../core/parameters.js";
import { ones, widthOf } from "../math/bits.js";
import { schedule } from "../parts/datapath/schedule.js";

const MOST_VALUE_BITS = 1 << 20;

const FLAGS = [
  { name: "some", operator: "|", summary: "the OR of x" },
  { name: "all", operator: "&", summary: "the AND of x" },
  { name: "parity", operator: "^", summary: "the XOR of x" },
] as const;

export interface ConcentratorShape {
  readonly inputs: number;
  readonly fanIn: number;
  /** 0 leaves out the sum of values. */
  readonly valueWidth: number;
  /** Leaves out `all` and `parity`. */
  readonly someOnly?: boolean;
}

export interface Concentrator extends Module {
  readonly nodes: number;
  readonly flagLatency: number;
  readonly countLatency: number;
  readonly countWidth: number;
}

/** The tree: nodes at level 0, and above them levels of bit-serial adders. */
class Cascade {
  readonly flags: readonly (typeof FLAGS)[number][];
  readonly levels: number;

  constructor(private readonly shape: ConcentratorShape) {
    this.flags = shape.someOnly ? FLAGS.slice(0, 1) : FLAGS;
    this.levels = 0;
    while (this.span(this.levels) < shape.inputs) this.levels++;
  }

  /** The inputs under a full module of this level. */
  span(level: number): number {
    return this.shape.fanIn ** (level + 1);
  }

  nodes(inputs: number): number {
    return Math.ceil(inputs / this.shape.fanIn);
  }

  /** The bits of the largest count or sum over so many inputs. */
  totalWidth(inputs: number): number {
    const largestSum = BigInt(this.nodes(inputs)) * ones(this.shape.valueWidth);
    return Math.max(widthOf(inputs), widthOf(largestSum));
  }

  dataPorts(inputs: number): Port[] {
    const { valueWidth } = this.shape;
    const values = [
      inputBit("use_values", "with start: sums the values instead"),
      input("values", this.nodes(inputs) * valueWidth, `${valueWidth} bits from each node`),
    ];
    return [input("x", inputs, "the responders"), ...(valueWidth > 0 ? values : [])];
  }

  module(level: number, inputs: number): Module {
    return level === 0 ? this.node(inputs) : this.adder(level, inputs);
  }

  private node(inputs: number): Module {
    const isRoot = this.levels === 0;
    const width = this.totalWidth(inputs);
    return {
      role: `node${inputs}`,
      summary: `counts ${inputs} responders at start${isRoot ? "" : ", and shifts the count out, low bit first"}.`,
      ports: [
        CLOCK,
        inputBit("start"),
        ...this.dataPorts(inputs),
        ...this.flags.map(({ name }) => ({ ...outputBit(name), register: isRoot })),
        isRoot ? output("count", width) : outputBit("serial"),
      ],
      template: "simd/concentrator-node",
      view: {
        isRoot,
        width,
        flags: this.flags,
        valueWidth: this.shape.valueWidth,
        countWidth: widthOf(inputs),
        counter: schedule(planPopcount(inputs), 0),
      },
    };
  }

  private adder(level: number, inputs: number): Module {
    const { valueWidth } = this.shape;
    const isRoot = level === this.levels;
    const span = this.span(level - 1);
    const [full, left] = [Math.floor(inputs / span), inputs % span];
    const children = full + Number(left > 0);
    const branch = (size: number): object => ({
      child: this.module(level - 1, size),
      size,
      valueBits: this.nodes(size) * valueWidth,
    });
    const sumWidth = widthOf(2 * children - 1);
    const lowWidth = this.totalWidth(span) - 1;
    const width = this.totalWidth(inputs);
    return {
      role: `level${level}_of${inputs}`,
      summary: `adds the bit-serial counts of ${children} branch${children > 1 ? "es" : ""}, and merges their flags.`,
      ports: [
        CLOCK,
        inputBit("start"),
        ...(isRoot ? [inputBit("busy", "the count holds while this is low")] : []),
        ...this.dataPorts(inputs),
        ...this.flags.map(({ name }) => registered(outputBit(name))),
        isRoot ? output("count", width) : outputBit("serial"),
      ],
      template: "simd/concentrator-adder",
      view: {
        isRoot,
        flags: this.flags,
        children,
        full: full > 0 && { ...branch(span), count: full },
        rest: left > 0 && {
          ...branch(left),
          index: full,
          low: full * span,
          valueLow: this.nodes(full * span) * valueWidth,
        },
        counter: schedule(planPopcount(children), 0),
        columnWidth: widthOf(children),
        sumWidth,
        lowWidth,
        highWidth: width - lowWidth,
      },
    };
  }
}

export function concentrator(shape: ConcentratorShape): Concentrator {
  const { inputs } = shape;
  const cascade = new Cascade(shape);
  const { levels } = cascade;
  const flagLatency = Math.max(1, levels);
  const countLatency = levels === 0 ? 1 : levels + cascade.totalWidth(cascade.span(levels - 1));
  const countWidth = cascade.totalWidth(inputs);
  return {
    role: "concentrator",
    summary:
      `some/none and the count of ${inputs} responders.\n` +
      `The flags follow x in every cycle, with latency ${flagLatency}. ` +
      `The count follows start with latency ${countLatency}.`,
    ports: [
      CLOCK,
      RESET,
      inputBit("start", "begins a count of x; ignored unless ready"),
      outputBit("ready", "no count is under way"),
      ...cascade.dataPorts(inputs),
      ...cascade.flags.map(({ name, summary }) => outputBit(name, summary)),
      registered(outputBit("count_valid", "high for one cycle, as count is complete")),
      output("count", countWidth, "holds until the next start"),
    ],
    template: "simd/concentrator",
    view: {
      tree: cascade.module(levels, inputs),
      steps: countLatency - 1,
      timerWidth: widthOf(countLatency - 1),
    },
    nodes: cascade.nodes(inputs),
    flagLatency,
    countLatency,
    countWidth,
  };
}

export const feedbackConcentrator = defineBlock({
  name: "feedback-concentrator",
  summary: "Some/none, AND, XOR, count and sum over many processors, on bit-serial links",
  kind: "pins",
  parameters: {
    inputs: integer({ summary: "Responders", default: 4096, min: 1, max: 1 << 20 }),
    fanIn: integer({
      summary: "Responders to a node, and branches to an adder",
      default: 64,
      min: 2,
      max: 1024,
    }),
    valueWidth: integer({
      summary: "Bits of the value that each node can add to a sum; 0 leaves the sum out",
      default: 8,
      min: 0,
      max: 64,
    }),
  },
  build(params) {
    const top = concentrator(params);
    const { nodes, flagLatency, countLatency } = top;
    if (nodes * params.valueWidth > MOST_VALUE_BITS) {
      refuse(
        "value-width",
        `value-width = ${params.valueWidth} on ${nodes} nodes needs a port of more than ${MOST_VALUE_BITS} bits.`,
        `Use --value-width ${Math.floor(MOST_VALUE_BITS / nodes)}.`,
      );
    }
    return {
      top,
      facts: { nodes, flagLatency, countLatency },
      notes: [
        `\`some\`, \`all\` and \`parity\` at edge t + ${flagLatency} describe \`x\` at edge t, in every cycle.`,
        `With \`start\` and \`ready\` high at edge t, \`count_valid\` and \`ready\` are high at edge t + ${countLatency}. The inputs are needed only at edge t.`,
      ],
    };
  },
});
