export interface OutputRequest {
  readonly port: number;
  readonly to: number;
  /** The cycle of its first address bit. */
  readonly at: number;
}

export interface Clear {
  readonly port: number;
  readonly at: number;
}

/** What the switch shows in one cycle. */
export interface SwitchState {
  readonly owners: readonly (number | null)[];
  /** The ports that hold a request, granted or not. */
  readonly holders: readonly number[];
}

export interface SwitchRules {
  readonly ports: number;
  readonly addressBits: number;
  /** A request for a busy output waits. Otherwise it is dropped. */
  readonly queues: boolean;
}

/** PARCOS II as a queue for each output, whose head owns it from the cycle after it gets there. */
export class SelfRoutingSwitch {
  private queues: number[][];
  private owners: (number | null)[];

  constructor(private readonly rules: SwitchRules) {
    this.queues = Array.from({ length: rules.ports }, () => []);
    this.owners = this.queues.map(() => null);
  }

  /** The state in each cycle, from 0 until the last request or clear has had its effect. */
  play(requests: readonly OutputRequest[], clears: readonly Clear[]): SwitchState[] {
    const { addressBits } = this.rules;
    const end = Math.max(
      0,
      ...requests.map(({ at }) => at + addressBits + 2),
      ...clears.map(({ at }) => at + 2),
    );
    const states: SwitchState[] = [];
    let sending: OutputRequest[] = [];
    for (let cycle = 0; cycle <= end; cycle++) {
      const holders = this.queues.flat();
      states.push({ owners: this.owners, holders });
      const cleared = clears.filter(({ at }) => at === cycle).map(({ port }) => port);
      const stays = (port: number): boolean => !cleared.includes(port);
      sending.push(...requests.filter(({ port, at }) => at === cycle && !holders.includes(port)));
      sending = sending.filter(({ port, at }) => stays(port) && cycle <= at + addressBits);
      const arriving = sending.filter(({ at }) => cycle === at + addressBits);
      arriving.sort((a, b) => a.port - b.port);
      this.owners = this.queues.map(([head]) => (head !== undefined && stays(head) ? head : null));
      this.queues = this.queues.map((queue, output) => {
        const admitted = this.rules.queues || queue.length === 0 ? arriving : [];
        const newcomers = admitted.filter(({ to }) => to === output).map(({ port }) => port);
        return [...queue.filter(stays), ...newcomers];
      });
    }
    return states;
  }
}
