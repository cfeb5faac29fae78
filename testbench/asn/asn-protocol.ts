import type { asn } from "../../generators/asn/asn/block.js";
import { at, indices } from "../../generators/core/lists.js";
import { bit, pack, pin, unpack } from "../core/packing.js";
import type { Pins, Protocol, Reply, Subject, Traffic, Transaction } from "../core/testbench.js";
import { type AsnShape, type AsnState, asnReset } from "./asn.model.js";
import { type AsnMap, BUSY, STATUS } from "./asn-map.js";
import type { AsnRecord, AsnResult, BusReply } from "./asn-record.js";
import {
  type Access,
  AXI_LITE_QUIET,
  accessSteps,
  type Foretold,
  isWrite,
  SLVERR,
} from "./axi-lite.js";

const SLOWEST_RATE = 255;
/** The cycles that a read of STATUS takes. */
const STATUS_CYCLES = 4;

/** Plays records from one reset to the next, and knows from its own writes when each pin is due. */
class Driver {
  /** Only the mode bits and the rate are kept true. */
  private readonly settings: AsnState;
  /** Cycles for which `in_ready` has yet to stay low; unknown while the network clears itself. */
  private busyFor: number | undefined;
  private lastWasWrite = false;
  private steps: Foretold[] = [];
  private readonly latency: number;
  private readonly patience: number;

  constructor(
    private readonly subject: Subject<typeof asn>,
    private readonly shape: AsnShape,
    private readonly map: AsnMap,
  ) {
    this.settings = asnReset(shape);
    this.latency = subject.fact("latency");
    this.patience = 2 * (subject.fact("iterationCycles") + this.latency) + SLOWEST_RATE;
  }

  transact(record: AsnRecord, traffic: Traffic): Transaction<AsnResult> {
    const { map, shape } = this;
    this.steps = [];
    const { load, bus, x } = record;
    const loads = load ? map.writes(load, this.settings) : [];
    const responses = this.accessAll([...loads, ...(bus ?? [])], traffic);
    const busAt = responses.slice(loads.length);
    const { pause, rawSum } = this.settings;
    const iteration = x && !pause ? this.iterate(record, traffic) : undefined;
    if (x && pause) this.offerInVain(record);
    const everyWord = record.save ? map.words.map(({ address }) => ({ address })) : [];
    const saveAt = this.accessAll(everyWord, traffic);
    if (this.steps.length === 0) this.rest(1);
    const { steps } = this;
    const sumWidth = this.subject.fact("sumWidth");

    const read = (replies: readonly Reply[]): AsnResult => {
      const result: AsnResult = {};
      if (bus) result.bus = bus.map((access, k) => busReply(access, replies[at(busAt, k)]));
      if (iteration) {
        const reply = replies[iteration.outputAt];
        result.y = unpack(pin(reply, "y"), shape.elements, 1);
        if (rawSum) result.sum = unpack(pin(reply, "sum"), shape.elements, sumWidth, true);
      } else if (x) result.paused = true;
      if (record.save) {
        const values = saveAt.map((index) => pin(replies[index], "s_axi_rdata"));
        result.state = map.decode(values, asnReset(shape));
      }
      return result;
    };
    const expect = (result: AsnResult): Pins[] => {
      const pins = steps.map((step) => step.shows);
      const add = (index: number, more: Pins): void => {
        pins[index] = { ...pins[index], ...more };
      };
      for (const index of responses.slice(0, loads.length)) add(index, { s_axi_bresp: 0n });
      for (const [k, { data, error }] of (result.bus ?? []).entries()) {
        const code = error ? SLVERR : 0n;
        const read = data !== undefined && { s_axi_rdata: data, s_axi_rresp: code };
        add(at(busAt, k), read || { s_axi_bresp: code });
      }
      if (iteration) {
        const [y, sum] = [pack(result.y ?? [], 1), pack(result.sum ?? [], sumWidth)];
        add(iteration.outputAt, { y, sum });
      }
      for (const [k, value] of (result.state ? map.encode(result.state) : []).entries()) {
        add(at(saveAt, k), { s_axi_rdata: value, s_axi_rresp: 0n });
      }
      return pins;
    };
    return { steps, setupSteps: iteration?.startAt, read, expect };
  }

  /** Gives, for each access, the step that takes its response. */
  private accessAll(accesses: readonly Access[], traffic: Traffic): number[] {
    let isOffered = false;
    const isStatus = (access: Access): boolean => (access.address & ~3) === STATUS;
    return accesses.map((access, index) => {
      if (isStatus(access)) this.settle();
      const next = accesses[index + 1];
      // The slave alternates, so the kind that it did not serve last goes first.
      const hasPriority = isWrite(access) !== this.lastWasWrite;
      const canRace = next && hasPriority && isWrite(next) !== isWrite(access);
      const rival = traffic.stressed && canRace ? next : undefined;
      this.steps.push(
        ...accessSteps(access, traffic, { patience: this.patience, rival, isOffered }),
      );
      isOffered = rival !== undefined;
      this.lastWasWrite = isWrite(access);
      this.busyFor = 0;
      if (isWrite(access)) this.map.apply(this.settings, access);
      return this.steps.length - 1;
    });
  }

  private rest(cycles: number): void {
    this.steps.push({ pins: {}, cycles, shows: { out_valid: 0n } });
    if (this.busyFor !== undefined) this.busyFor = Math.max(0, this.busyFor - cycles);
  }

  /** Waits until the network can take an iteration. */
  private settle(): void {
    if (this.busyFor === undefined) {
      this.steps.push({ pins: {}, until: "in_ready", cycles: this.patience, shows: { y: 0n } });
    } else if (this.busyFor > 0) {
      this.rest(this.busyFor);
    }
    this.busyFor = 0;
  }

  private inputPins({ x = [], z = 0n, noise }: AsnRecord): Pins {
    const { xWidth, zWidth } = this.subject.params;
    const hasPin = this.shape.noiseSeed === undefined;
    return {
      in_valid: 1n,
      x: pack(x, xWidth),
      z: BigInt.asUintN(zWidth, z),
      ...(hasPin && { noise: pack(noise ?? [], this.shape.noiseWidth) }),
    };
  }

  private offerInVain(record: AsnRecord): void {
    const shows = { in_ready: 0n, out_valid: 0n };
    this.steps.push({ pins: this.inputPins(record), cycles: 3, shows });
  }

  /** STATUS must answer, and say so, while the weights are still being updated. */
  private probeStatus(traffic: Traffic): void {
    if (this.busyFor === undefined || this.busyFor < STATUS_CYCLES) return;
    const calm = { ...traffic, stressed: false };
    const steps = accessSteps({ address: STATUS }, calm, { patience: 2 });
    const last = at(steps, -1);
    this.steps.push(...steps.with(-1, { ...last, shows: { ...last.shows, s_axi_rdata: BUSY } }));
    this.busyFor -= STATUS_CYCLES;
    this.lastWasWrite = false;
  }

  /** A write that changes nothing, with the inputs offered behind it: they must wait their turn. */
  private yieldToBus(pins: Pins, traffic: Traffic): void {
    const { address } = at(this.map.words, traffic.random.pick([0, -1]));
    const calm = { ...traffic, stressed: false };
    const steps = accessSteps({ address, data: 0n, strobes: 0 }, calm, { patience: this.patience });
    const last = at(steps, -1);
    const both = { pins: { ...last.pins, ...pins }, shows: { ...last.shows, in_ready: 1n } };
    this.steps.push(...steps.with(-1, { ...last, ...both }));
    this.lastWasWrite = true;
  }

  /** Ends with the step in which the network takes the inputs. */
  private start(pins: Pins, traffic: Traffic): void {
    const { random, stressed } = traffic;
    if (this.busyFor === undefined) this.settle();
    if (stressed && random.chance(0.2)) this.probeStatus(traffic);
    if (stressed && random.chance(0.3)) this.rest(random.magnitude(1, 2 * this.latency));
    if (stressed && random.chance(0.1)) {
      this.yieldToBus(pins, traffic);
      return;
    }
    if (this.busyFor) {
      this.steps.push({ pins, cycles: this.busyFor, shows: { in_ready: 0n, out_valid: 0n } });
    }
    this.steps.push({ pins, shows: { in_ready: 1n, out_valid: 0n } });
  }

  private iterate(record: AsnRecord, traffic: Traffic): { startAt: number; outputAt: number } {
    this.start(this.inputPins(record), traffic);
    const startAt = this.steps.length - 1;
    const shows = { in_ready: 0n, out_valid: 0n };
    if (traffic.stressed && traffic.random.chance(0.1)) {
      const offered = (): Foretold => ({ pins: { in_valid: 1n }, shows });
      this.steps.push(...indices(this.latency - 1).map(offered));
    } else {
      this.steps.push({ pins: {}, cycles: this.latency - 1, shows });
    }
    const period = this.subject.fact("iterationCycles") + Number(this.settings.rate);
    this.steps.push({ pins: {}, shows: { out_valid: 1n, in_ready: bit(period <= this.latency) } });
    this.busyFor = Math.max(0, period - this.latency - 1);
    return { startAt, outputAt: this.steps.length - 1 };
  }
}

function busReply(access: Access, reply: Reply | undefined): BusReply {
  if (isWrite(access)) return { error: pin(reply, "s_axi_bresp") !== 0n };
  return { data: pin(reply, "s_axi_rdata"), error: pin(reply, "s_axi_rresp") !== 0n };
}

export function asnProtocol(
  subject: Subject<typeof asn>,
  shape: AsnShape,
  map: AsnMap,
): Protocol<AsnRecord, AsnResult> {
  return {
    kind: "pins",
    quiet: ["in_valid", ...AXI_LITE_QUIET],
    open() {
      const driver = new Driver(subject, shape, map);
      return (record, traffic) => driver.transact(record, traffic);
    },
  };
}
