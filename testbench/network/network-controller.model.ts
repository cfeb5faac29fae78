/** Each output's input when every port asks at once: the lowest that asks for it. */
export function settleRequests(to: readonly (number | null)[]): (number | null)[] {
  return to.map((_, output) => (to.includes(output) ? to.indexOf(output) : null));
}

export interface LinkRequest {
  readonly port: number;
  readonly to: number;
  readonly disconnect: boolean;
  /** The cycle of its first address bit, unless the port still awaits an earlier answer. */
  readonly at: number;
}

export interface Served {
  readonly request: LinkRequest;
  /** The cycle of its first address bit. */
  start: number;
  /** The cycle of its answer. */
  cycle: number;
  granted: boolean;
}

interface Pending extends Served {
  isParked: boolean;
  isAged: boolean;
}

export interface ControllerRules {
  readonly ports: number;
  readonly addressBits: number;
  readonly timeout: number;
  /** An input may hold several links. */
  readonly multicasts: boolean;
}

/** The asynchronous controller, cycle by cycle. It picks a request in one, and decides in the next. */
export class LinkController {
  readonly owners: (number | null)[];

  constructor(private readonly rules: ControllerRules) {
    this.owners = new Array<number | null>(rules.ports).fill(null);
  }

  /** Runs from cycle 0 until every request has its answer. */
  serve(requests: readonly LinkRequest[]): Served[] {
    const { addressBits, timeout } = this.rules;
    const all = requests.map(
      (request): Pending => ({
        request,
        start: 0,
        cycle: 0,
        granted: false,
        isParked: false,
        isAged: false,
      }),
    );
    const unsent = new Map<number, Pending[]>();
    for (const entry of all)
      unsent.set(entry.request.port, [...(unsent.get(entry.request.port) ?? []), entry]);
    const arrivals = new Map<number, Pending[]>();
    const sendNext = (port: number, earliest: number): void => {
      const entry = unsent.get(port)?.shift();
      if (!entry) return;
      entry.start = Math.max(entry.request.at, earliest);
      const arrival = entry.start + addressBits + 1;
      arrivals.set(arrival, [...(arrivals.get(arrival) ?? []), entry]);
    };
    const pending = new Set<Pending>();
    let unanswered = all.length;
    const answer = (entry: Pending, cycle: number, granted: boolean): void => {
      Object.assign(entry, { cycle, granted });
      pending.delete(entry);
      unanswered--;
      sendNext(entry.request.port, cycle);
    };
    for (const port of unsent.keys()) sendNext(port, 0);

    let serving: Pending | undefined;
    for (let [cycle, timer] = [0, 0]; unanswered > 0; cycle++) {
      for (const entry of arrivals.get(cycle) ?? []) pending.add(entry);
      const picked = serving ? undefined : mostUrgent(pending);
      const ticks = timer === timeout - 1 && !picked;
      timer = ticks || pending.size === 0 ? 0 : Math.min(timer + 1, timeout - 1);
      if (serving) {
        const granted = this.decide(serving.request);
        if (granted === undefined) serving.isParked = true;
        else answer(serving, cycle + 2, granted);
        if (granted && serving.request.disconnect)
          for (const entry of pending) entry.isParked = false;
      }
      for (const entry of ticks ? pending : []) {
        if (entry.isAged && !entry.request.disconnect) answer(entry, cycle + 1, false);
        entry.isAged = true;
      }
      serving = picked;
    }
    return all;
  }

  /** Grants or refuses a request; undefined if it must wait for its output. */
  private decide({ port, to, disconnect }: LinkRequest): boolean | undefined {
    const { owners, rules } = this;
    if (disconnect) {
      if (owners[to] !== port) return false;
      owners[to] = null;
      return true;
    }
    if (to >= rules.ports || (rules.multicasts ? owners[to] === port : owners.includes(port)))
      return false;
    if (owners[to] !== null) return undefined;
    owners[to] = port;
    return true;
  }
}

/** Disconnects first, then the lowest port. */
function mostUrgent(pending: Iterable<Pending>): Pending | undefined {
  return [...pending]
    .filter((entry) => !entry.isParked)
    .sort(
      ({ request: a }, { request: b }) =>
        Number(b.disconnect) - Number(a.disconnect) || a.port - b.port,
    )[0];
}
