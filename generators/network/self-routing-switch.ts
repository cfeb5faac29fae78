import { defineBlock } from "../core/block.js";
import { CLOCK, input, output, RESET, registered } from "../core/module.js";
import { choice, integer } from "../core/parameters.js";
import { indexWidth } from "../math/bits.js";
import { checkBusWidth, dataPorts, widthParameter } from "./parcos.js";

const RULES = {
  priority:
    "A request for a busy output is dropped. Those that reach a free one together are served from the lowest port up.",
  queue: "Requests for a busy output wait, and are served in the order of their arrival.",
};

export const selfRoutingSwitch = defineBlock({
  name: "self-routing-switch",
  summary: "PARCOS II crossbar, whose inputs ask for their own outputs",
  kind: "pins",
  parameters: {
    ports: integer({ summary: "Inputs, and as many outputs", default: 6, min: 2, max: 256 }),
    width: widthParameter,
    arbitration: choice("A request for a busy output is dropped, or waits its turn", [
      "priority",
      "queue",
    ]),
  },
  build({ ports, width, arbitration }) {
    checkBusWidth(ports, width);
    const addressBits = indexWidth(ports);
    return {
      top: {
        role: "switch",
        summary: [
          `${ports} x ${ports} self-routing crossbar switch, with a combinational data path.`,
          `A free output is acknowledged ${addressBits + 2} cycles after the first address bit.`,
          RULES[arbitration],
        ].join("\n"),
        ports: [
          CLOCK,
          RESET,
          ...dataPorts(ports, ports, width),
          input("request", ports, `high for the ${addressBits} address bits`),
          input("clear", ports, "a pulse: ends the link, or cancels the request"),
          registered(output("acknowledge", ports, "high while the input has its link")),
          output("waiting", ports, "the request is held, and needs no retry"),
          output("connected", ports, "the output has a link; without one it is 0"),
        ],
        template: "network/self-routing-switch",
        view: {
          ports,
          width,
          addressBits,
          hasStrays: ports < 2 ** addressBits,
          queues: arbitration === "queue",
        },
      },
      facts: { oneLinkCycles: addressBits + 2 },
      notes: [
        `A port holds \`request\` high for ${addressBits} cycles, and sends the output's number on its lowest data bit, least significant bit first. Data flow while \`acknowledge\` is high. A pulse on \`clear\` ends the link, or cancels the request.`,
        RULES[arbitration],
      ],
    };
  },
});
