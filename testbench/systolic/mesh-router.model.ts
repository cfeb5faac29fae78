import { BusChannel, type Channel, EMPTY, QueueChannel, Torus } from "./mesh-channels.model.js";

export type MeshVariant =
  "basic" | "fifo" | "row-bus" | "reconfigurable-bus" | "four-channel" | "cut-through";

/** Node i sends to node `to[i]`, or sends nothing. Node (x, y) has the number x * size + y. */
export type MeshPattern = readonly (number | null)[];

export interface MeshOptions {
  readonly variant?: MeshVariant;
  /** Places in each queue of the `fifo` variant; by default there is no bound. */
  readonly queue?: number;
  /** Two packets for one node become one where they collide. */
  readonly merge?: boolean;
}

export interface MeshCounts {
  readonly iterations: number;
  readonly steps: number;
  /** How often a packet could not turn. */
  readonly collisions: number;
}

const COMBINE = {
  or: (a: bigint, b: bigint) => a | b,
  sum: (a: bigint, b: bigint) => a + b,
  min: (a: bigint, b: bigint) => (a < b ? a : b),
  max: (a: bigint, b: bigint) => (a > b ? a : b),
};

/** What each node holds once every packet is delivered: null where none came. */
export function meshScatter(
  to: MeshPattern,
  x: readonly bigint[],
  combine: keyof typeof COMBINE = "or",
): (bigint | null)[] {
  const y: (bigint | null)[] = to.map(() => null);
  x.forEach((value, source) => {
    const node = to[source] ?? null;
    if (node === null) return;
    const held = y[node] ?? null;
    y[node] = held === null ? value : COMBINE[combine](held, value);
  });
  return y;
}

function xChannels(torus: Torus, { variant = "basic", queue = Infinity }: MeshOptions): Channel[] {
  if (variant === "basic") return [new QueueChannel(torus, -1, 2)];
  if (variant === "fifo") return [new QueueChannel(torus, -1, queue)];
  if (variant !== "four-channel") return [new BusChannel(torus, variant)];
  return [new QueueChannel(torus, -1, 2), new QueueChannel(torus, 1, 2)];
}

function checkPattern(size: number, to: MeshPattern): void {
  const nodes = size * size;
  const isNode = (node: number | null): boolean =>
    node === null || (Number.isInteger(node) && node >= 0 && node < nodes);
  if (!Number.isInteger(size) || to.length !== nodes || !to.every(isNode)) {
    throw new RangeError(`to must hold ${nodes} items, each null or from 0 to ${nodes - 1}`);
  }
}

/** Runs the greedy routing algorithm on a size × size torus. A packet is its destination's number. */
export function meshCounts(size: number, to: MeshPattern, options: MeshOptions = {}): MeshCounts {
  checkPattern(size, to);
  const torus = new Torus(size);
  const xs = xChannels(torus, options);
  const ys = xs.map(() => new Int32Array(to.length).fill(EMPTY));
  /** Channel 0 runs down and wins ties; channel 1, if there is one, runs up. */
  const shorter = (from: number, target: number): number =>
    xs.length > 1 && 2 * ((from - target + size) % size) > size ? 1 : 0;
  let [inX, inY, iterations, steps, collisions] = [0, 0, 0, 0, 0];
  to.forEach((packet, node) => {
    if (packet === null) return;
    xs[shorter(torus.x(node), torus.x(packet))]?.inject(node, packet);
    inX++;
  });

  /** When each place of each Y channel was last offered a packet: it hears one an iteration. */
  const lastOffer = new Int32Array(ys.length * to.length);
  const turn = (node: number, packet: number): boolean => {
    const way = shorter(torus.y(node), torus.y(packet));
    const [y, place] = [ys[way], way * to.length + node];
    const isSecond = lastOffer[place] === iterations;
    lastOffer[place] = iterations;
    if (y?.[node] === EMPTY) {
      y[node] = packet;
      inY++;
    } else if (!options.merge || y?.[node] !== packet || isSecond) {
      collisions++;
      return false;
    }
    inX--;
    return true;
  };

  const cutsThrough = options.variant === "cut-through";
  while (inX + inY > 0) {
    iterations++;
    steps += xs.length * (inX > 0 ? 2 : 1);
    for (const [index, y] of ys.entries()) {
      inY -= torus.deliver(y);
      ys[index] = torus.moveAlongY(y, index === 0 ? -1 : 1, cutsThrough);
    }
    if (inX > 0) for (const channel of xs) channel.iterate(turn);
  }
  return { iterations, steps, collisions };
}
