// The channels of the mesh router's model. A packet is the number of its destination.

export const EMPTY = -1;

type Direction = 1 | -1;
/** Offers a packet to the Y channel at a node, and says whether it was taken. */
type Turn = (node: number, packet: number) => boolean;

export class Torus {
  readonly nodes: number;

  constructor(readonly size: number) {
    this.nodes = size * size;
  }

  x(node: number): number {
    return (node / this.size) | 0;
  }

  y(node: number): number {
    return node % this.size;
  }

  alongX(node: number, direction: Direction): number {
    return (node + direction * this.size + this.nodes) % this.nodes;
  }

  alongY(node: number, direction: Direction): number {
    const y = this.y(node);
    return node - y + ((y + direction + this.size) % this.size);
  }

  /** Removes the packets that are home, and counts them. */
  deliver(channel: Int32Array): number {
    let count = 0;
    for (let node = 0; node < this.nodes; node++) {
      if (channel[node] !== node) continue;
      channel[node] = EMPTY;
      count++;
    }
    return count;
  }

  /** One node on; or, cutting through, on to the target or to where the next packet stood. */
  moveAlongY(
    channel: Int32Array,
    direction: Direction,
    cutsThrough: boolean,
  ): Int32Array<ArrayBuffer> {
    const moved = new Int32Array(this.nodes).fill(EMPTY);
    for (let node = 0; node < this.nodes; node++) {
      const packet = channel[node] ?? EMPTY;
      if (packet === EMPTY) continue;
      let place = this.alongY(node, direction);
      while (cutsThrough && place !== packet && channel[place] === EMPTY)
        place = this.alongY(place, direction);
      moved[place] = packet;
    }
    return moved;
  }
}

/** The X rings of one direction. */
export interface Channel {
  inject(node: number, packet: number): void;
  /** Packets that have reached their x try to turn, and the others move on. */
  iterate(turn: Turn): void;
}

/** A queue at each node. A packet moves on if the next queue began the iteration with room. */
export class QueueChannel implements Channel {
  private readonly heads: Int32Array;
  private readonly lengths: Int32Array;
  /** The packets behind a head. Most nodes have none. */
  private readonly waiting = new Map<number, number[]>();

  constructor(
    private readonly torus: Torus,
    private readonly direction: Direction,
    private readonly places: number,
  ) {
    if (!(places >= 2)) throw new RangeError("a queue needs at least 2 places");
    this.heads = new Int32Array(torus.nodes).fill(EMPTY);
    this.lengths = new Int32Array(torus.nodes);
  }

  inject(node: number, packet: number): void {
    const length = this.lengths[node] ?? 0;
    if (length === 0) this.heads[node] = packet;
    else this.waiting.set(node, [...(this.waiting.get(node) ?? []), packet]);
    this.lengths[node] = length + 1;
  }

  iterate(turn: Turn): void {
    const { torus } = this;
    const [heads, lengths] = [this.heads.slice(), this.lengths.slice()];
    const arriving = new Int32Array(torus.nodes).fill(EMPTY);
    for (let node = 0; node < torus.nodes; node++) {
      const packet = heads[node] ?? EMPTY;
      if (packet === EMPTY) continue;
      const next = torus.alongX(node, this.direction);
      if (torus.x(packet) === torus.x(node)) {
        if (turn(node, packet)) this.pop(node);
      } else if ((lengths[next] ?? 0) < this.places) {
        arriving[next] = packet;
        this.pop(node);
      }
    }
    for (let node = 0; node < torus.nodes; node++) {
      const packet = arriving[node] ?? EMPTY;
      if (packet !== EMPTY) this.inject(node, packet);
    }
  }

  private pop(node: number): void {
    const left = (this.lengths[node] ?? 0) - 1;
    this.lengths[node] = left;
    this.heads[node] = left > 0 ? (this.waiting.get(node)?.shift() ?? EMPTY) : EMPTY;
  }
}

/** One place at each node, and a bus that tells packets behind a blocked one to stand still. */
export class BusChannel implements Channel {
  private packets: Int32Array;

  constructor(
    private readonly torus: Torus,
    private readonly bus: "row-bus" | "reconfigurable-bus" | "cut-through",
  ) {
    this.packets = new Int32Array(torus.nodes).fill(EMPTY);
  }

  inject(node: number, packet: number): void {
    this.packets[node] = packet;
  }

  iterate(turn: Turn): void {
    const { torus, packets } = this;
    const blocked: number[] = [];
    for (let node = 0; node < torus.nodes; node++) {
      const packet = packets[node] ?? EMPTY;
      if (packet === EMPTY || torus.x(packet) !== torus.x(node)) continue;
      if (turn(node, packet)) packets[node] = EMPTY;
      else blocked.push(node);
    }
    const stalled = this.stalledBy(blocked);
    this.packets = new Int32Array(torus.nodes).fill(EMPTY);
    for (let node = 0; node < torus.nodes; node++) {
      const packet = packets[node] ?? EMPTY;
      if (packet === EMPTY) continue;
      let place = stalled[node] ? node : torus.alongX(node, -1);
      while (this.bus === "cut-through" && packets[place] === EMPTY) {
        const next = torus.alongX(place, -1);
        if (torus.x(place) === torus.x(packet) || stalled[next]) break;
        place = next;
      }
      this.packets[place] = packet;
    }
  }

  /** A row bus stalls a blocked packet's whole ring; the others, the unbroken train behind it. */
  private stalledBy(blocked: readonly number[]): Uint8Array {
    const stalled = new Uint8Array(this.torus.nodes);
    const reaches = (node: number): boolean =>
      !stalled[node] && (this.bus === "row-bus" || this.packets[node] !== EMPTY);
    for (const first of blocked) {
      for (let node = first; reaches(node); node = this.torus.alongX(node, 1)) stalled[node] = 1;
    }
    return stalled;
  }
}
