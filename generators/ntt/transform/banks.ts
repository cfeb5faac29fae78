import { CLOCK, input, inputBit, type Module, output, type Port } from "../../core/module.js";
import { dualPortRam } from "../../parts/memory.js";
import type { ControlShape } from "./control.js";

/** The store. Each port takes two rows a cycle, whose numbers differ in any one bit. */
export function banks({ baseWidth, lowWidth }: ControlShape, width: number): Module {
  const access = (side: string): Port[] => [
    inputBit(`${side}_en`),
    input(`${side}_base`, baseWidth, "the first row; its bit low is 0"),
    input(`${side}_low`, lowWidth, "the second row is base | 1 << low"),
  ];
  return {
    role: "banks",
    summary: `${2 ** baseWidth} rows in two banks, by the parity of their numbers.\nEach port takes two rows a cycle; rd_data follows an edge after rd_en, and holds.`,
    ports: [
      CLOCK,
      ...access("wr"),
      input("wr_data", 2 * width),
      ...access("rd"),
      output("rd_data", 2 * width),
    ],
    template: "ntt/transform/banks",
    view: {
      width,
      baseWidth,
      lowWidth,
      addressBits: baseWidth - 1,
      ram: dualPortRam({ depth: 2 ** (baseWidth - 1), width }),
    },
  };
}
