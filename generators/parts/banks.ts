import { chunks, indices, total } from "../core/lists.js";
import {
  CLOCK,
  input,
  inputBit,
  type Module,
  output,
  type Port,
  type TimedModule,
} from "../core/module.js";
import { concatenate, literal, slice } from "../core/verilog.js";
import { indexWidth } from "../math/bits.js";
import { delayLine } from "./delay.js";
import { type Lanes, laneMux, rotatedLane } from "./lane-mux.js";
import { dualPortRam } from "./memory.js";

/*
 * A store of 2^indexBits words in 2^laneBits banks. An access takes one word a lane: lane l has
 * index `base | l << low`, where the laneBits bits of `base` from `low` up, its window, are zero.
 * Index bit j is XORed into bank bit j mod laneBits. Any window holds each bank bit once, so the
 * lanes of an access always lie in different banks.
 */

export function bankOf(index: number, laneBits: number): number {
  let bank = 0;
  for (let rest = index; rest > 0 && laneBits > 0; rest >>>= laneBits) bank ^= rest;
  return bank & (2 ** laneBits - 1);
}

/** A word's address within its bank. */
export function rowOf(index: number, laneBits: number): number {
  return index >>> laneBits;
}

export function laneIndex(base: number, low: number, lane: number): number {
  return base | (lane << low);
}

export interface BankShape extends Lanes {
  /** At least `laneBits`, which is at least 1. */
  readonly indexBits: number;
  /** Registers after each LUT's worth of addressing and of permutation. */
  readonly isPipelined: boolean;
}

/** The width of a window's position, `low`. */
export const lowWidth = (shape: BankShape): number =>
  indexWidth(shape.indexBits - shape.laneBits + 1);
export const rowWidth = (shape: BankShape): number => Math.max(1, shape.indexBits - shape.laneBits);

/** Combinational: from `base` and `low`, every bank's row in `rows`, and lane 0's bank in `skew`. */
export function bankAddresses(shape: BankShape): Module {
  const { indexBits, laneBits } = shape;
  const rowBits = indexBits - laneBits;
  const bankBits = indices(laneBits).map((bit) => {
    const sources = indices(indexBits).filter((position) => position % laneBits === bit);
    const mask = sources.reduce((sum, position) => sum + 2 ** position, 0);
    return laneBits === 1 ? "^base" : `^(base & ${literal(indexBits, mask)})`;
  });
  const repeats = chunks(indices(rowBits), laneBits).map((some) => slice("turn", 0, some.length));
  return {
    role: "bank_addresses",
    summary:
      "Where the words at base | lane << low lie. A word's bank is the XOR of its index's " +
      `${laneBits}-bit digits, and its row is the index less its lowest digit.`,
    ports: [
      input("base", indexBits),
      input("low", lowWidth(shape)),
      output("skew", laneBits, "the bank of lane 0"),
      output("rows", 2 ** laneBits * rowWidth(shape), "the row in each bank"),
    ],
    template: "parts/bank-addresses",
    view: {
      indexBits,
      laneBits,
      rowBits,
      turnBits: Math.min(laneBits, rowBits),
      banks: 2 ** laneBits,
      skew: concatenate(bankBits.toReversed()),
      window: literal(indexBits, 2 ** laneBits - 1),
      turns: laneBits === 1 ? `{${rowBits}{turn}}` : concatenate(repeats.toReversed()),
    },
  };
}

/**
 * Moves words between lanes and banks: bank = skew ^ (lane rotated left by low). `windows` lists
 * the values that `low` takes, so that only their rotations are built.
 */
export function laneNetwork(
  shape: BankShape,
  windows: readonly number[],
  direction: "to-banks" | "from-banks",
): TimedModule {
  const { laneBits, isPipelined: isRegistered } = shape;
  const toBanks = direction === "to-banks";
  const rotations = [...new Set(windows.map((low) => low % laneBits))];
  const rotation = {
    select: "low",
    selectWidth: lowWidth(shape),
    mux: laneMux({
      role: "lane_rotation",
      summary: "Rotates the bits of each lane's number, as the window's position asks.",
      lanes: shape,
      selectWidth: lowWidth(shape),
      wirings: rotations.map((by) => ({
        when: [...new Set(windows)].filter((low) => low % laneBits === by),
        source: rotatedLane(laneBits, toBanks ? -by : by),
      })),
      isRegistered: isRegistered && rotations.length > 1,
    }),
  };
  const exchanges = chunks(indices(laneBits), 2).map(({ length }, pair) => ({
    select: slice("skew", 2 * pair, length),
    selectWidth: length,
    mux: laneMux({
      role: "lane_exchange",
      summary: `Lane l takes lane l ^ ${pair > 0 ? `(select << ${2 * pair})` : "select"}.`,
      lanes: shape,
      selectWidth: length,
      wirings: indices(2 ** length).map((value) => ({
        when: [value],
        source: value === 0 ? "lane" : `lane ^ ${value << (2 * pair)}`,
      })),
      isRegistered,
    }),
  }));
  const rotates = rotations.some((by) => by > 0);
  const steps = [...(rotates ? [rotation] : []), ...exchanges];
  if (!toBanks) steps.reverse();
  const latencies = steps.map((step) => step.mux.latency);
  const latency = total(latencies);
  const bits = 2 ** laneBits * shape.width;
  return {
    role: toBanks ? "to_banks" : "from_banks",
    summary: `Moves each word ${toBanks ? "from its lane to its bank" : "from its bank to its lane"}.\nLatency ${latency}.`,
    ports: [
      ...(latency > 0 ? [CLOCK] : []),
      input("low", lowWidth(shape)),
      input("skew", laneBits),
      input("d", bits),
      output("q", bits),
    ],
    template: "parts/lane-network",
    view: {
      bits,
      rotates,
      steps: steps.map((step, index) => {
        const wait = total(latencies.slice(0, index));
        return { ...step, delay: wait > 0 && delayLine(step.selectWidth, wait) };
      }),
    },
    latency,
  };
}

export interface BankedRam extends Module {
  /** Edges from `rd_en` to `rd_data`. Unless it is pipelined, `rd_data` holds until the next read. */
  readonly readLatency: number;
  /** A read sees a write that was asked for this many edges before it, or more. */
  readonly writeToRead: number;
}

/**
 * The banks, with a write port and a read port that each take a whole access a cycle. It has no
 * reset, so when it is pipelined, writes in flight still land after one.
 */
export function bankedRam(
  shape: BankShape,
  windows: { readonly write: readonly number[]; readonly read: readonly number[] },
): BankedRam {
  const { indexBits, laneBits, width } = shape;
  const banks = 2 ** laneBits;
  const toBanks = laneNetwork(shape, windows.write, "to-banks");
  const fromBanks = laneNetwork(shape, windows.read, "from-banks");
  const addressLatency = Number(shape.isPipelined);
  const readLatency = addressLatency + 1 + fromBanks.latency;
  const rowsWidth = banks * rowWidth(shape);
  const access = (side: string): Port[] => [
    inputBit(`${side}_en`),
    input(`${side}_base`, indexBits, "lane 0's index; zero within the window"),
    input(`${side}_low`, lowWidth(shape), "lane l has index base | l << low"),
  ];
  return {
    role: "banks",
    summary:
      `${2 ** indexBits} words in ${banks} banks. Each port takes ${banks} words a cycle, whose indices differ ` +
      `in any ${laneBits > 1 ? `${laneBits} adjacent bits` : "one bit"}.\nRead latency ${readLatency}.`,
    ports: [
      CLOCK,
      ...access("wr"),
      input("wr_data", banks * width),
      ...access("rd"),
      output("rd_data", banks * width),
    ],
    template: "parts/banked-ram",
    view: {
      ...shape,
      q: shape.isPipelined ? "_q" : "",
      banks,
      rowsWidth,
      rowWidth: rowWidth(shape),
      lowWidth: lowWidth(shape),
      addresses: bankAddresses(shape),
      toBanks,
      fromBanks,
      writeDelay: delayLine(1 + rowsWidth, toBanks.latency),
      readDelay: delayLine(1 + rowsWidth + lowWidth(shape) + laneBits, addressLatency),
      ram: dualPortRam({ depth: 2 ** (indexBits - laneBits), width }),
    },
    readLatency,
    writeToRead: toBanks.latency + 1 - addressLatency,
  };
}
