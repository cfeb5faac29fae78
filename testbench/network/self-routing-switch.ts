import { UsageError } from "../../generators/core/errors.js";
import { at, indices } from "../../generators/core/lists.js";
import { indexWidth } from "../../generators/math/bits.js";
import type { selfRoutingSwitch as block } from "../../generators/network/self-routing-switch.js";
import { type Field, listOf, recordOf, withDefault, word } from "../core/fields.js";
import type { Random } from "../core/random.js";
import type { Pins, Step, Subject, Testbench, Traffic, Transaction } from "../core/testbench.js";
import { byCycle, cycleField, Lanes, maskOf } from "./lanes.js";
import { deliver } from "./parcos.model.js";
import {
  type Clear,
  type OutputRequest,
  SelfRoutingSwitch,
  type SwitchRules,
} from "./self-routing-switch.model.js";
import { portField } from "./traffic.js";

interface Events {
  readonly requests: OutputRequest[];
  readonly clears: Clear[];
}
export interface Calls extends Events {
  readonly x: bigint[];
}
export interface Grants {
  /** Each rise of `acknowledge`, in order. */
  readonly grants: { readonly port: number; readonly cycle: number }[];
  readonly y: bigint[];
}

const MOST_EVENTS = 10_000;

/** Ports call and hang up at random, whether or not they got through. Often they crowd one output. */
function drawEvents({ ports, addressBits }: SwitchRules, random: Random): Events {
  const events: Events = { requests: [], clears: [] };
  const [crowded, crowding] = [random.index(ports), random.pick([0, 0.5, 1])];
  const pause = random.pick([1, 4, 12]);
  const hold = addressBits + random.pick([4, 12, 4 * ports]);
  for (const port of indices(ports)) {
    let cycle = random.index(pause);
    for (let left = random.index(4); left > 0; left--) {
      const to = random.chance(crowding) ? crowded : random.index(ports);
      events.requests.push({ port, to, at: cycle });
      const end = cycle + random.index(hold);
      if (random.chance(0.8)) events.clears.push({ port, at: end });
      cycle = Math.max(end, cycle + addressBits) + 1 + random.index(pause);
    }
  }
  return events;
}

function callsField(rules: SwitchRules, width: number): Field<Calls> {
  const port = portField(rules.ports);
  const events = <T>(item: Field<T>): Field<T[]> =>
    withDefault(listOf(item, { min: 0, max: MOST_EVENTS, typical: 0 }), []);
  const x = listOf(word(width), rules.ports);
  const plain = recordOf<Calls>({
    requests: events(recordOf({ port, to: port, at: cycleField })),
    clears: events(recordOf({ port, at: cycleField })),
    x,
  });
  return {
    ...plain,
    read(given, path) {
      const calls = plain.read(given, path);
      const latest = new Map<number, number>();
      for (const request of [...calls.requests].sort((a, b) => a.at - b.at)) {
        const before = latest.get(request.port);
        if (before !== undefined && request.at <= before + rules.addressBits) {
          throw new UsageError(
            `requests: port ${request.port} asks at cycles ${before} and ${request.at}, and a request takes ${rules.addressBits + 1} cycles.`,
          );
        }
        latest.set(request.port, request.at);
      }
      return calls;
    },
    draw: (random) => ({ ...drawEvents(rules, random), x: x.draw(random) }),
  };
}

function corners({ ports, addressBits }: SwitchRules, width: number): Calls[] {
  const all = indices(ports);
  const x = all.map((port) => BigInt.asUintN(width, BigInt(~port)));
  const inTurn = (order: readonly number[]): Clear[] =>
    order.map((port, turn) => ({ port, at: ports + addressBits + 3 * (turn + 1) }));
  const backwards = [...all].reverse();
  return [
    { requests: all.map((port) => ({ port, to: ports - 1 - port, at: 0 })), clears: [] },
    { requests: [], clears: all.map((port) => ({ port, at: 0 })) },
    { requests: all.map((port) => ({ port, to: 0, at: 0 })), clears: inTurn(all) },
    {
      requests: backwards.map((port, turn) => ({ port, to: 1, at: turn })),
      clears: inTurn(backwards),
    },
  ].map((events) => ({ ...events, x }));
}

/** The rises in a list of cycles, each with the ports that are acknowledged. */
function risesOf(acknowledged: readonly (readonly number[])[]): Grants["grants"] {
  return acknowledged.flatMap((ports, cycle) =>
    ports
      .filter((port) => cycle > 0 && !at(acknowledged, cycle - 1).includes(port))
      .sort((a, b) => a - b)
      .map((port) => ({ port, cycle })),
  );
}

class CallDriver {
  private readonly lanes: Lanes;
  /** Tells which links the probes cross in each cycle. */
  private readonly schedule: SelfRoutingSwitch;

  constructor(
    private readonly rules: SwitchRules,
    width: number,
  ) {
    this.lanes = new Lanes(rules.ports, width);
    this.schedule = new SelfRoutingSwitch(rules);
  }

  transact(calls: Calls, { random, stressed }: Traffic): Transaction<Grants> {
    const { lanes } = this;
    const { ports, addressBits } = this.rules;
    const steps: Step[] = [];
    const expected: Pins[] = [];
    if (stressed && ports < 2 ** addressBits) {
      const stray = (): number => random.integer(ports, 2 ** addressBits - 1);
      const requests = indices(ports).map((port) => ({ port, to: stray(), at: 0 }));
      this.play({ requests, clears: [], x: lanes.next() }, steps, expected);
    }
    const setupSteps = steps.length;
    this.play(calls, steps, expected);
    return {
      steps,
      setupSteps,
      read: (replies) => ({
        grants: risesOf(
          replies
            .slice(setupSteps)
            .map((reply) =>
              lanes.flags(reply, "acknowledge").flatMap((is, port) => (is ? [port] : [])),
            ),
        ),
        y: lanes.words(replies.at(-1)),
      }),
      expect: ({ y }) => [
        ...expected.slice(0, -1),
        { ...at(expected, -1), data_out: lanes.pack(y) },
      ],
    };
  }

  private play({ requests, clears, x }: Calls, steps: Step[], expected: Pins[]): void {
    const { lanes, rules } = this;
    const clearing = byCycle(clears, (clear) => [clear.at]);
    // A port that clears gives up the address that it is sending.
    const sending = byCycle(requests, ({ port, at: start }) => {
      const cycles = indices(rules.addressBits).map((place) => start + place);
      const cut = cycles.findIndex((cycle) =>
        clearing.get(cycle)?.some((one) => one.port === port),
      );
      return cut < 0 ? cycles : cycles.slice(0, cut + 1);
    });
    const states = this.schedule.play(requests, clears);
    states.forEach(({ owners, holders }, cycle) => {
      const [senders = [], clearers = []] = [sending.get(cycle), clearing.get(cycle)];
      const bits = senders.map(({ port, to, at: start }) => [port, to >> (cycle - start)] as const);
      const words = cycle === states.length - 1 ? x : lanes.next(bits);
      const request = maskOf(senders.map(({ port }) => port));
      const clear = maskOf(clearers.map(({ port }) => port));
      steps.push({ pins: { request, clear, data_in: lanes.pack(words) } });
      const acknowledge = maskOf(owners.filter((owner) => owner !== null));
      expected.push({
        ...lanes.carried(owners, words),
        acknowledge,
        waiting: maskOf(holders) & ~acknowledge,
      });
    });
  }
}

export function selfRoutingSwitchTestbench(
  subject: Subject<typeof block>,
): Testbench<Calls, Grants> {
  const { ports, width, arbitration } = subject.params;
  const rules = { ports, addressBits: indexWidth(ports), queues: arbitration === "queue" };
  return {
    record: callsField(rules, width),
    corners: () => corners(rules, width),
    cases: Math.max(6, Math.min(200, Math.ceil(15_000 / ports ** 2))),
    model() {
      const model = new SelfRoutingSwitch(rules);
      return ({ requests, clears, x }) => {
        const states = model.play(requests, clears);
        return {
          grants: risesOf(states.map(({ owners }) => owners.filter((owner) => owner !== null))),
          y: deliver(at(states, -1).owners, x),
        };
      };
    },
    protocol: {
      kind: "pins",
      quiet: ["request", "clear"],
      open() {
        const driver = new CallDriver(rules, width);
        return (record, traffic) => driver.transact(record, traffic);
      },
    },
  };
}
