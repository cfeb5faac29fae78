import { indices } from "../../generators/core/lists.js";
import { assembleFor } from "../../generators/simd/caapp/assembler.js";
import {
  type CellInstruction,
  CONDITIONS,
  DESTINATIONS,
  decode,
  encode,
  FUNCTIONS,
  misfit,
  SOURCES_I,
  SOURCES_J,
  span,
  tileCount,
} from "../../generators/simd/caapp/isa.js";
import type { ArrayParams } from "../../generators/simd/caapp/parameters.js";
import { Random } from "../core/random.js";
import type { CaappRecord } from "./caapp.model.js";

/** A random program stays within so many memory bits, so that its instructions meet. */
const WINDOW = 8;
/** A memory of up to so many bits is read out whole after every random program. */
const SMALL_MEMORY = 4096;
const INSTRUCTIONS = 120;

/** A record under construction. */
class Script {
  readonly program: number[] = [];
  readonly images: bigint[][] = [];

  constructor(private readonly params: ArrayParams) {}

  add(...lines: readonly string[]): void {
    this.program.push(...assembleFor(lines.join("\n"), this.params, "stimulus"));
  }

  /** `pixel` gives a cell's whole field, which is loaded a port's width at a time. */
  load(address: number, width: number, pixel: (cell: number) => bigint): void {
    const pixels = indices(this.params.rows * this.params.cols).map(pixel);
    for (const [low, bits] of this.pieces(width)) {
      this.add(`load ${address + low}, ${bits}`);
      this.images.push(pixels.map((value) => BigInt.asUintN(bits, value >> BigInt(low))));
    }
  }

  unload(address: number, width: number): void {
    for (const [low, bits] of this.pieces(width)) this.add(`unload ${address + low}, ${bits}`);
  }

  /** Reads out every register, through the eight memory bits at `base`. */
  unloadRegisters(base: number): void {
    const registers = ["a", "b", "x", "y", "0 + 0 + z", "bus"];
    this.add(...registers.map((register, index) => `m[${base + index}] = ${register}`));
    this.unload(base, registers.length);
    this.add(`m[${base}] = mr, sb`);
    this.unload(base, 8);
  }

  private pieces(width: number): [low: number, bits: number][] {
    const { pixelWidth } = this.params;
    return indices(Math.ceil(width / pixelWidth)).map((piece) => [
      piece * pixelWidth,
      Math.min(pixelWidth, width - piece * pixelWidth),
    ]);
  }
}

function drawInstruction(random: Random, base: number): CellInstruction {
  const instruction: CellInstruction = {
    condition: random.chance(0.4) ? "always" : random.pick(CONDITIONS),
    invertResult: random.chance(0.5),
    function: random.pick(random.chance(0.5) ? FUNCTIONS : ["bus", "xnor", "sum", "nand"]),
    invertI: random.chance(0.5),
    i: random.pick(SOURCES_I),
    invertJ: random.chance(0.5),
    j: random.pick(SOURCES_J),
    destination: random.pick([...DESTINATIONS, "m", "m", "m"]),
    address: base,
  };
  return { ...instruction, address: base + random.index(WINDOW + 1 - span(instruction)) };
}

/** A word that the array must refuse, one bit or one address away from a good one. */
function drawRefused(random: Random, params: ArrayParams): number {
  for (;;) {
    const address = random.chance(0.5) ? 0 : Math.min(1023, params.depth + 1 - random.index(9));
    const width = Math.min(32, random.pick([1, 2, params.pixelWidth, params.pixelWidth + 1]));
    const near = encode(
      random.chance(0.5)
        ? { ...drawInstruction(random, 0), address }
        : { command: random.pick(["some", "count", "load", "unload", "sync"]), address, width },
    );
    const word = random.chance(0.3) ? near : (near ^ (1 << random.index(32))) >>> 0;
    const instruction = decode(word);
    if (!instruction || misfit(instruction, params)) return word;
  }
}

/** Random data, a random instruction stream, and then all the state that it can have changed. */
export function drawProgram(random: Random, params: ArrayParams): CaappRecord {
  const { rows, cols, depth, pixelWidth } = params;
  const cells = rows * cols;
  const script = new Script(params);
  const base = random.pick([0, depth - WINDOW, random.index(depth - WINDOW + 1)]);
  // Dense bits make large coteries, and a lone one makes some/none hang on one cell.
  const lone = random.index(cells);
  const isDense = random.chance(0.5);
  script.load(base, WINDOW, (cell) => {
    const bits = random.bits(WINDOW - 1) | (isDense ? random.bits(WINDOW - 1) : 0n);
    return bits | (cell === lone ? 0x80n : 0n);
  });
  script.add(`mr = m[${base}]`, `bus = m[${base + WINDOW - 1}]`, "b = bus");
  const aside = (): string => {
    const bit = `m[${base + random.index(WINDOW)}]`;
    const reports = ["count", "count", "some", "some", "sync"];
    return random.pick([...reports, "x = 0", `x = ${bit}`, `a = ${bit} | y`, `x = x & ${bit}`]);
  };
  for (let left = INSTRUCTIONS; left > 0; left--) {
    if (random.chance(0.7)) script.program.push(encode(drawInstruction(random, base)));
    else if (random.chance(0.9)) script.add(aside());
    else script.program.push(drawRefused(random, params));
    if (!random.chance(Math.min(0.02, 1 / cells))) continue;
    const width = random.integer(1, Math.min(depth, pixelWidth));
    const address = Math.min(base, depth - width);
    if (random.chance(0.5)) script.load(address, width, () => random.bits(width));
    script.unload(address, width);
  }
  if (cells * depth <= SMALL_MEMORY) script.unload(0, depth);
  else script.unload(base, WINDOW);
  script.unloadRegisters(base);
  const { program, images } = script;
  return {
    program,
    images,
    comparand: random.chance(0.5),
    icap: random.bits(tileCount(rows, cols)),
  };
}

/** The switches of one coterie that winds through every cell, row by row. */
export function serpentine(
  cell: number,
  { rows, cols }: Pick<ArrayParams, "rows" | "cols">,
): bigint {
  const [row, col] = [Math.floor(cell / cols), cell % cols];
  const turn = (from: number): boolean => col === (from % 2 === 0 ? cols - 1 : 0);
  const closed = [row > 0 && turn(row - 1), col < cols - 1, row < rows - 1 && turn(row), col > 0];
  return closed.reduce((bits, isClosed, side) => bits | (BigInt(isClosed) << BigInt(side)), 0n);
}

export function* cornerPrograms(params: ArrayParams): Iterable<CaappRecord> {
  const { depth, pixelWidth } = params;
  const random = new Random(depth);
  const scripts: ((script: Script) => void)[] = [
    // What reset leaves, a full count, and results back to back.
    (script) => {
      script.add("for k = 0 to depth - 1", "x = x | m[k]", "end", "some", "x = a", "count");
      script.add("count", "some", "some", "sync", "x = ~x", "some", "count");
    },
    // The longest coterie, and switches that change while it has yet to settle.
    (script) => {
      script.load(0, 5, (cell) => serpentine(cell, params) | (cell === 0 ? 16n : 0n));
      script.add("mr = m[0]", "bus = m[4]", "x = bus", "count");
      script.add("bus = m[4]", "mr = m[4]", "x = bus", "count");
    },
    // The widest pixel, at the end of the memory.
    (script) => {
      const width = Math.min(depth, pixelWidth);
      script.load(depth - width, width, () => random.bits(width));
      script.unload(depth - width, width);
    },
    // Every address holds a plane of its own.
    (script) => {
      script.load(0, 2, () => random.bits(2));
      const mix = ["x = north[k - 1] & east[k - 1]", "x = x ^ m[k - 2]", "m[k] = x ^ y", "y = x"];
      script.add("for k = 2 to depth - 1", ...mix, "end");
      script.add("for k = 0 to depth - 1", "x = m[k]", "count", "end");
    },
  ];
  for (const write of scripts) {
    const script = new Script(params);
    write(script);
    yield { program: script.program, images: script.images };
  }
}
