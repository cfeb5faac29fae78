import { at, indices } from "../../generators/core/lists.js";
import type { Write } from "../../generators/network/addresses.js";
import { ProtocolViolation } from "../core/failure.js";
import { pack, pin, unpack } from "../core/packing.js";
import type { Random } from "../core/random.js";
import type { PinProtocol, Pins, Step, Subject, Traffic, Transaction } from "../core/testbench.js";
import { switchPorts } from "./parcos.model.js";
import { probes } from "./traffic.js";

export interface Switching {
  readonly from: number[];
  readonly x: bigint[];
}
export interface Switched {
  readonly y: bigint[];
}

/** One trip through the hardware: each output's source, and the writes that store it in a row. */
export interface Pass {
  readonly from: readonly number[];
  readonly writes: readonly Write[];
}

export interface CacheShape {
  readonly ports: number;
  readonly width: number;
  readonly patterns: number;
  /** Each pass takes in what the one before it gave out. */
  passes(from: readonly number[], random: Random): Pass[];
}

/** A pattern, and what it makes of each probe. */
interface Live {
  readonly from: readonly number[];
  readonly probed: bigint[];
}

/** The pins that `parcos` and `switch-network` share. Probes flow, and are checked, in every cycle. */
export function cacheProtocol(
  subject: Subject,
  shape: CacheShape,
): PinProtocol<Switching, Switched> {
  return {
    kind: "pins",
    quiet: ["wr_en"],
    open() {
      const driver = new CacheDriver(subject, shape);
      return (record, traffic) => driver.transact(record, traffic);
    },
  };
}

class CacheDriver {
  private readonly rows = new Map<number, { live: Live; stored: Map<number, number> }>();
  private readonly probes: bigint[][];
  private readonly packedProbes: bigint[];
  private readonly latency: number;
  /** What `data_out` must show in the coming cycles. */
  private readonly due: Pins[];
  private live: Live;
  private editRow = 0;
  private turn = 0;
  private steps: Step[] = [];
  private expected: Pins[] = [];

  constructor(
    private readonly subject: Subject,
    private readonly shape: CacheShape,
  ) {
    this.probes = probes(shape.ports, shape.width);
    this.packedProbes = this.probes.map((words) => pack(words, shape.width));
    this.latency = subject.fact("latency");
    this.due = indices(this.latency).map(() => ({}));
    this.live = { from: indices(shape.ports), probed: this.packedProbes };
  }

  transact({ from, x }: Switching, traffic: Traffic): Transaction<Switched> {
    const { ports, width } = this.shape;
    [this.steps, this.expected] = [[], []];
    const arrivals: { step: number; value: bigint }[] = [];
    let words = x;
    let setupSteps: number | undefined;
    for (const pass of this.shape.passes(from, traffic.random)) {
      const row = this.store(pass, traffic);
      if (traffic.stressed) this.makeLive(traffic.random.pick([...this.rows.keys()]), traffic);
      this.makeLive(row, traffic);
      setupSteps ??= this.steps.length;
      const arriving = switchPorts(pass.from, words);
      const value = pack(arriving, width);
      arrivals.push({ step: this.steps.length + this.latency, value });
      this.cycle({ data_in: pack(words, width) }, value);
      for (let left = this.latency; left > 0; left--) this.probe();
      words = arriving;
    }
    const { steps, expected } = this;
    return {
      steps,
      setupSteps,
      read(replies) {
        // Steps are fixed beforehand, so a later pass is sound only if it was fed what came out.
        for (const { step, value } of arrivals.slice(0, -1)) {
          if (pin(replies[step], "data_out") !== value)
            throw new ProtocolViolation("data_out is wrong after the first pass");
        }
        return { y: unpack(pin(replies.at(-1), "data_out"), ports, width) };
      },
      expect: ({ y }) => [...expected.slice(0, -1), { data_out: pack(y, width) }],
    };
  }

  /** Writes only what the row lacks, so a cache that forgets is caught. */
  private store({ from, writes }: Pass, traffic: Traffic): number {
    const { random, stressed } = traffic;
    const row = random.chance(0.25) ? this.editRow : random.index(this.shape.patterns);
    if (row !== this.editRow) this.write(this.subject.fact("selectAddress"), row, traffic);
    this.editRow = row;
    const stored = this.rows.get(row)?.stored ?? new Map<number, number>();
    for (const [address, value] of stressed ? random.shuffled(writes) : writes) {
      if (stored.get(address) !== value) this.write(address, value, traffic);
      stored.set(address, value);
    }
    const probed = this.probes.map((words) => pack(switchPorts(from, words), this.shape.width));
    this.rows.set(row, { live: { from, probed }, stored });
    return row;
  }

  private makeLive(row: number, traffic: Traffic): void {
    this.write(this.subject.fact("liveAddress"), row, traffic);
    this.live = this.rows.get(row)?.live ?? this.live;
    for (let left = this.probes.length; left > 0; left--) this.probe();
  }

  private write(address: number, value: number, traffic: Traffic): void {
    if (traffic.stressed && traffic.random.chance(0.2)) this.distract(traffic);
    this.probe({ wr_en: 1n, wr_addr: BigInt(address), wr_data: BigInt(value) });
  }

  /** A cycle that must change nothing: an idle bus, or a write past the last address. */
  private distract({ random }: Traffic): void {
    const firstSpare = this.subject.fact("liveAddress") + 1;
    const spares = 2 ** this.subject.width("wr_addr") - firstSpare;
    const isWrite = spares > 0 && random.chance(0.5);
    const address = BigInt(firstSpare + random.index(spares));
    const value = random.bits(this.subject.width("wr_data"));
    this.probe(isWrite ? { wr_en: 1n, wr_addr: address, wr_data: value } : {});
  }

  private probe(bus: Pins = {}): void {
    const which = this.turn++ % this.probes.length;
    this.cycle({ ...bus, data_in: at(this.packedProbes, which) }, at(this.live.probed, which));
  }

  private cycle(pins: Pins, switched: bigint): void {
    this.steps.push({ pins });
    this.due.push({ data_out: switched });
    this.expected.push(this.due.shift() ?? {});
  }
}
