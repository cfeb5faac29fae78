import { UsageError } from "../../generators/core/errors.js";
import { at, indices } from "../../generators/core/lists.js";
import { ones, pow2 } from "../../generators/math/bits.js";
import type { feedbackConcentrator } from "../../generators/simd/feedback-concentrator.js";
import { type Field, listOf, recordOf, word } from "../core/fields.js";
import { bit, pack, pin } from "../core/packing.js";
import type { Random } from "../core/random.js";
import type { Pins, Subject, Testbench, Traffic, Transaction } from "../core/testbench.js";
import { concentrate, type Feedback } from "./feedback-concentrator.model.js";

interface Responses {
  readonly x: bigint;
  readonly values?: bigint[] | undefined;
}

/** Lone ones and lone zeros matter most: they alone show each input's way to `some` and `all`. */
function responders(inputs: number): Field<bigint> {
  const any = word(inputs);
  return {
    ...any,
    draw(random) {
      const lone = pow2(random.index(inputs));
      if (random.chance(0.6)) return any.draw(random);
      return random.chance(0.5) ? lone : any.max ^ lone;
    },
  };
}

function nodeValues(nodes: number, width: number): Field<bigint[] | undefined> {
  const list = listOf(word(width), nodes);
  return {
    entropy: width === 0 ? 0 : list.entropy + Math.log2(1 + 2 ** -list.entropy),
    read(given, path) {
      if (given === undefined) return undefined;
      if (width > 0) return list.read(given, path);
      throw new UsageError(`${path} is given, and the design has no sum. Use --value-width 8.`);
    },
    draw: (random) => (width > 0 && random.chance(0.3) ? list.draw(random) : undefined),
    *all() {
      yield undefined;
      if (width > 0) yield* list.all();
    },
  };
}

const flagPins = ({ some, all, parity }: Feedback): Pins => ({
  some: bit(some),
  all: bit(all),
  parity: bit(parity),
});

export function feedbackConcentratorTestbench(
  subject: Subject<typeof feedbackConcentrator>,
): Testbench<Responses, Feedback> {
  const { inputs, valueWidth } = subject.params;
  const nodes = subject.fact("nodes");
  const flagLatency = subject.fact("flagLatency");
  const countLatency = subject.fact("countLatency");
  const x = responders(inputs);
  const record = recordOf<Responses>({ x, values: nodeValues(nodes, valueWidth) });
  const model = (given: Responses): Feedback => concentrate(given.x, inputs, given.values);
  const startPins = (given: Responses): Pins => ({
    start: 1n,
    x: given.x,
    ...(valueWidth > 0 && { use_values: bit(given.values !== undefined) }),
    ...(given.values && { values: pack(given.values, valueWidth) }),
  });
  const noise = (random: Random): Pins => ({ start: bit(random.chance(0.3)), x: x.draw(random) });

  /** Under stress another count runs just ahead, x changes in every cycle, and idle cycles follow. */
  function transact(given: Responses, { random, stressed }: Traffic): Transaction<Feedback> {
    const ahead = stressed ? [record.draw(random)] : [];
    const driven: Pins[] = [...ahead, given].flatMap((started) => [
      startPins(started),
      ...indices(countLatency - 1).map(() => (stressed ? noise(random) : {})),
    ]);
    const [begin, end] = [ahead.length * countLatency, driven.length];
    driven.push(...indices(stressed ? random.integer(1, 4) : 1).map(() => ({})));
    return {
      steps: driven.map((pins) => ({ pins })),
      read(replies) {
        const flag = (name: string): boolean => pin(replies[begin + flagLatency], name) === 1n;
        const count = pin(replies[end], "count");
        return { some: flag("some"), all: flag("all"), parity: flag("parity"), count };
      },
      expect: (result) =>
        driven.map((_, cycle) => {
          const seen = driven[cycle - flagLatency]?.x;
          const isDone = cycle > 0 && cycle <= end && cycle % countLatency === 0;
          return {
            ready: bit(cycle >= end || cycle % countLatency === 0),
            count_valid: bit(isDone),
            ...(seen !== undefined && flagPins(model({ x: seen }))),
            ...(isDone && cycle < end && { count: model(at(ahead, 0)).count }),
            ...(cycle >= end && { count: result.count }),
          };
        }),
    };
  }

  return {
    record,
    *corners() {
      for (const value of word(inputs).corners) yield { x: value };
      if (valueWidth === 0) return;
      for (const value of [ones(valueWidth), 1n, 0n])
        yield { x: 1n, values: indices(nodes).map(() => value) };
    },
    cases: Math.min(2000, Math.max(16, Math.ceil(2e6 / inputs))),
    model: () => model,
    protocol: { kind: "pins", quiet: ["start"], open: () => transact },
  };
}
