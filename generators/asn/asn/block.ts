import { defineBlock, type Facts } from "../../core/block.js";
import { at } from "../../core/lists.js";
import {
  CLOCK,
  input,
  inputBit,
  type Module,
  output,
  outputBit,
  RESET,
} from "../../core/module.js";
import { indexWidth } from "../../math/bits.js";
import { cHeader } from "./c-header.js";
import { decayCounter, inputBuffer, placeWidth, sequencer, zDifference } from "./control.js";
import { element, intersectionStrobes } from "./element.js";
import { type AsnPlan, asnParameters, DECAY_WIDTH, planAsn, RATE_WIDTH } from "./plan.js";
import { axiLitePorts, busSlave, registerFile } from "./processor-interface.js";
import {
  addressFormula,
  CONTROL_BITS,
  planRegisterMap,
  type RegisterMap,
  STATUS_BITS,
} from "./register-map.js";

function iterationText({ iterationCycles, latency }: AsnPlan): string {
  const floor = latency > iterationCycles ? `, and at least ${latency}` : "";
  return `An iteration takes ${iterationCycles} + RATE cycles${floor}; y comes after ${latency}.`;
}

function network(plan: AsnPlan, map: RegisterMap): Module {
  const { inputs, elements, xWidth, noiseWidth, sumWidth } = plan;
  const noise = input("noise", elements * noiseWidth, `${noiseWidth} signed bits for each element`);
  return {
    role: "asn",
    summary: `a bit-serial associative search network of ${inputs} inputs and ${elements} elements.\n${iterationText(plan)}`,
    ports: [
      CLOCK,
      RESET,
      inputBit("in_valid"),
      outputBit("in_ready", "with in_valid, starts an iteration"),
      input("x", inputs * xWidth, `${xWidth} unsigned bits for each input`),
      input("z", plan.zWidth, "the payoff for the action before, signed"),
      ...(plan.hasGenerator ? [] : [noise]),
      outputBit("out_valid", "high for one cycle"),
      output("y", elements, "the action; it holds until the next"),
      output("sum", elements * sumWidth, `under RAW_SUM, ${sumWidth} signed bits for each element`),
      ...axiLitePorts(map),
    ],
    template: "asn/network",
    view: {
      ...plan,
      addressWidth: map.addressWidth,
      rateWidth: RATE_WIDTH,
      decayWidth: DECAY_WIDTH,
      placeWidth: placeWidth(plan),
      inputBits: indexWidth(inputs),
      elementBits: indexWidth(elements),
      strobes: intersectionStrobes(plan).map((port) => port.name),
      bus: busSlave(plan, map),
      registers: registerFile(plan, map),
      sequencer: sequencer(plan),
      decayCounter,
      zDifference: zDifference(plan),
      inputBuffer: inputBuffer(plan),
      element: element(plan),
    },
  };
}

function factsOf(plan: AsnPlan, map: RegisterMap): Facts {
  const { latency, iterationCycles, sumWidth, traceShift, noiseWidth, droppedBits } = plan;
  const noiseStates = map.arrays.find((array) => array.name === "NOISE_STATE");
  return {
    latency,
    iterationCycles,
    sumWidth,
    traceShift,
    noiseWidth,
    droppedBits,
    lastXAddress: at(map.arrays, 0).address,
    ...(noiseStates && { noiseStateAddress: noiseStates.address }),
    weightAddress: at(map.arrays, -2).address,
    traceAddress: at(map.arrays, -1).address,
    elementStride: map.elementStride,
    inputStride: map.inputStride,
  };
}

function notesOf(plan: AsnPlan, map: RegisterMap): string[] {
  const rows = [...map.singles, ...map.arrays].map(
    (register) =>
      `| ${register.name} | \`${addressFormula(register)}\` | ${register.width} | ${register.summary} |`,
  );
  const bits = (register: string, list: typeof CONTROL_BITS): string[] =>
    list.map(({ name, summary }, place) => `- ${register} bit ${place}, ${name}: ${summary}.`);
  return [
    `${iterationText(plan)} After reset, \`in_ready\` stays low while the weights and traces are cleared.`,
    "Every bus access but one to STATUS waits for the running iteration to end. A value wider than 32 bits goes on in the next words, lowest first, and unused bits read as 0. The C header in this folder has the same map.",
    ["| Register | Byte address | Bits | Holds |", "| --- | --- | --- | --- |", ...rows].join("\n"),
    [...bits("CONTROL", CONTROL_BITS), ...bits("STATUS", STATUS_BITS)].join("\n"),
  ];
}

export const asn = defineBlock({
  name: "asn",
  summary: "Associative search network: a bit-serial reinforcement learner, with AXI4-Lite",
  kind: "pins",
  parameters: asnParameters,
  build(params) {
    const plan = planAsn(params);
    const map = planRegisterMap(plan);
    return {
      top: network(plan, map),
      facts: factsOf(plan, map),
      notes: notesOf(plan, map),
      extraFiles: (name) => ({ [`${name}.h`]: cHeader(name, plan, map) }),
    };
  },
});
