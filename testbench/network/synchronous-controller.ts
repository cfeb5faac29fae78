import { at, indices } from "../../generators/core/lists.js";
import { indexWidth } from "../../generators/math/bits.js";
import { type Field, listOf, recordOf, word } from "../core/fields.js";
import { bit } from "../core/packing.js";
import type { Pins, Reply, Step, Testbench, Traffic, Transaction } from "../core/testbench.js";
import { flagsOf, Lanes } from "./lanes.js";
import { settleRequests } from "./network-controller.model.js";
import { deliver, type Owners } from "./parcos.model.js";
import { portField } from "./traffic.js";

export interface Round {
  /** Each input's destination, or null if it wants none. */
  readonly to: (number | null)[];
  readonly x: bigint[];
}
export interface RoundResult {
  readonly granted: boolean[];
  readonly from: (number | null)[];
  readonly y: bigint[];
}

/** Draws are permutations or free-for-alls, with few or many idle ports. */
function destinationsField(ports: number): Field<(number | null)[]> {
  const port = portField(ports);
  const destination: Field<number | null> = {
    ...port,
    entropy: Math.log2(ports + 1),
    read: (given, path) => (given === null ? null : port.read(given, path)),
    all: () => [null, ...port.all()],
  };
  const any = listOf(destination, ports);
  return {
    ...any,
    draw(random) {
      const idle = random.pick([0, 0, 0.2, 0.8]);
      const to = random.chance(0.5) ? any.draw(random) : random.shuffled(indices(ports));
      return to.map((output) => (random.chance(idle) ? null : output));
    },
  };
}

function corners(ports: number, width: number): Round[] {
  const x = indices(ports).map((port) => BigInt.asUintN(width, BigInt(~port)));
  const rules: ((port: number) => number | null)[] = [
    (port) => ports - 1 - port,
    (port) => (port === ports - 1 ? 0 : null),
    () => null,
    () => ports - 1,
    (port) => port,
  ];
  return rules.map((rule) => ({ to: indices(ports).map(rule), x }));
}

class RoundDriver {
  private readonly lanes: Lanes;
  private readonly addressBits: number;
  private owners: Owners;

  constructor(
    private readonly ports: number,
    width: number,
  ) {
    this.lanes = new Lanes(ports, width);
    this.addressBits = indexWidth(ports);
    this.owners = indices(ports).map(() => null);
  }

  transact({ to, x }: Round, { random, stressed }: Traffic): Transaction<RoundResult> {
    const { lanes, ports, addressBits } = this;
    const steps: Step[] = [];
    const expected: Pins[] = [];
    const cycle = (words: readonly bigint[], pins: Pins, outputs: Pins): void => {
      steps.push({ pins: { ...pins, data_in: lanes.pack(words) } });
      expected.push(outputs);
    };
    const idle = (words: readonly bigint[], pins: Pins = {}): void =>
      cycle(words, pins, { ...lanes.carried(this.owners, words), busy: 0n, source_valid: 0n });
    const noise = (): Pins => ({ start: bit(stressed && random.chance(0.3)) });
    const dark = { data_out: 0n, busy: 1n, source_valid: 0n };

    for (let left = lanes.round; left > 0; left--) idle(lanes.next());
    const setupSteps = steps.length;
    // Under stress an idle port may ask for an address that is no port, which must come to nothing.
    const stray = (): number | null =>
      stressed && ports < 2 ** addressBits && random.chance(0.5)
        ? random.integer(ports, 2 ** addressBits - 1)
        : null;
    const asked = to.map((output) => output ?? stray());
    const asking = asked.flatMap((output, port) => (output === null ? [] : [{ port, output }]));
    for (const place of indices(addressBits)) {
      const words = lanes.next(asking.map(({ port, output }) => [port, output >> place]));
      if (place > 0) cycle(words, noise(), dark);
      else idle(words, { start: 1n, request: flagsOf(asked.map((output) => output !== null)) });
    }
    for (let left = asking.length > 0 ? asking.length + 2 : 1; left > 0; left--)
      cycle(lanes.next(), noise(), dark);
    this.owners = settleRequests(to);
    const announced = steps.length;
    for (const place of indices(addressBits)) {
      const words = lanes.next();
      const spelled = words.map((sent, port) => (sent & ~1n) | BigInt((port >> place) & 1));
      cycle(words, noise(), { ...lanes.carried(this.owners, spelled), busy: 1n, source_valid: 1n });
    }
    idle(x);
    return {
      steps,
      setupSteps,
      read: (replies) => this.read(replies.slice(announced)),
      expect: ({ granted, y }) => [
        ...expected.slice(0, -1),
        { ...at(expected, -1), granted: flagsOf(granted), data_out: lanes.pack(y) },
      ],
    };
  }

  /** The announcement's replies, and the one after them. */
  private read(replies: readonly Reply[]): RoundResult {
    const { lanes } = this;
    const last = replies.at(-1);
    const spelling = replies.slice(0, -1).map((reply) => lanes.words(reply));
    const source = (output: number): number =>
      spelling.reduceRight((sum, words) => 2 * sum + Number(at(words, output) & 1n), 0);
    return {
      granted: lanes.flags(last, "granted"),
      from: lanes.flags(last, "connected").map((is, output) => (is ? source(output) : null)),
      y: lanes.words(last),
    };
  }
}

export function synchronousTestbench(ports: number, width: number): Testbench<Round, RoundResult> {
  return {
    record: recordOf({ to: destinationsField(ports), x: listOf(word(width), ports) }),
    corners: () => corners(ports, width),
    cases: Math.max(6, Math.min(100, Math.ceil(100_000 / ports ** 2))),
    model:
      () =>
      ({ to, x }) => {
        const from = settleRequests(to);
        return { granted: to.map((_, port) => from.includes(port)), from, y: deliver(from, x) };
      },
    protocol: {
      kind: "pins",
      quiet: ["start"],
      open() {
        const driver = new RoundDriver(ports, width);
        return (record, traffic) => driver.transact(record, traffic);
      },
    },
  };
}
