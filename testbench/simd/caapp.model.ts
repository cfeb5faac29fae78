export interface CaappShape {
  readonly rows: number;
  readonly cols: number;
  readonly depth: number;
  readonly topology: "torus" | "mesh";
  readonly pixelWidth: number;
}

export interface CaappRecord {
  /** 32-bit instruction words. */
  readonly program: readonly number[];
  /** One for each load, row by row. */
  readonly images?: readonly (readonly bigint[])[];
  readonly comparand?: boolean;
  /** Bit t goes to the cells of 8 × 8 tile t. */
  readonly icap?: bigint;
}

export interface CaappResult {
  /** One for each `some` and each `count`, in program order. */
  readonly feedback: bigint[];
  /** One for each unload. */
  readonly images: bigint[][];
  /** The places in the program of the words that the array refused. */
  readonly refused: number[];
}

interface Cell {
  a: number;
  b: number;
  x: number;
  y: number;
  z: number;
  bus: number;
  /** MR (north, east, south, west), then SB. */
  readonly switches: Uint8Array;
  readonly memory: Uint8Array;
}

const [NORTH, EAST, SOUTH, WEST] = [0, 1, 2, 3];

const field = (word: number, high: number, low: number): number =>
  (word << (31 - high)) >>> (31 - high + low);

/** The CAAPP as a list of cells, from just after reset. Its state lasts from one `run` to the next. */
export class CaappModel {
  private readonly cells: Cell[];

  constructor(private readonly shape: CaappShape) {
    this.cells = Array.from({ length: shape.rows * shape.cols }, () => ({
      a: 1,
      b: 0,
      x: 0,
      y: 0,
      z: 0,
      bus: 0,
      switches: new Uint8Array(8),
      memory: new Uint8Array(shape.depth),
    }));
  }

  run(record: CaappRecord): CaappResult {
    const result: CaappResult = { feedback: [], images: [], refused: [] };
    const images = [...(record.images ?? [])];
    for (const [place, word] of record.program.entries()) {
      if (!this.isLegal(word)) result.refused.push(place);
      else if (field(word, 31, 31)) this.command(word, images, result);
      else this.operate(word, record);
    }
    return result;
  }

  private isLegal(word: number): boolean {
    const operation = field(word, 27, 24);
    const room = this.shape.depth - field(word, 9, 0);
    if (field(word, 31, 31)) {
      const spare = field(word, 30, 28) + field(word, 23, 15);
      const width = field(word, 14, 10) + 1;
      return operation <= 4 && spare === 0 && width <= Math.min(room, this.shape.pixelWidth);
    }
    const codes = [field(word, 22, 19), field(word, 17, 14), field(word, 13, 10)];
    return operation <= 12 && Math.max(...codes) <= 8 && Math.max(1, switchBits(operation)) <= room;
  }

  private command(word: number, images: (readonly bigint[])[], result: CaappResult): void {
    const [command, address] = [field(word, 27, 24), field(word, 9, 0)];
    const bitsOf = (cell: Cell): Uint8Array =>
      cell.memory.subarray(address, address + field(word, 14, 10) + 1);
    const responders = this.cells.reduce((sum, cell) => sum + cell.x, 0);
    if (command === 0) result.feedback.push(responders > 0 ? 1n : 0n);
    if (command === 1) result.feedback.push(BigInt(responders));
    if (command === 2) {
      const image = images.shift();
      if (image?.length !== this.cells.length) throw new RangeError("a load lacks its image");
      for (const [index, cell] of this.cells.entries()) {
        const [bits, pixel] = [bitsOf(cell), Number(image[index])];
        for (let k = 0; k < bits.length; k++) bits[k] = field(pixel, k, k);
      }
    }
    if (command === 3) {
      const value = (cell: Cell): number =>
        bitsOf(cell).reduceRight((sum, bit) => 2 * sum + bit, 0);
      result.images.push(this.cells.map((cell) => BigInt(value(cell))));
    }
  }

  private operate(word: number, record: CaappRecord): void {
    const [operation, destination] = [field(word, 27, 24), field(word, 13, 10)];
    const address = field(word, 9, 0);
    const some = this.cells.some((cell) => cell.x);
    // Every cell reads before any writes.
    const reads = this.cells.map((cell, index) => {
      const operand = (code: number, second: number, third: number): number | undefined => {
        if (code === 2 || code === 3) {
          const neighbour = this.cells[this.neighbour(index, code === 2 ? second : third)];
          return neighbour?.memory[address];
        }
        const comparand = record.comparand ? 1 : 0;
        return [0, comparand, 0, 0, cell.y, cell.x, cell.b, cell.a, cell.memory[address]][code];
      };
      const i = field(word, 23, 23) ^ (operand(field(word, 22, 19), SOUTH, NORTH) ?? 0);
      const j = field(word, 18, 18) ^ (operand(field(word, 17, 14), EAST, WEST) ?? 0);
      const icap = operation === 7 ? Number(((record.icap ?? 0n) >> this.tile(index)) & 1n) : 0;
      const results = [cell.bus, i, j, 1 - (i & j), 1 - (i | j), 1 - (i ^ j), i ^ j ^ cell.z, icap];
      const enabled = [true, cell.a, cell.a && !some, cell.a && some][field(word, 30, 29)];
      return { cell, i, j, enabled, value: field(word, 28, 28) ^ (results[operation] ?? 0) };
    });
    const moved = switchBits(operation);
    for (const { cell, i, j, enabled, value } of reads) {
      if (!enabled) continue;
      if (operation >= 11) cell.memory.set(cell.switches.subarray(0, moved), address);
      else if (operation >= 9) cell.switches.set(cell.memory.subarray(address, address + moved));
      else if (operation === 8) cell.z = i;
      else write(cell, destination, address, { i, j, value });
      if (operation === 6) cell.z = i + j + cell.z >= 2 ? 1 : 0;
    }
    if (operation < 8 && destination === 0)
      this.broadcast(reads.map(({ enabled, value }) => Boolean(enabled && value)));
  }

  /** Union-find: each cell's bus becomes the OR of what its coterie drives. */
  private broadcast(drives: readonly boolean[]): void {
    const parent = this.cells.map((_, index) => index);
    const root = (index: number): number => {
      let at = index;
      for (let above = parent[at] ?? at; above !== at; above = parent[at] ?? at) {
        parent[at] = parent[above] ?? above;
        at = above;
      }
      return at;
    };
    for (const [index, cell] of this.cells.entries()) {
      for (const side of [NORTH, EAST, SOUTH, WEST]) {
        const other = this.neighbour(index, side);
        if (cell.switches[side] && this.cells[other]?.switches[(side + 2) % 4])
          parent[root(index)] = root(other);
      }
    }
    const driven = new Set(drives.flatMap((on, index) => (on ? [root(index)] : [])));
    for (const [index, cell] of this.cells.entries()) cell.bus = driven.has(root(index)) ? 1 : 0;
  }

  /** -1 beyond the edge of a mesh. */
  private neighbour(index: number, side: number): number {
    const { rows, cols, topology } = this.shape;
    const row = Math.floor(index / cols) + Number(side === SOUTH) - Number(side === NORTH);
    const col = (index % cols) + Number(side === EAST) - Number(side === WEST);
    if (topology === "mesh" && (row < 0 || row >= rows || col < 0 || col >= cols)) return -1;
    return ((row + rows) % rows) * cols + ((col + cols) % cols);
  }

  private tile(index: number): bigint {
    const { cols } = this.shape;
    return BigInt(
      Math.floor(index / cols / 8) * Math.ceil(cols / 8) + Math.floor((index % cols) / 8),
    );
  }
}

function switchBits(operation: number): number {
  if (operation < 9) return 0;
  return operation % 2 === 1 ? 4 : 8;
}

function write(
  cell: Cell,
  destination: number,
  address: number,
  { i, j, value }: { i: number; j: number; value: number },
): void {
  if ([1, 2, 3, 7].includes(destination)) cell.a = value;
  if ([0, 1, 5].includes(destination)) cell.x = value;
  if (destination === 2) cell.x = i;
  if (destination === 3) cell.x = j;
  if (destination === 4) cell.y = value;
  if (destination === 6) cell.b = value;
  if (destination === 8) cell.memory[address] = value;
}
