import { defineBlock } from "../../core/block.js";
import { refuse } from "../../core/errors.js";
import { CLOCK, type Module, RESET, streamPorts, wholeBytes } from "../../core/module.js";
import { choice, integer, optional, toggle } from "../../core/parameters.js";
import { creditQueue } from "../../parts/fifo.js";
import { COMBINES, type MeshPlan, planMesh, VARIANTS } from "./plan.js";
import { outcomeWidth, torus } from "./torus.js";

/** Holds the steps of any pattern: fewer than 8 * size^3. */
const COUNT_WIDTH = 32;
const PLACES = {
  basic: 2,
  fifo: 4,
  "four-channel": 2,
  "row-bus": 1,
  "reconfigurable-bus": 1,
  "cut-through": 1,
};

function router(plan: MeshPlan): Module {
  const { size, width, laneWidth, resultWidth, flagsClashes, variant, combine } = plan;
  const lineBits = size * outcomeWidth(plan);
  return {
    role: "router",
    summary: `routes ${width}-bit packets, one from each node of a ${size} x ${size} torus (${variant}; combining: ${combine}).
Loads in ${size} beats, routes at an iteration a cycle, and unloads in ${size} beats.`,
    ports: [
      CLOCK,
      RESET,
      ...streamPorts("s_axis", {
        dataBits: size * laneWidth,
        data: `beat x, lane y: the packet of node (x, y), as {to_x, to_y, data} in ${laneWidth} bits`,
        last: "the nodes still to come send nothing",
        user: { bits: size, summary: "the lanes that hold a packet" },
      }),
      ...streamPorts("m_axis", {
        dataBits: size * resultWidth,
        data: `beat x, lane y: the ${resultWidth}-bit result of node (x, y)`,
        last: `beat ${size - 1}`,
        user: {
          bits: size * (flagsClashes ? 2 : 1) + 2 * COUNT_WIDTH + 1,
          summary: `{${flagsClashes ? "clashed lanes, " : ""}misaddressed, steps, iterations, arrived lanes}`,
        },
      }),
    ],
    template: "systolic/mesh-router/router",
    view: {
      ...plan,
      countWidth: COUNT_WIDTH,
      outcomeWidth: outcomeWidth(plan),
      lineBits,
      inBits: size * laneWidth,
      inPadding: wholeBytes(size * laneWidth) - size * laneWidth,
      outBits: wholeBytes(size * resultWidth),
      torus: torus(plan),
      outQueue: creditQueue(lineBits + 2 * COUNT_WIDTH + 1 + Number(plan.hasHoles), 1),
    },
  };
}

function notesOf({ size, addressWidth, flagsClashes }: MeshPlan): string[] {
  const clashed = flagsClashes
    ? `, and ${size} bits for the nodes that got more than one packet, whose data are then ORed`
    : "";
  return [
    `Send the nodes with x = 0 first. A load ends with beat ${size - 1}, or earlier with \`s_axis_tlast\`. \`to_x\` and \`to_y\` have ${addressWidth} bits each. The next load may overlap the unloading.`,
    `From bit 0 up, \`m_axis_tuser\` has ${size} bits for the nodes that got a packet, ${COUNT_WIDTH} of iterations, ${COUNT_WIDTH} of communication steps, one that says a packet was dropped because its address named no node${clashed}. A node that got nothing reads as zero.`,
  ];
}

export const meshRouter = defineBlock({
  name: "mesh-router",
  summary: "Greedy packet router on a systolic torus, an iteration a clock",
  kind: "engine",
  parameters: {
    size: integer({ summary: "Nodes along each side", default: 8, min: 1, max: 512 }),
    width: integer({ summary: "Bits of a packet's data", default: 16, min: 1, max: 512 }),
    variant: choice("How packets wait and move", VARIANTS),
    queue: optional(
      integer({
        summary: "Places in each queue, under --variant fifo",
        default: 4,
        min: 2,
        max: 512,
      }),
      `${PLACES.fifo}`,
    ),
    combine: choice("What becomes of several packets for one node", COMBINES),
    merge: toggle("Also combine packets on their way, where one turns into another"),
    signed: toggle("Data are in two's complement"),
  },
  build({ queue, ...shape }) {
    const { size, variant, combine, merge } = shape;
    if (queue !== undefined && variant !== "fifo") {
      refuse(
        "queue",
        `queue = ${queue} does not apply to variant ${variant}, whose queues hold ${PLACES[variant]}.`,
        "Use --variant fifo, or leave --queue out.",
      );
    }
    if (merge && combine === "none") {
      refuse("merge", "merge needs a way to combine packets.", "Use --combine sum.");
    }
    const plan = planMesh({ ...shape, queue: queue ?? PLACES[variant] });
    const { addressWidth, resultWidth } = plan;
    return {
      top: router(plan),
      facts: { nodes: size * size, queue: plan.queue, addressWidth, resultWidth },
      notes: notesOf(plan),
    };
  },
});
