import { defineBlock } from "../core/block.js";
import { powerOfTwo } from "../core/parameters.js";
import { indexWidth } from "../math/bits.js";
import { dualPortRam } from "../parts/memory.js";
import { describeFrame, enginePorts, framingView } from "./framing.js";
import { engineParameters, planEngine } from "./montgomery/choice.js";

export const modexp = defineBlock({
  name: "modexp",
  summary: "Modular exponentiation for RSA, in a time that only the exponent's length sets",
  kind: "engine",
  parameters: {
    ...engineParameters,
    window: powerOfTwo({
      summary: "Exponent bits for each multiplication by a power from the table",
      default: 4,
      min: 1,
      max: 8,
    }),
  },
  build(params) {
    const { bits, window } = params;
    const engine = planEngine(params);
    const { beats, beatBits } = engine;
    const entries = 2 ** window;
    const exponentBytes = Math.ceil(bits / 8);
    const windowsPerByte = 8 / window;
    // Each product also takes a cycle to fetch its first operands, and one to start the next.
    const productCycles = engine.computeCycles + 2 * beats;
    const cyclesPerByte = windowsPerByte * (window + 1) * productCycles;
    // The table and the way out of Montgomery form, less the first window's squarings.
    const fixedCycles = (entries + 1 - window) * productCycles - (beats - 1);
    const memoryBits =
      engine.facts.memoryBits + (entries + 1) * beats * beatBits + 8 * exponentBytes;
    return {
      top: {
        role: "modexp",
        summary:
          `y = base^exponent mod m, for odd m of up to ${bits} bits and base < m. R = 2^${beats * beatBits}.\n` +
          `It takes ${fixedCycles} cycles and ${cyclesPerByte} for each byte of the exponent, whatever the data.\n` +
          "It is not hardened against power analysis or fault attacks.",
        ports: enginePorts(engine, {
          input: "-1/m mod R above m; R^2 mod m above base; or an exponent byte",
          last: "the exponent's last byte",
          user: { bits: 1, summary: "1 throughout a modulus frame" },
        }),
        template: "bigint/modexp",
        view: {
          ...framingView(engine),
          ...{ window, windowsPerByte, exponentBytes },
          multiplier: engine.module,
          beatWidth: indexWidth(beats),
          byteWidth: indexWidth(exponentBytes),
          partWidth: Math.log2(windowsPerByte),
          accumulator: dualPortRam({ depth: beats, width: beatBits }),
          // A lone beat still has an address bit.
          table: dualPortRam({ depth: Math.max(2, beats) * entries, width: beatBits }),
          exponent: dualPortRam({ depth: exponentBytes, width: 8 }),
        },
      },
      facts: { ...engine.facts, memoryBits, exponentBytes, fixedCycles, cyclesPerByte },
      notes: [
        `R is 2^${beats * beatBits}. A modulus frame has \`s_axis_tuser\` = 1 and ${describeFrame(engine, "m", "-1/m mod R")}. It has no reply, and the modulus is kept until the next one. Send one after each reset.`,
        `A request has \`s_axis_tuser\` = 0. It starts with the base and R^2 mod m in the same places, and goes on with the exponent, a byte a beat in bits 7 to 0, least significant first. \`s_axis_tlast\` marks the last of its 1 to ${exponentBytes} bytes.`,
        `The result is ${beats} beats of ${beatBits} bits. Without stalls its first beat comes ${fixedCycles} + ${cyclesPerByte} × bytes cycles after the exponent's last byte. Pad a secret exponent with zero bytes to a fixed length.`,
        "The design is not hardened against power analysis, electromagnetic analysis or fault attacks.",
      ],
    };
  },
});
