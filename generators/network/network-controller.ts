import { defineBlock, type Hardware } from "../core/block.js";
import { refuse } from "../core/errors.js";
import {
  CLOCK,
  input,
  inputBit,
  type Module,
  output,
  outputBit,
  RESET,
  registered,
} from "../core/module.js";
import { choice, integer, optional, powerOfTwo } from "../core/parameters.js";
import { ceilLog2, indexWidth } from "../math/bits.js";
import { registerFile } from "../parts/memory.js";
import { controlledNetwork, linkFabric } from "./controller/link-fabric.js";
import { firstOne, middleSearch } from "./controller/search.js";
import { checkBusWidth, dataPorts, MOST_SWITCH_PORTS, widthParameter } from "./parcos.js";
import { checkStageWidth } from "./switch-network.js";
import { type Network, switchCount } from "./topology.js";

const CONNECTED = "the output has a link; without one it is 0";

/** What both controllers' templates see. */
interface CommonView {
  readonly ports: number;
  readonly width: number;
  readonly addressBits: number;
  /** Some addresses name no port. */
  readonly hasStrays: boolean;
  readonly picker: Module;
  readonly network: Module;
  readonly clos: false | { search: Module; middleBits: number; sideBits: number; edgeBits: number };
}

function commonView(network: Network, width: number, freesBy: "link" | "all"): CommonView {
  const { ports, capacity, levels } = network;
  const addressBits = indexWidth(ports);
  const [level] = levels;
  return {
    ports,
    width,
    addressBits,
    hasStrays: ports < capacity,
    picker: firstOne(ports),
    network: linkFabric(network, width),
    clos: level !== undefined && {
      search: middleSearch(level, capacity / level.edgePorts, freesBy),
      middleBits: ceilLog2(level.middles),
      sideBits: ceilLog2(level.edgePorts),
      edgeBits: addressBits - ceilLog2(level.edgePorts),
    },
  };
}

const kindOf = ({ ports, levels }: Network): string =>
  `${ports}-port ${levels.length > 0 ? "Clos network" : "crossbar"}`;

function synchronous(network: Network, width: number): Hardware {
  const { ports } = network;
  const view = commonView(network, width, "all");
  const bits = view.addressBits;
  return {
    top: {
      role: "controller",
      summary:
        `${kindOf(network)} whose ports all shift in their destinations at once.\n` +
        `Setting up k links takes k + ${2 * bits + 2} cycles. Of rivals for an output, the lowest port wins.`,
      ports: [
        CLOCK,
        RESET,
        ...dataPorts(ports, ports, width),
        inputBit("start", `drops all links; with the first of ${bits} address bits`),
        input("request", ports, "with start: the input wants a link"),
        outputBit("busy", "links are being set up, and start is ignored"),
        outputBit("source_valid", "each output's lowest bit spells its source"),
        registered(output("granted", ports, "the input has its link")),
        registered(output("connected", ports, CONNECTED)),
      ],
      template: "network/synchronous-controller",
      view: { ...view, countBits: indexWidth(bits) },
    },
    facts: { oneLinkCycles: 2 * bits + 3, allLinksCycles: ports + 2 * bits + 2 },
    notes: [
      `Raise \`start\` for a cycle, with \`request\` set for each port that wants a link. In that cycle and the ${bits - 1} after it, each of those ports sends its destination on its lowest data bit, least significant bit first.`,
      `Once the links are made, \`source_valid\` is high for ${bits} cycles, in which each connected output spells its source in the same way. Then \`busy\` falls: \`granted\` and \`connected\` are final, and data flow, combinationally, until the next \`start\`.`,
    ],
  };
}

function asynchronous(network: Network, width: number, timeout: number): Hardware {
  const { ports } = network;
  const view = commonView(network, width, "link");
  const bits = view.addressBits;
  const ownerBits = bits + (view.clos ? view.clos.middleBits : 0);
  return {
    top: {
      role: "controller",
      summary:
        `${kindOf(network)} whose ports connect and disconnect at any time.\n` +
        `A lone request is answered in ${bits + 4} cycles, and each further one 2 cycles later.`,
      ports: [
        CLOCK,
        RESET,
        ...dataPorts(ports, ports, width),
        input("request", ports, `connects; high for the ${bits} address bits`),
        input("clear", ports, `disconnects; high for the ${bits} address bits`),
        registered(output("ready", ports, "a pulse: the link is made, or broken")),
        registered(output("refused", ports, "a pulse: the request failed or timed out")),
        registered(output("connected", ports, CONNECTED)),
      ],
      template: "network/asynchronous-controller",
      view: {
        ...view,
        timeout,
        timerBits: indexWidth(timeout),
        owners: registerFile({ depth: ports, width: ownerBits }),
      },
    },
    facts: { oneLinkCycles: bits + 4, allLinksCycles: 2 * ports + bits + 2, timeout },
    notes: [
      `A port holds \`request\` or \`clear\` high for ${bits} cycles, and sends the output's number on its lowest data bit, least significant bit first. It then waits for a pulse on \`ready\` or \`refused\`. A new link carries data, combinationally, from the cycle of \`ready\`.`,
      `Disconnects go first, then lower ports. A request for a busy output waits, and the watchdog refuses it after ${timeout} to ${2 * timeout + 2} cycles.`,
    ],
  };
}

export const networkController = defineBlock({
  name: "network-controller",
  summary: "Crossbar or Clos network that sets its own links, as its ports ask for them",
  kind: "pins",
  parameters: {
    ports: integer({
      summary: "Inputs, and as many outputs",
      default: 64,
      min: 2,
      max: MOST_SWITCH_PORTS,
    }),
    radix: powerOfTwo({
      summary: "The most inputs, and outputs, of one switch",
      default: 32,
      min: 4,
      max: MOST_SWITCH_PORTS,
    }),
    topology: choice("The network under the controller", ["crossbar", "clos"]),
    mode: choice("All ports ask at once, or each when it likes", ["synchronous", "asynchronous"]),
    width: widthParameter,
    timeout: optional(
      integer({
        summary: "Asynchronous: the least cycles that a request may wait",
        default: 1024,
        min: 2,
        max: 65536,
      }),
      "16 for each port",
    ),
  },
  build({ ports, radix, topology, mode, width, timeout }) {
    checkBusWidth(ports, width);
    if (timeout !== undefined && mode === "synchronous")
      refuse("timeout", "a synchronous controller has no watchdog.", "Use --mode asynchronous.");
    if (topology === "clos") checkThreeStages(ports, radix);
    const network = controlledNetwork(topology, ports, radix);
    checkStageWidth(network, width);
    const hardware =
      mode === "synchronous"
        ? synchronous(network, width)
        : asynchronous(network, width, timeout ?? 16 * ports);
    return { ...hardware, facts: { switches: switchCount(network), ...hardware.facts } };
  },
});

function checkThreeStages(ports: number, radix: number): void {
  if (ports < 3)
    refuse("ports", "ports = 2 is too few for a Clos network.", "Use --topology crossbar.");
  const reach = (size: number): number => (size * size) / 2;
  if (ports <= reach(radix)) return;
  refuse(
    "radix",
    `three stages of radix = ${radix} reach ${reach(radix)} ports, not ${ports}.`,
    `Use --radix ${2 ** Math.ceil((ceilLog2(ports) + 1) / 2)}.`,
  );
}
