import { indices } from "../../core/lists.js";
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
} from "../../core/module.js";
import { concatenate, literal, zeroExtend } from "../../core/verilog.js";
import { indexWidth } from "../../math/bits.js";
import { beatsOf, type Geometry } from "./program.js";

/** Which parts of the control a geometry needs, and how wide they are. */
export interface ControlShape {
  readonly rowBits: number;
  readonly isProduct: boolean;
  /** The bits of a pass's count, which may be none, and the width of its signal. */
  readonly countBits: number;
  readonly countWidth: number;
  /** The widths of an access to the banks. */
  readonly baseWidth: number;
  readonly lowWidth: number;
  readonly layoutWidth: number;
  /** The banks' `low` for the layout's own pair of rows, in Verilog. */
  readonly pairLow: string;
  readonly hasTurns: boolean;
  readonly hasMirror: boolean;
  readonly hasShuffle: boolean;
  readonly hasPairs: boolean;
  /** The words of a transformed beat lie in another order than those of its two rows. */
  readonly hasReorder: boolean;
}

export function controlShape(geometry: Geometry): ControlShape {
  const { rowBits, laneBits, isProduct, transform } = geometry;
  const isNatural = transform.order === "natural";
  const [layoutWidth, lowWidth] = [indexWidth(rowBits), indexWidth(rowBits + Number(isProduct))];
  return {
    rowBits,
    isProduct,
    countBits: rowBits - 1,
    countWidth: Math.max(1, rowBits - 1),
    baseWidth: rowBits + Number(isProduct),
    lowWidth,
    layoutWidth,
    pairLow: rowBits > 1 ? zeroExtend("layout_low", layoutWidth, lowWidth) : literal(lowWidth, 0),
    hasTurns: rowBits > 1,
    hasMirror: isNatural && rowBits > 2,
    hasShuffle: laneBits > 0,
    hasPairs: isProduct && transform.incomplete,
    hasReorder: !isProduct && (isNatural ? laneBits > 1 : transform.incomplete && laneBits > 0),
  };
}

export const only = <T>(isNeeded: boolean, ...items: T[]): T[] => (isNeeded ? items : []);

export function layoutPorts(geometry: Geometry, direction: Port["direction"]): Port[] {
  const { hasTurns, hasMirror, layoutWidth } = controlShape(geometry);
  return [
    ...only(hasTurns, input("layout_low", layoutWidth, "the row bit that tells a pair apart")),
    ...only(hasMirror, inputBit("layout_mirrored", "the count's bits lie in reverse")),
  ].map((port) => (direction === "input" ? port : registered({ ...port, direction })));
}

/** The hardware of `rowAt`, for geometries whose layout turns. */
export function rowMap(geometry: Geometry): Module {
  const shape = controlShape(geometry);
  return {
    role: "row_map",
    summary: "the row that holds one side of a pair: {count, side}, rotated left by layout_low.",
    ports: [
      ...layoutPorts(geometry, "input"),
      input("count", shape.countWidth),
      inputBit("side"),
      output("row", shape.rowBits),
    ],
    template: "ntt/transform/row-map",
    view: { ...shape, reversed: concatenate(indices(shape.countBits).map((i) => `count[${i}]`)) },
  };
}

/** Takes a frame's beats into the rows that the frame before it has left. */
export function loader(geometry: Geometry): Module {
  const shape = controlShape(geometry);
  const rowPairs = beatsOf(geometry);
  const beats = rowPairs * (shape.isProduct ? 2 : 1);
  return {
    role: "loader",
    summary: "counts a frame's beats in, each as soon as the frame before has left its rows.",
    ports: [
      CLOCK,
      RESET,
      inputBit("s_axis_tvalid"),
      outputBit("s_axis_tready"),
      ...only(!shape.isProduct, inputBit("s_axis_tuser")),
      inputBit("freed", "a pair of rows has been unloaded"),
      ...layoutPorts(geometry, "input"),
      outputBit("load", "a beat is taken"),
      output("load_base", shape.baseWidth, "its first row"),
      ...only(!shape.isProduct, outputBit("load_inverse", "its frame's direction")),
      outputBit("start", "it is the frame's last"),
    ],
    template: "ntt/transform/loader",
    view: {
      ...shape,
      rowPairs,
      beats,
      beatWidth: indexWidth(beats),
      rowMap: rowMap(geometry),
    },
  };
}
