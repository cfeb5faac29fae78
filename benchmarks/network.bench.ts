import { resolveOne } from "../library/target.js";
import { xilinx } from "../synthesis/fpga.js";
import type { Rtl } from "../synthesis/yosys.js";
import { type Benchmark, baseline, type Table } from "./benchmark.js";

const DESIGNS = [
  "switch-network --ports 32 --radix 8 --topology benes",
  "switch-network --ports 32 --radix 8 --topology clos",
  "switch-network --ports 32 --radix 8 --topology crossbar",
  "parcos --ports 32",
  "self-routing-switch --arbitration priority",
  "self-routing-switch --arbitration queue",
  "network-controller --ports 16 --radix 8 --topology clos --mode synchronous",
  "network-controller --ports 16 --radix 8 --topology clos --mode asynchronous",
  "switch-network --ports 32 --radix 8 --topology modified-clos",
  "switch-network --ports 32 --radix 4 --topology benes",
  "switch-network --ports 32 --radix 8 --topology benes --width 8",
  "parcos --ports 32 --width 8",
];

async function rtlOf(command: string): Promise<Rtl> {
  const [block = "", ...flags] = command.split(" --");
  const params = Object.fromEntries(flags.map((flag) => flag.split(" ")));
  return { top: "dut", files: (await resolveOne({ block, name: "dut", params })).files };
}

async function measured(label: string, rtl: Rtl): Promise<Table["rows"][number]> {
  const { figures } = await xilinx({ ...rtl, ports: [] });
  return [label, figures.luts, figures.registers, figures.pathLuts];
}

const benchmark: Benchmark = async () => {
  const rows: Table["rows"][number][] = [["Design", "LUTs", "Registers", "LUTs on a path"]];
  const plain = baseline("crossbar", { ports: 32, bits: 5 });
  rows.push(await measured("plain 32 × 32 crossbar, no cache", plain));
  for (const command of DESIGNS) rows.push(await measured(`\`${command}\``, await rtlOf(command)));
  return [{ title: "Area of switches and networks", rows }];
};

export default benchmark;
