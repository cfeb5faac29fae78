import { inContext, UsageError } from "../../generators/core/errors.js";
import { at, indices, total } from "../../generators/core/lists.js";
import { type GivenOf, readParameters } from "../../generators/core/parameters.js";
import { assembleFor } from "../../generators/simd/caapp/assembler.js";
import { decode } from "../../generators/simd/caapp/isa.js";
import { type ArrayParams, arrayParameters } from "../../generators/simd/caapp/parameters.js";
import type { CaappOutcome } from "../../testbench/simd/caapp.js";
import type { CaappRecord } from "../../testbench/simd/caapp.model.js";

/** The parameters of `caapp`, each of which may be left out. */
export type ArrayOptions = GivenOf<typeof arrayParameters>;

/** A number in each cell's memory, low bit first. */
export interface Field {
  readonly address: number;
  readonly width: number;
  readonly signed: boolean;
}

export type Side = "north" | "east" | "south" | "west";
export type MemoryBit = `m[${number}]`;
type Source = "0" | "1" | "a" | "b" | "c" | "x" | "y" | MemoryBit | `${Side}[${number}]`;
export type Operand = Source | `~${Source}`;
type Operation =
  Operand | `${Operand} ${"&" | "|" | "^"} ${Operand}` | `${Operand} + ${Operand} + z`;
export type Expression = Operation | `~(${Operation})` | `${"" | "~"}${"bus" | "icap"}`;
export type Destination = "a" | "b" | "x" | "y" | "a, x" | "bus" | MemoryBit;
export type Condition = "active" | "some" | "none";

/** Picks a value out of what a run gave. */
export type Reading<T> = (outcome: CaappOutcome) => T;

/** A cell's value must be exact as a JavaScript number. */
const WIDEST_FIELD = 53;

/** Bit `index` of a field, in the cell itself or in a neighbour. */
export function bit(field: Field, index: number): MemoryBit;
export function bit(field: Field, index: number, side: Side | undefined): Source;
export function bit(field: Field, index: number, side?: Side): Source {
  return `${side ?? "m"}[${part(field, index, 1).address}]`;
}

/** Some of a field's bits, as an unsigned field. It costs no instruction. */
export function part(field: Field, low: number, width: number): Field {
  if (![low, width].every(Number.isInteger) || low < 0 || width < 1 || low + width > field.width)
    throw new UsageError(`a field of ${field.width} bits has no ${width} bits from bit ${low} up.`);
  return { address: field.address + low, width, signed: false };
}

/** A program for one array, built an instruction at a time, with the images that it loads. */
export class Program {
  readonly params: ArrayParams;
  private readonly lines: string[] = [];
  private readonly words: number[] = [];
  private readonly images: bigint[][] = [];
  private readonly issued = { feedback: 0, images: 0, syncs: 0 };
  private firstFree = 0;

  constructor(options: ArrayOptions = {}) {
    this.params = inContext("caapp", () => readParameters(arrayParameters, options));
  }

  get cells(): number {
    return this.params.rows * this.params.cols;
  }

  /** The program as assembly. */
  get source(): string {
    return this.lines.map((line) => `${line}\n`).join("");
  }

  /** The program and its images, for `run`, `lockStep` or the golden model. */
  get record(): CaappRecord {
    return { program: [...this.words], images: [...this.images] };
  }

  /** Reserves memory. It holds whatever was there before. */
  field(width: number, signed = false): Field {
    if (!Number.isInteger(width) || width < 1 || width > WIDEST_FIELD)
      throw new UsageError(`a field has 1 to ${WIDEST_FIELD} bits, not ${width}.`);
    const address = this.firstFree;
    if (address + width > this.params.depth) {
      throw new UsageError(
        `the program needs at least ${address + width} bits in each cell, and the array has ${this.params.depth}. Use a greater depth.`,
      );
    }
    this.firstFree += width;
    return { address, width, signed };
  }

  /** Frees the fields that `body` reserves, once it is done. */
  scope(body: () => void): void {
    const { firstFree } = this;
    body();
    this.firstFree = firstFree;
  }

  set(destination: Destination, expression: Expression, condition?: Condition): void {
    this.emit(`${destination} = ${expression}`, condition);
  }

  setCarry(operand: Operand, condition?: Condition): void {
    this.emit(`z = ${operand}`, condition);
  }

  /** Closes each cell's switches from a field of four bits: north, east, south, west. */
  setSwitches(field: Field, condition?: Condition): void {
    this.emit(`mr = m[${part(field, 0, 4).address}]`, condition);
  }

  some(): Reading<boolean> {
    const reading = this.feedback("some");
    return (outcome) => reading(outcome) > 0;
  }

  count(): Reading<number> {
    return this.feedback("count");
  }

  /** Adds assembly text, and reads what each `some` and `count` in it gives. */
  include(source: string, origin = "program"): Reading<number[]> {
    const words = assembleFor(source, this.params, origin);
    const commands = words.map(decode).map((found) => found && "command" in found && found.command);
    const uses = (...names: string[]): number =>
      commands.filter((name) => name && names.includes(name)).length;
    if (uses("load", "unload") > 0)
      throw new UsageError(`${origin} has a load or an unload, and here images are moved for it.`);
    const first = this.issued.feedback;
    const end = first + uses("some", "count");
    this.issued.feedback = end;
    this.issued.syncs += uses("sync");
    this.lines.push(source.trimEnd());
    for (const word of words) this.words.push(word);
    return (outcome) => outcome.feedback.slice(first, end).map(Number);
  }

  /** A new field, loaded with a value for each cell, row by row. */
  input(width: number, values: ArrayLike<number>, signed = false): Field {
    const field = this.field(width, signed);
    const [min, end] = signed ? [-(2 ** (width - 1)), 2 ** (width - 1)] : [0, 2 ** width];
    if (values.length !== this.cells)
      throw new UsageError(`${values.length} values are given for ${this.cells} cells.`);
    const exact = Array.from(values, (value, cell) => {
      if (Number.isInteger(value) && value >= min && value < end) return BigInt(value);
      throw new UsageError(`cell ${cell} is given ${value}; it must be from ${min} to ${end - 1}.`);
    });
    for (const piece of this.pieces(field)) {
      const low = BigInt(piece.address - field.address);
      this.emit(`load ${piece.address}, ${piece.width}`);
      this.images.push(exact.map((value) => BigInt.asUintN(piece.width, value >> low)));
    }
    return field;
  }

  /** Unloads a field: its value in each cell, row by row. */
  output(field: Field): Reading<number[]> {
    const pieces = this.pieces(field).map(({ address, width }) => {
      this.emit(`unload ${address}, ${width}`);
      return { image: this.issued.images++, low: BigInt(address - field.address) };
    });
    const cut = field.signed ? BigInt.asIntN : BigInt.asUintN;
    return ({ images }) =>
      indices(this.cells).map((cell) => {
        const bits = pieces.reduce(
          (sum, { image, low }) => sum | (at(at(images, image), cell) << low),
          0n,
        );
        return Number(cut(field.width, bits));
      });
  }

  /** What `body` returns, and the cycles that its instructions take on the simulated Verilog. */
  timed<T>(body: () => T): [T, Reading<number>] {
    const first = this.sync();
    const value = body();
    const last = this.sync();
    const cycles: Reading<number> = ({ laps }) => {
      if (!laps) throw new UsageError("the golden model counts no cycles. Use runProgram.");
      return total(laps.slice(first, last)) + (last - first - 1);
    };
    return [value, cycles];
  }

  private sync(): number {
    this.emit("sync");
    return this.issued.syncs++;
  }

  private feedback(command: "some" | "count"): Reading<number> {
    this.emit(command);
    const index = this.issued.feedback++;
    return (outcome) => Number(at(outcome.feedback, index));
  }

  private pieces(field: Field): Field[] {
    const { pixelWidth } = this.params;
    return indices(Math.ceil(field.width / pixelWidth)).map((piece) =>
      part(field, piece * pixelWidth, Math.min(pixelWidth, field.width - piece * pixelWidth)),
    );
  }

  private emit(statement: string, condition?: Condition): void {
    const line = condition ? `${statement} if ${condition}` : statement;
    this.words.push(...assembleFor(line, this.params, JSON.stringify(line)));
    this.lines.push(line);
  }
}
