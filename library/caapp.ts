// `gatewright/caapp`: programs for the CAAPP. Whatever is exported here is kept working.
import { assembleFor } from "../generators/simd/caapp/assembler.js";
import type { CaappOutcome } from "../testbench/simd/caapp.js";
import { type ArrayOptions, Program } from "./caapp/program.js";
import { lockStep } from "./lock-step.js";
import type { BuildOptions } from "./simulate.js";

export type { Gradient, Mean } from "./caapp/algorithms.js";
export {
  components,
  histogram,
  loadPositions,
  mean,
  selectGreatest,
  sobel,
} from "./caapp/algorithms.js";
export { absolute, add, assign, atLeast, subtract, type Term } from "./caapp/arithmetic.js";
export type {
  Condition,
  Destination,
  Expression,
  Field,
  Operand,
  Reading,
  Side,
} from "./caapp/program.js";
export { bit, part } from "./caapp/program.js";
export { type ArrayOptions, type CaappOutcome, Program };

/** Assembly text to 32-bit words for the given array. An error names `origin` and the line. */
export function assemble(source: string, array: ArrayOptions = {}, origin = "program"): number[] {
  return assembleFor(source, new Program(array).params, origin);
}

/** Runs a program on the simulated Verilog, from reset. Its readings take what this returns. */
export function runProgram(
  program: Program,
  options: Pick<BuildOptions, "simulator" | "wave"> = {},
): Promise<CaappOutcome> {
  const target = { block: "caapp", params: program.params } as const;
  return lockStep(target, (apply) => apply(program.record), options);
}
