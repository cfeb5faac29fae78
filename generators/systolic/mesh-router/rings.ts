import {
  CLOCK,
  input,
  inputBit,
  type Module,
  output,
  outputBit,
  RESET,
  registered,
} from "../../core/module.js";
import { jump, segmentedBus } from "./buses.js";
import { type Channel, combined, type MeshPlan } from "./plan.js";

const heading = ({ isUp }: Channel): string => (isUp ? "up" : "down");

function nodeQueue({ queue, xWidth }: MeshPlan): Module {
  return {
    role: "node_queue",
    summary: `a queue of ${queue} packets whose head is a register. Never pushed while full.`,
    ports: [
      CLOCK,
      RESET,
      inputBit("push"),
      input("incoming", xWidth),
      inputBit("pop"),
      outputBit("valid"),
      outputBit("full"),
      output("head", xWidth),
    ],
    template: "systolic/mesh-router/node-queue",
    view: { queue, xWidth },
  };
}

export function xRing(plan: MeshPlan, channel: Channel): Module {
  const { size, xWidth, turnWidth, variant } = plan;
  const waiting =
    plan.queue > 1
      ? { template: "systolic/mesh-router/queue-ring", parts: { nodeQueue: nodeQueue(plan) } }
      : {
          template: "systolic/mesh-router/bus-ring",
          parts: {
            trainBus: variant !== "row-bus" && segmentedBus(size, 1, "below"),
            jump: plan.cutsThrough && jump(plan, xWidth),
          },
        };
  return {
    role: `${channel.prefix}x_ring`,
    summary: `the nodes that share a y. Packets travel ${heading(channel)} to their x, and wait there to turn.`,
    ports: [
      CLOCK,
      RESET,
      inputBit("shift", "loading: every packet moves down a node"),
      inputBit("entry_valid", "and this one enters at the top"),
      input("entry", xWidth),
      inputBit("route", "an iteration"),
      output("offer", size, "the node's packet asks to turn"),
      output("offered", size * turnWidth),
      input("taken", size, "it turns"),
      registered(outputBit("busy", "the ring held a packet an edge ago")),
    ],
    template: waiting.template,
    view: { ...plan, ...channel, ...waiting.parts },
  };
}

export function yRing(plan: MeshPlan, channel: Channel): Module {
  const { size, yWidth, dataWidth } = plan;
  return {
    role: `${channel.prefix}y_ring`,
    summary: `the nodes that share an x. Packets travel ${heading(channel)} to their y, and never wait.`,
    ports: [
      CLOCK,
      RESET,
      input("offer", size, "a packet asks to turn in"),
      input("offered", size * yWidth),
      output("taken", size, "it does"),
      output("home", size, "the node's packet is delivered"),
      output("data", size * dataWidth),
      registered(outputBit("busy", "the ring held a packet an edge ago")),
    ],
    template: "systolic/mesh-router/y-ring",
    view: {
      ...plan,
      ...channel,
      jump: plan.cutsThrough && jump(plan, yWidth),
      merged: combined(plan, "passing_data", "turning_data"),
    },
  };
}
