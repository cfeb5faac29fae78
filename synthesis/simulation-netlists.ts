import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Files } from "../verilator-harness/cache.js";
import { type Mutation, mutationDescriber } from "./mutations.js";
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
  const candidates = (await read(listing, "mutations.txt"))
    .split("\n")
    .filter((line) => line.startsWith("mutate "))
    // A cycle-based testbench has no view of clock edges, so faults on clock pins would say nothing of it.
    .filter((line) => !/ -port (\w+_)?CLK /.test(line))
    // Yosys cannot represent a memory whose unused read controls are not constant.
    .filter((line) => !/ -port RD_(EN|ARST|SRST) /.test(line));
  // Yosys lists in phases, so an even stride keeps its mix.
  const chosen = candidates.filter((_, index) => (index * count) % candidates.length < count);
  const mutations = chosen.map((line) =>
    line.slice("mutate ".length).replace(/ -(wire|wirebit|src) \S+/g, ""),
  );
  const run = await runYosys(
    { top: rtl.top, files: {} },
    "mutate",
    { mutations },
    { "design.il": design },
  );
  return {
    files: await asSources(run),
    mutations: chosen.map(mutationDescriber(rtl.files, design)),
  };
}
