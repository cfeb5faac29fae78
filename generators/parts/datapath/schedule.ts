import { at, indices } from "../../core/lists.js";
import {
  CLOCK,
  input,
  inputBit,
  type Module,
  output,
  outputBit,
  type Port,
  RESET,
  type TimedModule,
} from "../../core/module.js";
import { integer, optional } from "../../core/parameters.js";
import { literal } from "../../core/verilog.js";
import { delayLine, validLine } from "../delay.js";
import { placeCuts } from "./cuts.js";
import { Datapath, type Node, signalsOf } from "./datapath.js";
import { Nets } from "./nets.js";
import type { Signal } from "./value.js";

/** The one knob that trades latency for clock rate, on every arithmetic block. */
export const latencyParameter = optional(
  integer({
    summary: "Register stages, spread evenly over the logic; 0 is combinational",
    default: 1,
    min: 0,
    max: 256,
  }),
  "a stage for each adder or multiplier",
);

/** The datapath as a module with `clk` (unless its latency is 0) and its own ports. */
export function schedule(path: Datapath, latency = path.levels): TimedModule {
  return layOut(path, placeCuts(path, latency), latency);
}

/** The datapath as a block's top module, with `in_valid` and `out_valid`. */
export function schedulePipeline(path: Datapath, latency = path.levels): TimedModule {
  const core = schedule(path, latency);
  const ports = (direction: Port["direction"]): Port[] =>
    core.ports.filter((port) => port.direction === direction && port !== CLOCK);
  return {
    ...core,
    summary: `${path.summary}\nOne operation a cycle; latency ${latency}.`,
    ports: [
      CLOCK,
      RESET,
      inputBit("in_valid"),
      ...ports("input"),
      outputBit("out_valid"),
      ...ports("output"),
    ],
    view: { ...core.view, valid: validLine(latency) },
  };
}

const laidOut = new WeakMap<Datapath, Map<string, TimedModule>>();

/** `cuts` are the levels that end in a register. Stages beyond them only delay the outputs. */
function layOut(path: Datapath, cuts: readonly number[], latency: number): TimedModule {
  const known = laidOut.get(path) ?? new Map<string, TimedModule>();
  const key = `${cuts} ${latency}`;
  const module = known.get(key) ?? new Layout(path, cuts, latency).module();
  laidOut.set(path, known.set(key, module));
  return module;
}

interface Placed {
  readonly node: Node;
  /** The first level that it occupies. */
  readonly level: number;
  readonly stage: number;
  readonly isRegistered: boolean;
}

class Layout {
  private readonly nets = new Nets();
  private readonly placed: Placed[];
  private lastComment = "";

  constructor(
    private readonly path: Datapath,
    private readonly cuts: readonly number[],
    private readonly latency: number,
  ) {
    this.placed = this.place();
    for (const { signal } of path.inputs) this.nets.define(signal, signal.name, 0);
    for (const { node, level, stage, isRegistered } of this.placed) {
      const isPipelined = node.kind === "instance" && node.child instanceof Datapath;
      const ready = isPipelined ? this.stageOf(level + node.depth) : stage + Number(isRegistered);
      for (const signal of node.outputs)
        this.nets.define(signal, nameOf(signal, isRegistered), ready);
      for (const value of node.inputs) this.nets.use(value, stage);
    }
    for (const { value } of path.outputs) this.nets.use(value, latency);
  }

  module(): TimedModule {
    const { path, latency, nets } = this;
    const delays = nets.connect();
    const stages = indices(latency + 1).map((stage) => {
      const arriving = delays.filter((delay) => delay.stage === stage);
      return {
        number: stage + 1,
        isLast: stage === latency,
        registers: arriving.filter((delay) => delay.depth === 1),
        lines: arriving
          .filter((delay) => delay.depth > 1)
          .map((delay) => ({ ...delay, line: delayLine(delay.width, delay.depth) })),
        groups: this.groups(stage),
      };
    });
    return {
      role: path.role,
      summary: `${path.summary}\n${latency > 0 ? `Latency ${latency}` : "Combinational"}.`,
      ports: [
        ...(latency > 0 ? [CLOCK] : []),
        ...path.inputs.map(({ name, signal, summary }) =>
          signal.scalar ? inputBit(name, summary) : input(name, signal.width, summary),
        ),
        ...path.outputs.map(({ name, value, summary }) => output(name, value.width, summary)),
      ],
      template: "parts/datapath",
      view: {
        stages: stages.filter(
          (stage) => stage.groups.length + stage.registers.length + stage.lines.length > 0,
        ),
        outputs: path.outputs.map(({ name, value }) => ({ name, code: nets.text(value, latency) })),
        constants: [...nets.constants.values()],
        hasDelays: delays.length > 0,
        unused: nets.unused(),
        valid: false,
      },
      latency,
    };
  }

  private stageOf(level: number): number {
    return this.cuts.filter((cut) => cut < level).length;
  }

  /** From the outputs back, since a late node follows its consumers. */
  private place(): Placed[] {
    const firstUse = new Map<Signal, number>();
    const placed = this.path.liveNodes.reverse().map((node) => {
      const earliest = at(node.outputs, 0).level - node.depth + 1;
      const needed = Math.min(
        ...node.outputs.map((signal) => firstUse.get(signal) ?? this.path.levels + 1),
      );
      const level = node.isLate ? needed - node.depth : earliest;
      for (const signal of node.inputs.flatMap(signalsOf))
        firstUse.set(signal, Math.min(level, firstUse.get(signal) ?? level));
      const isRegistered =
        node.kind === "expression" && node.depth > 0 && this.cuts.includes(level);
      return { node, level, stage: this.stageOf(level), isRegistered };
    });
    return placed.reverse().sort((a, b) => a.level - b.level);
  }

  /** A stage's nodes in order, neighbours with one comment together. */
  private groups(stage: number): object[] {
    const groups: { comment: string; isRepeat: boolean; items: object[]; registers: object[] }[] =
      [];
    for (const placed of this.placed.filter((candidate) => candidate.stage === stage)) {
      const { comment } = placed.node;
      if (groups.at(-1)?.comment !== comment)
        groups.push({ comment, isRepeat: comment === this.lastComment, items: [], registers: [] });
      this.lastComment = comment;
      at(groups, -1)[placed.isRegistered ? "registers" : "items"].push(this.describe(placed));
    }
    return groups;
  }

  private describe({ node, level, stage, isRegistered }: Placed): object {
    const signal = at(node.outputs, 0);
    const common = { kind: node.kind, name: nameOf(signal, isRegistered), width: signal.width };
    if (node.kind === "expression") {
      return {
        ...common,
        code: node.expression
          .map((part) => (typeof part === "string" ? part : this.nets.text(part, stage)))
          .join(""),
      };
    }
    const inputs = node.inputs.map((value) => this.nets.text(value, stage));
    if (node.kind === "table") {
      const indexWidth = at(node.inputs, 0).width;
      const rows = [...node.entries].map(([key, entry]) => ({
        key: signedLiteral(indexWidth, key),
        entry: signedLiteral(signal.width, entry),
      }));
      return {
        ...common,
        index: at(inputs, 0),
        indexWidth,
        rows,
        isFull: rows.length === 2 ** indexWidth,
      };
    }
    const cuts = this.cuts
      .filter((cut) => cut >= level && cut < level + node.depth)
      .map((cut) => cut - level + 1);
    const child: Module =
      node.child instanceof Datapath ? layOut(node.child, cuts, cuts.length) : node.child;
    const signals = [...inputs, ...node.outputs.map((result) => result.name)];
    return {
      ...common,
      child,
      label: node.label,
      results: node.outputs,
      connections: node.ports.map((port, index) => ({ port, signal: signals[index] })),
    };
  }
}

function nameOf(signal: Signal, isRegistered: boolean): string {
  return isRegistered ? `${signal.name}_q` : signal.name;
}

function signedLiteral(width: number, value: bigint): string {
  return value < 0n ? `-${literal(width, -value)}` : literal(width, value);
}
