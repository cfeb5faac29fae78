import { defineBlock } from "../core/block.js";
import { refuse } from "../core/errors.js";
import { indices, total } from "../core/lists.js";
import { CLOCK, input, inputBit, RESET, type TimedModule } from "../core/module.js";
import { choice, integer } from "../core/parameters.js";
import { literal, slice } from "../core/verilog.js";
import { indexWidth } from "../math/bits.js";
import { addressMap } from "./addresses.js";
import { fabricView } from "./fabric.js";
import {
  busOf,
  checkBusWidth,
  dataPorts,
  MOST_SWITCH_PORTS,
  patternsParameter,
  widthParameter,
} from "./parcos.js";
import {
  leastRadix,
  linesOut,
  type Network,
  planNetwork,
  switchCount,
  TOPOLOGIES,
  type Topology,
} from "./topology.js";

/** The most switch outputs in a network, and the most bits between two stages. */
const MOST_LINES = 2 ** 20;

const NAMES: Record<Topology, string> = {
  crossbar: "crossbar",
  clos: "strictly non-blocking Clos network",
  benes: "rearrangeable Benes network",
  "modified-clos": "strictly non-blocking modified Clos network",
};

const lineCount = (network: Network): number => total(network.stages.map(linesOut));

export function checkStageWidth(network: Network, width: number): void {
  const widest = Math.max(...network.stages.map(linesOut));
  if (widest * width > MOST_LINES) {
    refuse(
      "width",
      `width = ${width} puts ${widest * width} bits between two stages, and the limit is ${MOST_LINES}.`,
      `Use --width ${Math.floor(MOST_LINES / widest)}, and several copies side by side.`,
    );
  }
}

/** Refuses a network that cannot be built, with the least radix from which it can. */
export function checkedNetwork({
  topology,
  ports,
  radix,
  width,
}: {
  topology: Topology;
  ports: number;
  radix: number;
  width: number;
}): Network {
  checkBusWidth(ports, width);
  const fits = (size: number): boolean =>
    size >= leastRadix(topology, ports) &&
    lineCount(planNetwork(topology, ports, size)) <= MOST_LINES;
  if (!fits(radix)) {
    const larger = indices(MOST_SWITCH_PORTS + 1).find((size) => size > radix && fits(size));
    refuse(
      "radix",
      radix < leastRadix(topology, ports)
        ? `a ${topology} network cannot be built from switches of radix = ${radix}.`
        : `a ${topology} network of ${ports} ports with radix = ${radix} has more than ${MOST_LINES} switch outputs.`,
      larger ? `Use --radix ${larger}.` : "Use --topology benes.",
    );
  }
  const network = planNetwork(topology, ports, radix);
  checkStageWidth(network, width);
  return network;
}

interface Options {
  readonly topology: Topology;
  readonly width: number;
  readonly patterns: number;
  readonly registers: "none" | "between" | "all";
}

function networkModule(network: Network, options: Options): TimedModule {
  const { ports, stages } = network;
  const { topology, width, patterns, registers } = options;
  const map = addressMap(network);
  const { stageBits, switchBits, outputBits } = map;
  const addrBits = stageBits + switchBits + outputBits;
  const latency = { none: 0, between: stages.length - 1, all: stages.length }[registers];
  const dataBitsFrom = (first: number): number =>
    Math.max(...stages.slice(first).map((stage) => busOf(stage, patterns).dataBits));
  const suffix = (stage: number): string => (latency > 0 && stage > 0 ? `${stage}_q` : "");
  const fabric = fabricView(network, width, (stage, index) => {
    const [enable, address] = [`wr_en${suffix(index)}`, `wr_addr${suffix(index)}`];
    const stageField = slice(address, switchBits + outputBits, stageBits);
    return {
      fields: { switchBits, outputBits },
      options: { patterns, registers: index < latency ? "output" : "none" },
      bus: {
        edit: `${enable} && ${stageField} == ${literal(stageBits, index)}`,
        switchNumber: slice(address, outputBits, switchBits),
        outputNumber: slice(address, 0, outputBits),
        selectRow: `${enable} && ${address} == SELECT_ROW`,
        makeLive: `${enable} && ${address} == MAKE_LIVE`,
        value: slice(`wr_data${suffix(index)}`, 0, busOf(stage, patterns).dataBits),
      },
    };
  });
  const delays = indices(latency > 0 ? stages.length - 1 : 0).map((index) => ({
    from: suffix(index),
    to: suffix(index + 1),
    dataBits: dataBitsFrom(index + 1),
  }));
  return {
    role: "network",
    summary: [
      `${ports}-port ${NAMES[topology]} of PARCOS switches, with a ${patterns}-row pattern cache.`,
      "`gatewright route` gives the writes for a pattern. A row that is made live steers the next cycle's data_in.",
      latency === 0 ? "The data path is combinational." : `The data path has latency ${latency}.`,
    ].join("\n"),
    ports: [
      CLOCK,
      RESET,
      ...dataPorts(ports, ports, width),
      inputBit("wr_en"),
      input("wr_addr", addrBits, "a switch's output, SELECT_ROW or MAKE_LIVE"),
      input("wr_data", dataBitsFrom(0), "that output's source, or the row"),
    ],
    template: "network/switch-network",
    view: { ...map, addrBits, delays, fabric },
    latency,
  };
}

export const switchNetwork = defineBlock({
  name: "switch-network",
  summary: "Crossbar, Clos or Benes network of PARCOS switches, on one configuration bus",
  kind: "pins",
  parameters: {
    ports: integer({ summary: "Inputs, and as many outputs", default: 64, min: 1, max: 65536 }),
    radix: integer({
      summary: "The most inputs, and outputs, of one switch",
      default: 32,
      min: 2,
      max: MOST_SWITCH_PORTS,
    }),
    topology: choice("How the switches are joined", TOPOLOGIES),
    patterns: patternsParameter,
    width: widthParameter,
    registers: choice("Registers between the stages, or after all of them", [
      "none",
      "between",
      "all",
    ]),
  },
  build(params) {
    const network = checkedNetwork(params);
    const top = networkModule(network, params);
    const { selectAddress, liveAddress } = addressMap(network);
    const rowBits = total(
      network.stages.map((stage) => linesOut(stage) * indexWidth(stage.choices)),
    );
    return {
      top,
      facts: {
        switches: switchCount(network),
        stages: network.stages.length,
        latency: top.latency,
        memoryBits: params.patterns * rowBits,
        selectAddress,
        liveAddress,
      },
      notes: [
        `\`gatewright route FOLDER --pattern NAME\` gives the writes that set a pattern: its row to address ${selectAddress}, the switches' settings, and its row to address ${liveAddress}. That last write changes the whole network at once, for data presented from the next cycle on, and brings a stored pattern back at any time.`,
        "After reset output i follows input i, and row 0 is selected. The cache is undefined at power-up, and so is any output that the live pattern leaves out.",
      ],
    };
  },
});
