import { at } from "../../core/lists.js";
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
import { literal, slice } from "../../core/verilog.js";
import { indexWidth } from "../../math/bits.js";
import { placeWidth } from "./control.js";
import { type AsnPlan, DECAY_WIDTH, RATE_WIDTH } from "./plan.js";
import {
  type Dimension,
  type RegisterArray,
  type RegisterMap,
  WORD_BITS,
  WORD_BYTES,
  wordsOf,
} from "./register-map.js";

export function axiLitePorts({ addressWidth }: RegisterMap): Port[] {
  const handshake = (channel: string, isIncoming: boolean): Port[] => {
    const [along, against] = isIncoming ? [inputBit, outputBit] : [outputBit, inputBit];
    return [along(`s_axi_${channel}valid`), against(`s_axi_${channel}ready`)];
  };
  return [
    input("s_axi_awaddr", addressWidth, "AXI4-Lite: a byte address in the register map"),
    ...handshake("aw", true),
    input("s_axi_wdata", WORD_BITS),
    input("s_axi_wstrb", WORD_BYTES),
    ...handshake("w", true),
    output("s_axi_bresp", 2, "SLVERR where nothing is mapped"),
    ...handshake("b", false),
    input("s_axi_araddr", addressWidth),
    ...handshake("ar", true),
    output("s_axi_rdata", WORD_BITS),
    output("s_axi_rresp", 2, "SLVERR where nothing is mapped"),
    ...handshake("r", false),
  ];
}

export function busSlave(plan: AsnPlan, map: RegisterMap): Module {
  return {
    role: "bus",
    summary:
      "the AXI4-Lite slave. It serves one access at a time, between iterations.\nA weight or a trace is read and written bit by bit, as its shift register turns once.",
    ports: [
      CLOCK,
      RESET,
      ...axiLitePorts(map),
      registered(output("address", map.addressWidth, "of a whole word")),
      inputBit("is_mapped"),
      inputBit("is_status", "the one register that does not wait"),
      inputBit("is_serial", "a weight or a trace"),
      input("register_value", WORD_BITS),
      outputBit("store", "the addressed register takes bus_data"),
      registered(output("bus_data", WORD_BITS)),
      inputBit("idle"),
      outputBit("bus_waits"),
      outputBit("begin_turn"),
      inputBit("turning"),
      input("place", placeWidth(plan)),
      outputBit("write_now", "the bit at place is replaced by write_bit"),
      outputBit("write_bit"),
      inputBit("read_bit", "the bit that was at place a cycle ago"),
    ],
    template: "asn/bus",
    view: { addressWidth: map.addressWidth, hasTwoWords: map.inputStride > WORD_BYTES },
  };
}

function indexOf({ stride, count }: Dimension): string {
  return slice("address", Math.log2(stride), indexWidth(count));
}

/** Whether `address` names an item of the array. */
function isWithin(array: RegisterArray, { addressWidth }: RegisterMap): string {
  const width = addressWidth - array.spanBits;
  const base = literal(width, array.address >> array.spanBits);
  const bounds = array.dimensions
    .filter(({ count }) => count < 2 ** indexWidth(count))
    .map((dimension) => {
      const { count } = dimension;
      return `${indexOf(dimension)} < ${literal(indexWidth(count), count)}`;
    });
  return [`${slice("address", array.spanBits, width)} == ${base}`, ...bounds].join(" && ");
}

export function registerFile(plan: AsnPlan, map: RegisterMap): Module {
  const { inputs, elements } = plan;
  const words = map.singles.flatMap((register) => {
    const signal = register.name.toLowerCase();
    return wordsOf(register).map((word) => ({
      ...word,
      address: `${map.addressWidth}'h${word.address.toString(16)}`,
      bits: register.words > 1 ? slice(signal, word.low, word.width) : signal,
      // The decay counter keeps its own count.
      isStored: !["STATUS", "DECAY_COUNT"].includes(register.name),
    }));
  });
  const grid = at(map.arrays, -1).dimensions;
  const held = (name: string, width: number): Port => registered(output(name, width));
  return {
    role: "registers",
    summary: "the register map: settings, and what one iteration leaves for the next.",
    ports: [
      CLOCK,
      RESET,
      input("address", map.addressWidth),
      inputBit("store"),
      input("bus_data", WORD_BITS),
      held("register_value", WORD_BITS),
      registered(outputBit("is_mapped")),
      ...["is_status", "is_serial", "is_trace"].map((name) => outputBit(name)),
      output("element_index", indexWidth(elements), "of the addressed weight or trace"),
      output("input_index", indexWidth(inputs)),
      ...["pause", "raw_sum", "noise_off", "learning_off"].map((name) => outputBit(name)),
      held("rate", RATE_WIDTH),
      held("decay", DECAY_WIDTH),
      held("threshold", plan.sumWidth),
      held("enable", inputs),
      inputBit("idle"),
      inputBit("start"),
      input("x", inputs * plan.xWidth),
      input("z", plan.zWidth),
      inputBit("decide"),
      input("above", elements),
      output("last_x", inputs * plan.xWidth),
      held("last_z", plan.zWidth),
      held("last_y", elements),
      input("decay_count", DECAY_WIDTH),
      outputBit("load_decay_count"),
      ...(plan.hasGenerator
        ? [input("noise_states", elements * WORD_BITS), output("load_noise", elements)]
        : []),
    ],
    template: "asn/registers",
    view: {
      ...plan,
      addressWidth: map.addressWidth,
      rateWidth: RATE_WIDTH,
      decayWidth: DECAY_WIDTH,
      inputBits: indexWidth(inputs),
      elementBits: indexWidth(elements),
      words,
      arrays: map.arrays.map((array) => ({
        name: array.name.toLowerCase(),
        test: isWithin(array, map),
      })),
      elementIndex: indexOf(at(grid, 0)),
      inputIndex: indexOf(at(grid, 1)),
    },
  };
}
