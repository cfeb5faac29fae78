// An AXI4-Lite master, as steps on the pins.
import type { Pins, Step, Traffic } from "../core/testbench.js";

export const ALL_BYTES = 15;
export const SLVERR = 2n;
export const AXI_LITE_QUIET = ["awvalid", "wvalid", "bready", "arvalid", "rready"].map(
  (name) => `s_axi_${name}`,
);

/** A write if it has data, and otherwise a read. */
export interface Access {
  readonly address: number;
  readonly data?: bigint;
  /** Bit k lets byte k be written; all by default. */
  readonly strobes?: number;
}

/** A step, and what its reply must show whatever the model says. */
export interface Foretold extends Step {
  readonly shows: Pins;
}

export const isWrite = (access: Access): boolean => access.data !== undefined;

export function merged(old: bigint, data: bigint, strobes: number): bigint {
  let mask = 0n;
  for (let byte = 0; byte < 4; byte++) if ((strobes >> byte) & 1) mask |= 0xffn << BigInt(8 * byte);
  return (old & ~mask) | (data & mask);
}

function offer({ address, data, strobes = ALL_BYTES }: Access): { address: Pins; data: Pins } {
  if (data === undefined) {
    return { address: { s_axi_arvalid: 1n, s_axi_araddr: BigInt(address) }, data: {} };
  }
  return {
    address: { s_axi_awvalid: 1n, s_axi_awaddr: BigInt(address) },
    data: { s_axi_wvalid: 1n, s_axi_wdata: data, s_axi_wstrb: BigInt(strobes) },
  };
}

/**
 * The steps of one access; the last takes its response. A `rival` of the other kind is offered all
 * the while, and must be left waiting.
 */
export function accessSteps(
  access: Access,
  { random, stressed }: Traffic,
  options: { patience: number; rival?: Access; isOffered?: boolean },
): Foretold[] {
  const writes = isWrite(access);
  const [own, other] = writes ? ["b", "r"] : ["r", "b"];
  const [valid, ready] = [`s_axi_${own}valid`, `s_axi_${own}ready`];
  const { address, data } = offer(access);
  const rival = options.rival && offer(options.rival);
  const beside = { ...rival?.address, ...rival?.data };
  const quiet = { [valid]: 0n, [`s_axi_${other}valid`]: 0n };
  const steps: Foretold[] = [];
  if (stressed && writes && !options.isOffered && random.chance(0.4)) {
    // Half a write is not yet a write.
    const shows = { ...quiet, s_axi_awready: 0n, s_axi_wready: 0n };
    steps.push({ pins: random.pick([address, data]), cycles: random.integer(1, 3), shows });
  }
  const taken = writes ? 1n : 0n;
  steps.push({
    pins: { ...beside, ...address, ...data },
    until: writes ? "s_axi_awready" : "s_axi_arready",
    cycles: 2,
    shows: { ...quiet, s_axi_awready: taken, s_axi_wready: taken, s_axi_arready: 1n - taken },
  });
  const wait = { until: valid, cycles: options.patience };
  const shows = { ...quiet, [valid]: 1n, s_axi_awready: 0n, s_axi_wready: 0n, s_axi_arready: 0n };
  if (stressed && random.chance(0.4)) {
    const stalled = { ...beside, [`s_axi_${other}ready`]: BigInt(random.index(2)) };
    steps.push({ pins: stalled, ...wait, shows });
    if (random.chance(0.5)) steps.push({ pins: stalled, cycles: random.integer(1, 3), shows });
    steps.push({ pins: { ...beside, [ready]: 1n }, shows });
  } else {
    steps.push({ pins: { ...beside, [ready]: 1n }, ...wait, shows });
  }
  return steps;
}
