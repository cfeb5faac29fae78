import type { Module, Port } from "../../core/module.js";
import {
  type Bounds,
  boundsWidth,
  type Expression,
  levelOf,
  resize,
  type Signal,
  spanning,
  type Value,
  wholeSignal,
} from "./value.js";

export interface Cost {
  readonly luts?: number;
  readonly dsps?: number;
}

interface NodeBase {
  /** The signals that it drives. */
  readonly outputs: readonly Signal[];
  readonly inputs: readonly Value[];
  /** Why the step is right. Nodes of one level that share a comment stand together. */
  readonly comment: string;
  readonly cost: Cost;
  /** The layers of logic that it takes: 0 for one that shares its consumer's LUTs. */
  readonly depth: number;
  /** Placed as late as its consumers allow, so that its narrow inputs wait and not its result. */
  readonly isLate: boolean;
}

export type Node = NodeBase &
  (
    | { readonly kind: "expression"; readonly expression: Expression }
    | { readonly kind: "table"; readonly entries: ReadonlyMap<bigint, bigint> }
    | {
        readonly kind: "instance";
        readonly child: Module | Datapath;
        readonly label: string;
        readonly ports: readonly string[];
      }
  );

export interface StepOptions extends Cost {
  readonly comment: string;
  readonly late?: boolean;
}

export interface DatapathPort {
  readonly name: string;
  readonly value: Value;
  readonly summary?: string;
}

/**
 * Feed-forward arithmetic, as a graph of steps that are each about one carry chain deep. It holds
 * no registers: `schedule` places them for any latency, and balances every path.
 */
export class Datapath {
  readonly inputs: (DatapathPort & { readonly signal: Signal })[] = [];
  readonly outputs: DatapathPort[] = [];
  readonly nodes: Node[] = [];
  private readonly names = new Map<string, number>();

  constructor(
    readonly role: string,
    readonly summary: string,
  ) {}

  input(
    name: string,
    bounds: Bounds,
    options: { summary?: string; scalar?: boolean; width?: number } = {},
  ): Value {
    const signal = {
      ...this.signal(name, options.width ?? boundsWidth(bounds), 0),
      scalar: options.scalar,
    };
    const value = wholeSignal(signal, bounds);
    this.inputs.push({ name, signal, value, summary: options.summary });
    return value;
  }

  /** The name must differ from every step's. */
  output(name: string, value: Value, summary?: string): void {
    if (this.names.has(name)) throw new Error(`${this.role} has both a step and an output ${name}`);
    this.outputs.push({ name, value, summary });
  }

  /** One layer of logic, whose expression is exactly as wide as `bounds` need. */
  step(name: string, bounds: Bounds, expression: Expression, options: StepOptions): Value {
    return this.addExpression(name, bounds, expression, options, 1);
  }

  /** Logic slight enough to share the LUTs of the step that uses it, such as a gate or a mux. */
  glue(name: string, bounds: Bounds, expression: Expression, options: StepOptions): Value {
    return this.addExpression(name, bounds, expression, { ...options, late: true }, 0);
  }

  /** A look-up of a few bits, as glue. `entry` is asked for each value that `index` may have. */
  table(name: string, index: Value, entry: (index: bigint) => bigint, options: StepOptions): Value {
    const entries = new Map<bigint, bigint>();
    for (let key = index.min; key <= index.max; key++) entries.set(key, entry(key));
    const bounds = spanning([...entries.values()]);
    const signal = this.signal(name, boundsWidth(bounds), levelOf(index));
    this.nodes.push({
      kind: "table",
      entries,
      outputs: [signal],
      inputs: [index],
      comment: options.comment,
      cost: options,
      depth: 0,
      isLate: true,
    });
    return wholeSignal(signal, bounds);
  }

  /** Another datapath as a module of its own. Its outputs come back in order, named `prefix_port`. */
  call(child: Datapath, prefix: string, inputs: readonly Value[], comment: string): Value[] {
    const fitted = inputs.map((value, index) =>
      resize(value, child.inputs[index]?.value.width ?? 0),
    );
    const outputs = child.outputs.map(({ name, value }) => ({
      name,
      width: value.width,
      bounds: value,
    }));
    const ports = child.inputs.map((port) => port.name);
    return this.addInstance(child, prefix, { ports, values: fitted }, outputs, child.levels, {
      ...child.cost,
      comment,
    });
  }

  /** A combinational module as one layer of logic. Its outputs are unsigned. */
  instance(child: Module, prefix: string, inputs: readonly Value[], options: StepOptions): Value[] {
    const ports = (direction: Port["direction"]): Port[] =>
      child.ports.filter((port) => port.direction === direction);
    const outputs = ports("output").map(({ name, width }) => ({
      name,
      width,
      bounds: { min: 0n, max: (1n << BigInt(width)) - 1n },
    }));
    return this.addInstance(
      child,
      prefix,
      { ports: ports("input").map((port) => port.name), values: inputs },
      outputs,
      1,
      options,
    );
  }

  /** The layers of logic on the longest path: the latency when each has a register. */
  get levels(): number {
    return Math.max(0, ...this.outputs.map((port) => levelOf(port.value)));
  }

  /** The nodes that some output depends on, each after its inputs. */
  get liveNodes(): Node[] {
    const needed = new Set(this.outputs.flatMap((port) => signalsOf(port.value)));
    const live: Node[] = [];
    for (const node of this.nodes.toReversed()) {
      if (!node.outputs.some((signal) => needed.has(signal))) continue;
      live.push(node);
      for (const signal of node.inputs.flatMap(signalsOf)) needed.add(signal);
    }
    return live.reverse();
  }

  /** An estimate, good enough to choose between plans. */
  get cost(): Required<Cost> {
    const nodes = this.liveNodes;
    const sum = (kind: keyof Cost): number =>
      nodes.reduce((count, node) => count + (node.cost[kind] ?? 0), 0);
    return { luts: sum("luts"), dsps: sum("dsps") };
  }

  private addExpression(
    name: string,
    bounds: Bounds,
    expression: Expression,
    options: StepOptions,
    depth: number,
  ): Value {
    const inputs = expression.filter((part) => typeof part !== "string");
    const signal = this.signal(
      name,
      boundsWidth(bounds),
      Math.max(0, ...inputs.map(levelOf)) + depth,
    );
    this.nodes.push({
      kind: "expression",
      expression,
      outputs: [signal],
      inputs,
      comment: options.comment,
      cost: options,
      depth,
      isLate: options.late ?? false,
    });
    return wholeSignal(signal, bounds);
  }

  private addInstance(
    child: Module | Datapath,
    prefix: string,
    inputs: { ports: readonly string[]; values: readonly Value[] },
    results: readonly { name: string; width: number; bounds: Bounds }[],
    depth: number,
    options: StepOptions,
  ): Value[] {
    const level = Math.max(0, ...inputs.values.map(levelOf)) + depth;
    const made = results.map(({ name, width, bounds }) => ({
      bounds,
      signal: this.signal(results.length > 1 ? `${prefix}_${name}` : prefix, width, level),
    }));
    this.nodes.push({
      kind: "instance",
      child,
      label: this.uniqueName(`u_${prefix}`),
      ports: [...inputs.ports, ...results.map((result) => result.name)],
      outputs: made.map(({ signal }) => signal),
      inputs: inputs.values,
      comment: options.comment,
      cost: options,
      depth,
      isLate: false,
    });
    return made.map(({ signal, bounds }) => wholeSignal(signal, bounds));
  }

  private signal(name: string, width: number, level: number): Signal {
    return { name: this.uniqueName(name), width, level };
  }

  private uniqueName(stem: string): string {
    const uses = (this.names.get(stem) ?? 0) + 1;
    this.names.set(stem, uses);
    return uses === 1 ? stem : this.uniqueName(`${stem}_v${uses}`);
  }
}

export function signalsOf(value: Value): Signal[] {
  return value.pieces.flatMap((piece) => ("signal" in piece ? [piece.signal] : []));
}
