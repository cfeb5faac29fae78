import { CLOCK, input, inputBit, type Module, output, RESET } from "../../core/module.js";
import { indexWidth } from "../../math/bits.js";
import { delayLine, validLine } from "../../parts/delay.js";
import { dualPortRam, singlePortRam } from "../../parts/memory.js";
import { planAddresses, rowWidthOf } from "./addressing.js";
import { laneExchange } from "./exchange.js";
import { type Layout, WORD } from "./layout.js";

export type Memory = "dual-port" | "single-port";

/** A bank with a read port and a write port, made of two RAMs with one port each. */
function alternatingRam(depth: number): Module {
  const { ports } = dualPortRam({ depth, width: WORD });
  return {
    role: "bank",
    summary:
      "even rows in one single-port RAM and odd rows in another; rd_data follows an edge after rd_en.\n" +
      "A read and a write in one cycle must differ in the lowest address bit.",
    ports: ports.map((port) => ({ ...port, register: false, top: undefined })),
    template: "bigint/convolver/alternating-ram",
    view: { ram: singlePortRam({ depth: depth / 2, width: WORD }), rowWidth: indexWidth(depth) },
  };
}

export interface Store extends Module {
  /** Edges from `rd_en` to the RAMs' own read, and to `rd_data`. */
  readonly toRead: number;
  readonly readLatency: number;
  /** Edges from `wr_en` to the RAMs' own write. */
  readonly toWrite: number;
  readonly memoryBits: number;
}

/** The work memory and `slots` factors, each in `radix` banks, behind one pair of lane networks. */
export function planStore(layout: Layout, slots: number, memory: Memory): Store {
  const { radix, radixBits, halfBits } = layout;
  const rowWidth = rowWidthOf(layout);
  const exchange = laneExchange({ laneBits: radixBits, width: WORD });
  const bank = (depth: number): Module =>
    memory === "single-port" ? alternatingRam(depth) : dualPortRam({ depth, width: WORD });
  const toWrite = 1 + exchange.latency;
  const readLatency = 2 + exchange.latency;
  const access = (side: string) => [
    inputBit(`${side}_en`),
    inputBit(`${side}_factor`, "the factor's memory, not the work memory"),
    input(`${side}_origin`, halfBits + 1),
    input(`${side}_window`, rowWidth),
  ];
  return {
    role: "store",
    summary:
      `the work memory and the factor's, ${radix} points a cycle each way.\n` +
      `rd_data has latency ${readLatency}, and factor_data 1. wr_data comes an edge after wr_en.`,
    ports: [
      CLOCK,
      RESET,
      ...(slots > 1 ? [input("slot", indexWidth(slots), "which factor")] : []),
      ...access("rd"),
      output("rd_data", radix * WORD),
      ...access("wr"),
      inputBit("wr_straight", "lane l goes to bank l, as factor_data wants it"),
      input("wr_data", radix * WORD),
      inputBit("factor_en", "reads one row of a finished factor"),
      input("factor_row", rowWidth),
      output("factor_data", radix * WORD),
    ],
    template: "bigint/convolver/store",
    view: {
      ...{ radix, radixBits, rowWidth, exchange },
      slotWidth: slots > 1 && indexWidth(slots),
      readAddresses: planAddresses("read_addresses", layout, 1),
      writeAddresses: planAddresses("write_addresses", layout, toWrite),
      readEnable: validLine(1),
      writeEnable: validLine(toWrite),
      writeChoice: delayLine(1, toWrite),
      workBank: bank(2 ** rowWidth),
      factorBank: bank(slots * 2 ** rowWidth),
    },
    toRead: 1,
    readLatency,
    toWrite,
    memoryBits: (1 + slots) * WORD * 2 ** (halfBits + 1),
  };
}
