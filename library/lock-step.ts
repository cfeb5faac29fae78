import type { BlockName } from "../generators/catalogue.js";
import type { InputOf, OutputOf } from "../testbench/catalogue.js";
import { type BuildOptions, buildDesign } from "./simulate.js";
import { type BlockTarget, resolveOne } from "./target.js";

/**
 * Closes a loop round the simulated Verilog: `loop` passes a record at a time to `apply`, and may
 * choose each from the results before it. The design starts from reset.
 */
export async function lockStep<Name extends BlockName, T>(
  target: BlockTarget<Name>,
  loop: (apply: (record: InputOf<Name>) => Promise<OutputOf<Name>>) => Promise<T>,
  options: BuildOptions = {},
): Promise<T> {
  const built = await buildDesign(await resolveOne(target), options);
  return built.simulate({ seed: 1 }, (session) =>
    loop((record) => session.apply(record) as Promise<OutputOf<Name>>),
  );
}
