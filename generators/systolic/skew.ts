import { CLOCK, input, type Module, output } from "../core/module.js";

function staircase(role: string, delay: string, lanes: number, width: number): Module {
  const top = "LANES*WIDTH-1";
  return {
    role,
    summary: `lane i of q is lane i of d, ${delay} clock edges later.`,
    parameters: [
      { name: "LANES", default: 2, value: lanes },
      { name: "WIDTH", default: 1, value: width },
    ],
    ports: [CLOCK, { ...input("d", lanes * width), top }, { ...output("q", lanes * width), top }],
    template: "systolic/skew",
    view: { delay },
  };
}

/** Turns a beat into a wavefront that starts at lane 0. */
export const skew = (lanes: number, width: number): Module => staircase("skew", "i", lanes, width);

/** Undoes `skew`; also makes a wavefront that starts at the last lane. */
export const reverseSkew = (lanes: number, width: number): Module =>
  staircase("reverse_skew", "LANES - 1 - i", lanes, width);
