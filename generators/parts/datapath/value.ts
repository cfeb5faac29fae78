import { at, total } from "../../core/lists.js";
import { ones, rangeWidth, widthOf } from "../../math/bits.js";

/** A named vector of a datapath. `level` counts the layers of logic between it and the inputs. */
export interface Signal {
  readonly name: string;
  readonly width: number;
  readonly level: number;
  readonly scalar?: boolean;
}

export type Piece =
  /** With `name`, a localparam holds it. */
  | { readonly width: number; readonly constant: bigint; readonly name?: string }
  /** With `repeated`, bit `low` fills the whole width. */
  | {
      readonly width: number;
      readonly signal: Signal;
      readonly low: number;
      readonly repeated?: boolean;
    };

export interface Bounds {
  readonly min: bigint;
  readonly max: bigint;
}

/**
 * A number with known bounds, made of pieces of signals, lowest first. Slicing and joining values
 * is only wiring. It is in two's complement if `min` is negative.
 */
export interface Value extends Bounds {
  readonly pieces: readonly Piece[];
  readonly width: number;
}

export const isSigned = (bounds: Bounds): boolean => bounds.min < 0n;
export const boundsWidth = ({ min, max }: Bounds): number => rangeWidth(min, max);
export const unsignedBounds = (width: number): Bounds => ({ min: 0n, max: ones(width) });

export function wholeSignal(signal: Signal, { min, max }: Bounds): Value {
  return { pieces: [{ signal, low: 0, width: signal.width }], width: signal.width, min, max };
}

export function constant(
  value: bigint,
  width = value < 0n ? rangeWidth(value, value) : widthOf(value),
): Value {
  return {
    pieces: [{ width, constant: BigInt.asUintN(width, value) }],
    width,
    min: value,
    max: value,
  };
}

/** The modulus q, by its name in the Verilog. */
export function modulusConstant(q: bigint): Value {
  return { ...constant(q), pieces: [{ width: widthOf(q), constant: q, name: "MODULUS" }] };
}

export function levelOf(value: Value): number {
  return value.pieces.reduce(
    (level, piece) => ("signal" in piece ? Math.max(level, piece.signal.level) : level),
    0,
  );
}

function cut(pieces: readonly Piece[], low: number, width: number): Piece[] {
  const kept: Piece[] = [];
  let start = 0;
  for (const piece of pieces) {
    const from = Math.max(low - start, 0);
    const size = Math.min(low + width - start, piece.width) - from;
    start += piece.width;
    if (size <= 0) continue;
    if (size === piece.width) kept.push(piece);
    else if ("constant" in piece)
      kept.push({ width: size, constant: BigInt.asUintN(size, piece.constant >> BigInt(from)) });
    else kept.push({ ...piece, width: size, low: piece.repeated ? piece.low : piece.low + from });
  }
  return kept;
}

/** The same number in exactly `width` bits: extended by its sign, or cut to its low bits. */
export function resize(value: Value, width: number): Value {
  const extra = width - value.width;
  if (extra <= 0) {
    const bounds = boundsWidth(value) <= width ? value : unsignedBounds(width);
    return { min: bounds.min, max: bounds.max, pieces: cut(value.pieces, 0, width), width };
  }
  const [sign] = isSigned(value) ? cut(value.pieces, value.width - 1, 1) : [];
  const fill: Piece =
    sign && "signal" in sign
      ? { ...sign, width: extra, repeated: true }
      : { width: extra, constant: sign?.constant ? ones(extra) : 0n };
  return { ...value, pieces: [...value.pieces, fill], width };
}

/** The same bits, now known to lie within `bounds`, in as few bits as those need. */
export function narrowed(value: Value, bounds: Bounds): Value {
  return { ...resize(value, boundsWidth(bounds)), min: bounds.min, max: bounds.max };
}

/** floor(value / 2^low) */
export function above(value: Value, low: number): Value {
  const wide = resize(value, Math.max(value.width, low + 1));
  const width = wide.width - low;
  return {
    pieces: cut(wide.pieces, low, width),
    width,
    min: value.min >> BigInt(low),
    max: value.max >> BigInt(low),
  };
}

/** floor(value / 2^low) mod 2^width */
export function bits(value: Value, low: number, width: number): Value {
  const high = above(value, low);
  if (value.min === value.max) return constant(BigInt.asUintN(width, high.min), width);
  const fits = !isSigned(high) && high.max <= ones(width);
  return fits ? resize(high, width) : { ...resize(high, width), ...unsignedBounds(width) };
}

/** The values side by side, lowest first. Only the last may be signed. */
export function joined(values: readonly Value[]): Value {
  let [min, max, shift] = [0n, 0n, 0n];
  for (const value of values) {
    min += value.min << shift;
    max += value.max << shift;
    shift += BigInt(value.width);
  }
  return {
    pieces: values.flatMap((value) => value.pieces),
    width: total(values.map((value) => value.width)),
    min,
    max,
  };
}

export function shifted(value: Value, shift: number): Value {
  return shift === 0 ? value : joined([constant(0n, shift), value]);
}

/** Verilog with values in it. Their names depend on the stage, which is settled later. */
export type Expression = readonly (string | Value)[];

export function verilog(
  text: TemplateStringsArray,
  ...parts: readonly (string | Value)[]
): Expression {
  return text.flatMap((piece, index) => [piece, parts[index] ?? ""]);
}

/** The least bounds that hold all the numbers. */
export function spanning(numbers: readonly bigint[]): Bounds {
  const sorted = numbers.toSorted((a, b) => Number(a > b) - Number(a < b));
  return { min: at(sorted, 0), max: at(sorted, -1) };
}
