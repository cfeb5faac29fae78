import { indices } from "../../core/lists.js";
import { input, inputBit, type Module, output } from "../../core/module.js";
import { ceilLog2 } from "../../math/bits.js";
import type { MeshPlan } from "./plan.js";

/** A reconfigurable bus as a prefix network: a switched wire round a ring would be a logic loop. */
export function segmentedBus(size: number, width: number, from: "above" | "below"): Module {
  const top = "SIZE*WIDTH-1";
  return {
    role: `bus_from_${from}`,
    summary: `each node of a ring hears the nearest node ${from} it that cuts the bus, itself last of all.
Where no node cuts it, each hears some node.`,
    parameters: [
      { name: "SIZE", default: size, value: size },
      { name: "WIDTH", default: 1, value: width },
    ],
    ports: [
      { ...input("cuts", size), top: "SIZE-1" },
      { ...input("said", size * width), top },
      { ...output("heard", size * width), top },
    ],
    template: "systolic/mesh-router/segmented-bus",
    view: {
      isFromAbove: from === "above",
      reach: 2 ** ceilLog2(size),
      halves: indices(ceilLog2(size)).map((level) => 2 ** level),
    },
  };
}

/** Moves each packet of a ring across the gap ahead of it. Its target is in its top bits. */
export function jump({ size, addressWidth }: MeshPlan, width: number): Module {
  return {
    role: "jump",
    summary: `cut-through: each packet that is not stalled crosses the empty nodes below it.
It stops at its target, just short of a stalled packet, or on the node that the next packet leaves.`,
    ports: [
      inputBit("single_step", "every packet stops at the next node"),
      input("occupied", size),
      input("stalled", size),
      input("packets", size * width),
      output("lands", size, "a packet stops here"),
      output("landing", size * width),
    ],
    template: "systolic/mesh-router/jump",
    view: {
      size,
      addressWidth,
      width,
      packetBus: segmentedBus(size, width, "above"),
      flagBus: segmentedBus(size, 1, "above"),
    },
  };
}
