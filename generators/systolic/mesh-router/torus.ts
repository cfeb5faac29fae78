import {
  CLOCK,
  input,
  inputBit,
  type Module,
  output,
  outputBit,
  type Port,
  RESET,
  registered,
} from "../../core/module.js";
import { combined, type MeshPlan } from "./plan.js";
import { xRing, yRing } from "./rings.js";

/** A node's result is {clashed, arrived, data}; `clashed` only without combining. */
export const outcomeWidth = (plan: MeshPlan): number =>
  plan.resultWidth + 1 + Number(plan.flagsClashes);

const RESULT_CONTROL: readonly Port[] = [
  inputBit("clear", "empties the results"),
  inputBit("unload", "every result moves down a node in x"),
];

function result(plan: MeshPlan): Module {
  const width = outcomeWidth(plan);
  const fields = `{${plan.flagsClashes ? "clashed, " : ""}arrived, data}`;
  return {
    role: "result",
    summary: `what has been delivered to one node: ${fields}.`,
    ports: [
      CLOCK,
      ...RESULT_CONTROL,
      ...plan.channels.flatMap(({ prefix }) => [
        inputBit(`${prefix}home`),
        input(`${prefix}data`, plan.dataWidth),
      ]),
      input("above", width),
      registered(output("outcome", width)),
    ],
    template: "systolic/mesh-router/result",
    view: {
      ...plan,
      outcomeWidth: width,
      // A cleared result is the identity of a sum or an OR, but not of a comparison.
      compares: plan.combine === "min" || plan.combine === "max",
      deliveries: plan.channels.map(({ prefix }, index) => {
        const before = index === 0 ? "held" : "first";
        const after = index === plan.channels.length - 1 ? "next" : "first";
        return { prefix, before, after, both: combined(plan, before, `${prefix}value`) };
      }),
    },
  };
}

function line(plan: MeshPlan): Module {
  const { size, turnWidth, channels } = plan;
  return {
    role: "line",
    summary:
      "the nodes that share an x: the turns out of the X rings, the way along y, and the results.",
    ports: [
      CLOCK,
      RESET,
      ...RESULT_CONTROL,
      ...channels.flatMap(({ prefix }) => [
        input(`${prefix}offer`, size),
        input(`${prefix}offered`, size * turnWidth),
        output(`${prefix}taken`, size),
      ]),
      input("above", size * outcomeWidth(plan)),
      output("outcomes", size * outcomeWidth(plan)),
      outputBit("busy", "the line held a packet an edge ago"),
    ],
    template: "systolic/mesh-router/line",
    view: {
      ...plan,
      outcomeWidth: outcomeWidth(plan),
      rings: channels.map((channel) => ({ ...channel, ring: yRing(plan, channel) })),
      result: result(plan),
    },
  };
}

export function torus(plan: MeshPlan): Module {
  const { size, xWidth, channels } = plan;
  return {
    role: "torus",
    summary: `${size} x ${size} nodes: an X ring for each y, crossed by a line for each x.`,
    ports: [
      CLOCK,
      RESET,
      inputBit("shift", "loading: every packet moves down a node in x"),
      ...channels.map(({ prefix }) => input(`${prefix}entry_valid`, size)),
      input("entry", size * xWidth, "the packets that enter at the top"),
      inputBit("route", "an iteration"),
      ...RESULT_CONTROL,
      output("bottom", size * outcomeWidth(plan), "the results at x = 0"),
      outputBit("x_busy", "an X ring held a packet an edge ago"),
      outputBit("y_busy", "a Y ring did"),
    ],
    template: "systolic/mesh-router/torus",
    view: {
      ...plan,
      lineBits: size * outcomeWidth(plan),
      rings: channels.map((channel) => ({ ...channel, ring: xRing(plan, channel) })),
      line: line(plan),
    },
  };
}
