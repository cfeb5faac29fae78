import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Files } from "../verilator-harness/cache.js";
import { type Mutation, readCandidates } from "./mutations.js";
import { type Rtl, runYosys, type YosysRun } from "./yosys.js";

const read = (run: YosysRun, name: string): Promise<string> =>
  readFile(join(run.folder, name), "utf8");
const asSources = async (run: YosysRun): Promise<Files> => ({
  "rtl/netlist.v": await read(run, "netlist.v"),
});

/** The design as the gates and flip-flops that Yosys makes of it. */
export async function gateNetlist(rtl: Rtl): Promise<Files> {
  return asSources(await runYosys(rtl, "gates"));
}

/** A netlist with up to `count` faults in it. Its input `mutant` picks one, from 1; 0 is none. */
export async function mutantNetlist(
  rtl: Rtl,
  count: number,
  seed: number,
): Promise<{ files: Files; mutations: Mutation[] }> {
  const listing = await runYosys(rtl, "list-mutations", {
    count: 2 * count + 16,
    seed: (seed % 2 ** 30) + 1,
  });
  const design = await read(listing, "design.il");
  const candidates = readCandidates(await read(listing, "mutations.txt"), design, rtl.files);
  // Yosys lists in phases, so an even stride keeps its mix.
  const chosen = candidates.filter((_, index) => (index * count) % candidates.length < count);
  const run = await runYosys(
    { top: rtl.top, files: {} },
    "mutate",
    { mutations: chosen.map(({ command }) => command) },
    { "design.il": design },
  );
  return {
    files: await asSources(run),
    mutations: chosen.map(({ mutation }) => mutation),
  };
}
