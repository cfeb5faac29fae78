// The network under a controller. Its sizes are powers of two, so that every switch setting of a
// link is a field of the link's input, output or path, and all stages are written in one cycle.
import { at } from "../../core/lists.js";
import { CLOCK, input, inputBit, type Module, RESET } from "../../core/module.js";
import { concatenate, slice } from "../../core/verilog.js";
import { ceilLog2 } from "../../math/bits.js";
import { fabricView, outputBitsOf, switchBitsOf } from "../fabric.js";
import { dataPorts, outputsOf } from "../parcos.js";
import { closNetwork, linesOut, type Network, planNetwork } from "../topology.js";

export function controlledNetwork(
  topology: "crossbar" | "clos",
  ports: number,
  radix: number,
): Network {
  const capacity = 2 ** ceilLog2(ports);
  if (topology === "crossbar") return { ...planNetwork(topology, capacity, radix), ports };
  const edgePorts = Math.min(radix, capacity) / 2;
  // The other links of two edge switches take at most 2n - 2 middles, so one more never blocks.
  const level = { edgePorts, middles: 2 * edgePorts - 1 };
  return closNetwork({ ports, radix, core: capacity / edgePorts }, [level]);
}

/** Bits `low` up to, not including, `end`; nothing if there are none. */
const bits = (signal: string, low: number, end: number): string[] =>
  end > low ? [slice(signal, low, end - low)] : [];

/** The output line that a link takes from each stage, as fields from the top down. */
function linesTaken({ stages, levels, capacity }: Network): string[][] {
  const [all, low] = [ceilLog2(capacity), ceilLog2(at(stages, 0).choices)];
  const outputSwitch = bits("link_output", low, all);
  if (levels.length > 0) {
    const inputSwitch = bits("link_input", low, all);
    return [[...inputSwitch, "link_path"], ["link_path", ...outputSwitch], ["link_output"]];
  }
  return stages.map(({ digit, choices }, index) =>
    index === 0
      ? [...outputSwitch, ...bits("link_path", 0, all - low), ...bits("link_output", 0, low)]
      : ["link_output", ...bits("link_path", ceilLog2(digit.weight * choices), all - low)],
  );
}

export function linkFabric(network: Network, width: number): Module {
  const { ports, capacity, stages, levels } = network;
  const [addressBits, sideBits] = [ceilLog2(capacity), ceilLog2(at(stages, 0).choices)];
  const [level] = levels;
  const fabric = fabricView(network, width, (stage, index) => {
    const field = (low: number, end: number): string =>
      bits(`stage${index}_line`, low, end)[0] ?? "1'b0";
    const [outputBits, digitLow] = [ceilLog2(outputsOf(stage)), ceilLog2(stage.digit.weight)];
    return {
      fields: { switchBits: switchBitsOf(stage), outputBits: outputBitsOf(stage) },
      options: { patterns: 1 },
      bus: {
        edit: "link_en",
        switchNumber: field(outputBits, ceilLog2(linesOut(stage))),
        outputNumber: field(0, outputBits),
        selectRow: "1'b0",
        makeLive: "make_live",
        value: slice(`link_${stage.digit.of}`, digitLow, ceilLog2(stage.choices)),
      },
    };
  });
  return {
    role: "network",
    summary: `${ports}-port ${level ? "Clos network" : "crossbar"} of PARCOS switches, which takes a whole link in one write.`,
    ports: [
      CLOCK,
      RESET,
      ...dataPorts(ports, ports, width),
      inputBit("link_en", "stores a link; never with make_live"),
      input("link_input", addressBits),
      input("link_output", addressBits),
      ...(level ? [input("link_path", ceilLog2(level.middles), "the middle switch")] : []),
      inputBit("make_live", "the stored links steer the next cycle's data"),
    ],
    template: "network/link-fabric",
    view: {
      fabric,
      sideBits,
      rowBits: level ? 0 : addressBits - sideBits,
      lines: linesTaken(network).map((fields, index) => ({
        bits: ceilLog2(linesOut(at(stages, index))),
        value: concatenate(fields),
      })),
    },
  };
}
