import { ceilLog2, indexWidth } from "../../math/bits.js";

export const VARIANTS = [
  "basic",
  "fifo",
  "row-bus",
  "reconfigurable-bus",
  "four-channel",
  "cut-through",
] as const;
export const COMBINES = ["none", "sum", "min", "max", "or"] as const;

export interface MeshShape {
  readonly size: number;
  readonly width: number;
  readonly signed: boolean;
  readonly variant: (typeof VARIANTS)[number];
  readonly combine: (typeof COMBINES)[number];
  readonly merge: boolean;
  /** Places at each node of an X ring. With one, a bus does the work of the queue. */
  readonly queue: number;
}

/** One direction of travel, on either axis. */
export interface Channel {
  readonly isUp: boolean;
  /** Starts its signals' names; empty where there is only one direction. */
  readonly prefix: string;
}

/**
 * A packet is {x, y_goes_up, y, data}, from its top bits down, and sheds the fields that it has
 * used. Only a four-channel router has `y_goes_up`.
 */
export interface MeshPlan extends MeshShape {
  readonly channels: readonly Channel[];
  readonly isTwoWay: boolean;
  readonly cutsThrough: boolean;
  /** Without combining, a second packet for a node is reported. */
  readonly flagsClashes: boolean;
  /** Some addresses name no node. */
  readonly hasHoles: boolean;
  readonly addressWidth: number;
  readonly dataWidth: number;
  readonly resultWidth: number;
  /** A packet on the input pins, in an X ring, turning, and in a Y ring. */
  readonly laneWidth: number;
  readonly xWidth: number;
  readonly turnWidth: number;
  readonly yWidth: number;
}

export function planMesh(shape: MeshShape): MeshPlan {
  const { size, width, variant, combine, merge } = shape;
  const isTwoWay = variant === "four-channel";
  const addressWidth = indexWidth(size);
  const resultWidth = combine === "sum" ? width + ceilLog2(size * size) : width;
  const dataWidth = merge ? resultWidth : width;
  const yWidth = addressWidth + dataWidth;
  const turnWidth = yWidth + Number(isTwoWay);
  return {
    ...shape,
    channels: isTwoWay
      ? [
          { isUp: false, prefix: "down_" },
          { isUp: true, prefix: "up_" },
        ]
      : [{ isUp: false, prefix: "" }],
    isTwoWay,
    cutsThrough: variant === "cut-through",
    flagsClashes: combine === "none",
    hasHoles: size !== 2 ** addressWidth,
    addressWidth,
    dataWidth,
    resultWidth,
    laneWidth: 2 * addressWidth + width,
    xWidth: addressWidth + turnWidth,
    turnWidth,
    yWidth,
  };
}

/** The expression that combines two named signals. A clash's data are ORed. */
export function combined({ combine, signed }: MeshShape, a: string, b: string): string {
  if (combine === "sum") return `${a} + ${b}`;
  if (combine === "or" || combine === "none") return `${a} | ${b}`;
  const value = (name: string): string => (signed ? `$signed(${name})` : name);
  return `${value(a)} ${combine === "min" ? "<" : ">"} ${value(b)} ? ${a} : ${b}`;
}
