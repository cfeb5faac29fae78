import type { Facts } from "../../core/block.js";
import type { Module, Port } from "../../core/module.js";
import { enginePorts, type Framing } from "../framing.js";

/** Either way to compute a · b / R mod m, where R = 2^(beats · beatBits). They have the same pins. */
export interface Engine extends Framing {
  readonly module: Module;
  /** From the last operand beat to the first beat of the result. */
  readonly computeCycles: number;
  /** The most cycles for which a modulus frame keeps the next frame waiting. */
  readonly modulusCycles: number;
  readonly facts: Facts & { readonly memoryBits: number };
}

export function montgomeryPorts(framing: Framing): Port[] {
  return enginePorts(framing, {
    input: `${framing.beatBits} bits of b above a, or of -1/m mod R above m`,
    user: { bits: 1, summary: "1 throughout a modulus frame" },
  });
}

export function describeProduct({ beats, beatBits }: Framing): string {
  return `y = a * b / R mod m, for odd m and a, b < m, where R = 2^${beats * beatBits}.`;
}
