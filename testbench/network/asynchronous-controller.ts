import { at, indices } from "../../generators/core/lists.js";
import { ProtocolViolation } from "../core/failure.js";
import { type Field, listOf, recordOf, switchField, word } from "../core/fields.js";
import { pin } from "../core/packing.js";
import type { Random } from "../core/random.js";
import type { Pins, Reply, Step, Testbench, Traffic, Transaction } from "../core/testbench.js";
import { byCycle, cycleField, Lanes, maskOf } from "./lanes.js";
import {
  type ControllerRules,
  LinkController,
  type LinkRequest,
  type Served,
} from "./network-controller.model.js";
import { deliver } from "./parcos.model.js";
import { portField } from "./traffic.js";

export interface Requests {
  readonly requests: LinkRequest[];
  readonly x: bigint[];
}
export interface Answers {
  /** One for each request, in the same order. */
  readonly answers: { readonly granted: boolean; readonly cycle: number }[];
  readonly y: bigint[];
}

const MOST_REQUESTS = 10_000;
const MOST_SWAPS = 64;

/** Each port that takes part connects, and later disconnects; some make a second or a wrong request. */
function drawRequests({ ports, timeout }: ControllerRules, random: Random): LinkRequest[] {
  const busy = random.pick([0.3, 1, 1]);
  const spread = random.pick([1, 8, 4 * ports]);
  const targets = random.shuffled(indices(ports));
  const rivalry = random.pick([0, 0.1, 0.5]);
  // Links that are held past the watchdog's patience starve their rivals.
  const longest = random.chance(0.25) ? 3 * timeout : 6 * ports;
  return indices(ports).flatMap((port) => {
    if (!random.chance(busy)) return [];
    const to = random.chance(rivalry) ? at(targets, random.index(2)) : at(targets, port);
    const outputs = random.chance(0.2) ? [to, random.pick([to, random.index(ports)])] : [to];
    const start = random.index(spread);
    const end = start + random.index(random.pick([2, longest]));
    // Links that outlast a record all come from port 0 to output 0, so they never fill the network.
    const lasting = port === 0 ? [{ port, to: 0, disconnect: random.chance(0.8), at: 0 }] : [];
    return [
      ...outputs.map((output) => ({ port, to: output, disconnect: false, at: start })),
      ...[...(random.chance(0.1) ? [random.index(ports)] : []), ...outputs].map((output) => ({
        port,
        to: output,
        disconnect: true,
        at: end,
      })),
      ...lasting,
    ];
  });
}

/**
 * Every port connects, and pairs then keep swapping their outputs. Only such churn in a full network
 * drives the search to its last middle switches.
 */
function drawChurn({ ports, addressBits }: ControllerRules, random: Random): LinkRequest[] {
  const outputs = random.shuffled(indices(ports));
  const ask = (some: readonly number[], disconnect: boolean, cycle: number): LinkRequest[] =>
    some.map((port) => ({ port, to: at(outputs, port), disconnect, at: cycle }));
  const requests = [
    ...ask([0], true, 0).map((drop) => ({ ...drop, to: 0 })),
    ...ask(indices(ports), false, 0),
  ];
  let cycle = 2 * (ports + addressBits + 4);
  for (let swaps = Math.min(3 * ports, MOST_SWAPS); swaps > 0; swaps--) {
    const [a = 0, b = 0] = random.shuffled(indices(ports));
    requests.push(...ask([a, b], true, cycle));
    [outputs[a], outputs[b]] = [at(outputs, b), at(outputs, a)];
    requests.push(...ask([a, b], false, cycle));
    cycle += 2 * (addressBits + 6);
  }
  return [...requests, ...ask(indices(ports), true, cycle)];
}

function requestsField(rules: ControllerRules): Field<LinkRequest[]> {
  const port = portField(rules.ports);
  const request = recordOf({ port, to: port, disconnect: switchField, at: cycleField });
  return {
    ...listOf(request, { min: 0, max: MOST_REQUESTS, typical: 0 }),
    draw: (random) => (random.chance(0.25) ? drawChurn : drawRequests)(rules, random),
  };
}

function corners(ports: number, width: number): Requests[] {
  const x = indices(ports).map((port) => BigInt.asUintN(width, BigInt(~port)));
  const last = ports - 1;
  const ask = (port: number, to: number, disconnect = false): LinkRequest => ({
    port,
    to,
    disconnect,
    at: 0,
  });
  const reversal = (disconnect: boolean): LinkRequest[] =>
    indices(ports).map((port) => ask(port, last - port, disconnect));
  return [
    [ask(last, 0)],
    // The output is busy until the watchdog bites, and only its owner may free it.
    [ask(0, 0), ask(0, 0, true)],
    [ask(0, 0), { ...ask(last, 0, true), at: 4 }],
    [ask(0, 0), ask(0, last), ask(0, last, true), ask(0, 0, true)],
    reversal(false),
    reversal(true),
  ].map((requests) => ({ requests, x }));
}

class RequestDriver {
  private readonly lanes: Lanes;
  /** Tells when each port is free to ask again, and which links the probes cross meanwhile. */
  private readonly schedule: LinkController;

  constructor(
    private readonly rules: ControllerRules,
    width: number,
  ) {
    this.lanes = new Lanes(rules.ports, width);
    this.schedule = new LinkController(rules);
  }

  transact({ requests, x }: Requests, { random, stressed }: Traffic): Transaction<Answers> {
    const { ports, addressBits } = this.rules;
    const steps: Step[] = [];
    const expected: Pins[] = [];
    if (stressed && ports < 2 ** addressBits) {
      const to = random.integer(ports, 2 ** addressBits - 1);
      const stray = { port: random.index(ports), to, disconnect: random.chance(0.5), at: 0 };
      this.play([stray], this.lanes.next(), steps, expected);
    }
    const setupSteps = steps.length;
    this.play(requests, x, steps, expected, stressed ? random : undefined);
    return {
      steps,
      setupSteps,
      read: (replies) => this.read(requests, replies.slice(setupSteps)),
      expect: ({ y }) => [
        ...expected.slice(0, -1),
        { ...at(expected, -1), data_out: this.lanes.pack(y) },
      ],
    };
  }

  /** With `random`, ports that await an answer also raise their lines, which must go unheard. */
  private play(
    requests: readonly LinkRequest[],
    x: readonly bigint[],
    steps: Step[],
    expected: Pins[],
    random?: Random,
  ): void {
    const { lanes, rules } = this;
    const owners = [...this.schedule.owners];
    const served = this.schedule.serve(requests);
    const sending = byCycle(served, ({ start }) =>
      indices(rules.addressBits).map((k) => start + k),
    );
    const answered = byCycle(served, ({ cycle }) => [cycle]);
    const impatient = byCycle(served, ({ start, cycle }) =>
      random?.chance(0.2) ? [random.integer(start + rules.addressBits + 1, cycle - 2)] : [],
    );
    const events = [...new Set([...sending.keys(), ...answered.keys(), ...impatient.keys()])];
    const end = events.reduce((a, b) => Math.max(a, b), 0);
    const watched = new Set([
      0,
      ...events.flatMap((cycle) => indices(lanes.round + 1).map((k) => cycle + k)),
    ]);
    const portsOf = (entries: readonly Served[], test: (entry: Served) => boolean): bigint =>
      maskOf(entries.filter(test).map(({ request }) => request.port));
    for (let cycle = 0; cycle <= end; ) {
      const [senders = [], answers = []] = [sending.get(cycle), answered.get(cycle)];
      for (const { request, granted } of answers)
        if (granted) owners[request.to] = request.disconnect ? null : request.port;
      const bits = senders.map(
        ({ request, start }) => [request.port, request.to >> (cycle - start)] as const,
      );
      const words = cycle === end ? x : lanes.next(bits);
      // A long wait for the watchdog is one step.
      let cycles = 1;
      while (!watched.has(cycle) && !watched.has(cycle + cycles)) cycles++;
      const raising = [...senders, ...(impatient.get(cycle) ?? [])];
      const request = portsOf(raising, (entry) => !entry.request.disconnect);
      const clear = portsOf(raising, (entry) => entry.request.disconnect);
      steps.push({ pins: { request, clear, data_in: lanes.pack(words) }, cycles });
      expected.push({
        ...lanes.carried(owners, words),
        ready: portsOf(answers, ({ granted }) => granted),
        refused: portsOf(answers, ({ granted }) => !granted),
      });
      cycle += cycles;
    }
  }

  private read(requests: readonly LinkRequest[], replies: readonly Reply[]): Answers {
    const { lanes } = this;
    const pulses = indices(this.rules.ports).map((): Answers["answers"] => []);
    for (const reply of replies) {
      const cycle = reply.cycle - at(replies, 0).cycle;
      for (const name of ["ready", "refused"]) {
        if (pin(reply, name) === 0n) continue;
        lanes.flags(reply, name).forEach((isHigh, port) => {
          if (isHigh) at(pulses, port).push({ granted: name === "ready", cycle });
        });
      }
    }
    const answers = requests.map(({ port, to }) => {
      const answer = at(pulses, port).shift();
      if (answer) return answer;
      throw new ProtocolViolation(`port ${port} had no answer in time about output ${to}`);
    });
    return { answers, y: lanes.words(replies.at(-1)) };
  }
}

export function asynchronousTestbench(
  rules: ControllerRules,
  width: number,
): Testbench<Requests, Answers> {
  const { ports, timeout } = rules;
  return {
    record: recordOf({ requests: requestsField(rules), x: listOf(word(width), ports) }),
    corners: () => corners(ports, width),
    cases: Math.max(4, Math.min(200, Math.ceil(50_000 / (ports ** 2 + timeout)))),
    model() {
      const controller = new LinkController(rules);
      return ({ requests, x }) => ({
        answers: controller.serve(requests).map(({ granted, cycle }) => ({ granted, cycle })),
        y: deliver(controller.owners, x),
      });
    },
    protocol: {
      kind: "pins",
      quiet: ["request", "clear"],
      open() {
        const driver = new RequestDriver(rules, width);
        return (record, traffic) => driver.transact(record, traffic);
      },
    },
  };
}
