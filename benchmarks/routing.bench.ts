import { indices } from "../generators/core/lists.js";
import { route } from "../library/route.js";
import { Random } from "../testbench/core/random.js";
import { type Benchmark, median, rounded } from "./benchmark.js";

const NETWORKS = [
  ["benes", 1024, 32],
  ["benes", 4096, 32],
  ["benes", 32768, 32],
  ["benes", 29791, 31],
  ["clos", 8192, 32],
] as const;

const benchmark: Benchmark = async () => {
  const rows: (string | number)[][] = [["Topology", "Ports", "Radix", "CPU ms", "ns per N log₂ N"]];
  for (const [topology, ports, radix] of NETWORKS) {
    const from = new Random(1).shuffled(indices(ports));
    const times: number[] = [];
    for (let run = 0; run < 3; run++) {
      const before = process.cpuUsage();
      await route({ block: "switch-network", params: { topology, ports, radix } }, from);
      const { user, system } = process.cpuUsage(before);
      times.push((user + system) / 1000);
    }
    const milliseconds = median(times);
    const perStep = (milliseconds * 1e6) / (ports * Math.log2(ports));
    rows.push([topology, ports, radix, rounded(milliseconds), rounded(perStep)]);
  }
  return [{ title: "Routing a random permutation", rows }];
};

export default benchmark;
