import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Files } from "../verilator-harness/cache.js";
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

/** One injected fault. */
export interface Mutation {
  /** What happens to the bit. */
  readonly fault: string;
  /** The signal's bit, by its path in the hierarchy. */
  readonly signal: string;
  /** `file:line` of the logic that it enters. */
  readonly source: string;
}

const FAULTS: Record<string, string> = {
  inv: "inverted",
  const0: "stuck at 0",
  const1: "stuck at 1",
  cnot0: "inverted by a neighbouring bit at 0",
  cnot1: "inverted by a neighbouring bit at 1",
};

function describe(command: string): Mutation {
  const option = (name: string): string | undefined =>
    new RegExp(` -${name} (\\S+)`).exec(command)?.[1];
  const wire = option("wire");
  const place = /(rtl\/[\w./-]+?:\d+)/;
  return {
    fault: FAULTS[option("mode") ?? ""] ?? "",
    signal:
      wire && !wire.startsWith("$")
        ? `${wire}[${option("wirebit")}]`
        : `pin ${option("port")}[${option("portbit")}] of a cell`,
    source: (place.exec(option("cell") ?? "") ?? place.exec(command))?.[1] ?? "",
  };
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
    { "design.il": await read(listing, "design.il") },
  );
  return { files: await asSources(run), mutations: chosen.map(describe) };
}
