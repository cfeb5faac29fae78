import type { asn } from "../../generators/asn/asn/block.js";
import { at, indices } from "../../generators/core/lists.js";
import { ones, pow2 } from "../../generators/math/bits.js";
import { type Field, listOf, word } from "../core/fields.js";
import type { Random } from "../core/random.js";
import type { Subject } from "../core/testbench.js";
import type { AsnState } from "./asn.model.js";
import { type AsnMap, STATUS } from "./asn-map.js";
import { type AsnRecord, type StateFields, stateFields } from "./asn-record.js";
import { type Access, ALL_BYTES } from "./axi-lite.js";

/** Directed and random records. Most are plain iterations, as a whole state takes long to move. */
export class AsnStimuli {
  private readonly fields: StateFields;
  private readonly noise: Field<bigint[]> | undefined;

  constructor(
    private readonly subject: Subject<typeof asn>,
    private readonly map: AsnMap,
  ) {
    this.fields = stateFields(subject);
    const { noise, elements } = subject.params;
    const each = word(subject.fact("noiseWidth"), true);
    this.noise = noise === "pin" ? listOf(each, elements) : undefined;
  }

  *corners(): Iterable<AsnRecord> {
    const { inputs, elements, xWidth, zWidth, weightWidth, traceWidth } = this.subject.params;
    const [z, weight] = [word(zWidth, true), word(weightWidth, true)];
    const x = indices(inputs).map(() => ones(xWidth));
    const all = (value: bigint): bigint[][] => indices(elements).map(() => x.map(() => value));
    yield { x, z: z.max, save: true };
    // The extreme sums, at the threshold and just above it; then the largest step past each limit.
    for (const [value, from, to] of [
      [weight.max, z.min, z.max],
      [weight.min, z.max, z.min],
    ] as const) {
      const threshold = value * ones(xWidth) * BigInt(inputs);
      const still = { rawSum: true, noiseOff: true, learningOff: true };
      yield { load: { ...still, weights: all(value), threshold }, x, z: from };
      yield { load: { threshold: threshold - 1n, decay: 2n }, x, z: from };
      const traces = all(ones(traceWidth));
      yield { load: { learningOff: false, noiseOff: false, traces }, x, z: to, save: true };
    }
    yield { load: { pause: true }, bus: [{ address: STATUS }], x, z: 0n };
    yield { load: { pause: false, enable: 0n, rate: 255n, iterations: ones(32) }, x, z: z.max };
    yield { load: { enable: ones(inputs), rate: 0n, threshold: 0n, decay: 0n }, x, z: 0n };
  }

  draw(random: Random): AsnRecord {
    const { fields } = this;
    const x = fields.lastX.draw(random);
    const record: AsnRecord = { x, z: fields.lastZ.draw(random), noise: this.noise?.draw(random) };
    if (random.chance(0.03)) record.load = this.closeCall(random, x);
    else if (random.chance(0.3)) record.load = this.settings(random);
    if (random.chance(0.15)) record.bus = this.accesses(random);
    if (random.chance(0.04)) record.save = true;
    return record;
  }

  /** Mostly values under which the network keeps busy. */
  private settings(random: Random): Partial<AsnState> {
    const { weightWidth, xWidth } = this.subject.params;
    const load: Partial<AsnState> = { pause: random.chance(0.05) };
    const sometimes = <K extends keyof AsnState>(
      key: K,
      odds: number,
      usual?: AsnState[K],
    ): void => {
      if (!random.chance(odds)) return;
      const isUsual = usual !== undefined && random.chance(0.85);
      load[key] = isUsual ? usual : this.fields[key].draw(random);
    };
    sometimes("rawSum", 0.3, true);
    sometimes("noiseOff", 0.3, false);
    sometimes("learningOff", 0.3, false);
    sometimes("rate", 0.4, BigInt(random.magnitude(1, 8) - 1));
    sometimes("decay", 0.2, BigInt(random.magnitude(1, 12) - 1));
    sometimes("threshold", 0.3, BigInt.asIntN(weightWidth + xWidth - 1, random.bits(128)));
    sometimes("enable", 0.2);
    for (const key of ["decayCount", "iterations", "lastZ", "lastY"] as const) sometimes(key, 0.05);
    for (const key of ["lastX", "noiseStates", "weights", "traces"] as const) sometimes(key, 0.04);
    return load;
  }

  /** A threshold that differs from one element's sum in a single place, or not at all. */
  private closeCall(random: Random, x: readonly bigint[]): Partial<AsnState> {
    const weights = this.fields.weights.draw(random);
    const sum = random.pick(weights).reduce((total, weight, j) => total + weight * at(x, j), 0n);
    const width = this.subject.fact("sumWidth");
    const threshold = BigInt.asIntN(width, sum ^ (pow2(random.index(width + 1)) >> 1n));
    return { pause: false, noiseOff: true, enable: ones(x.length), weights, threshold };
  }

  /** Reads and partial writes, in the map and beside it. Each write is read back. */
  private accesses(random: Random): Access[] {
    const addressWidth = this.subject.width("s_axi_awaddr");
    const { words } = this.map;
    return indices(random.integer(1, 3)).flatMap(() => {
      const known = at(words, random.index(random.pick([9, words.length]))).address;
      const stray = known ^ (1 << random.index(addressWidth));
      const address = random.pick([known, known, known, stray, stray, STATUS]);
      if (random.chance(0.3)) return [{ address }];
      return [
        { address, data: random.bits(32), strobes: random.integer(0, ALL_BYTES) },
        { address },
      ];
    });
  }
}
