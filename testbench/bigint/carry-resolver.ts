import type { carryResolver } from "../../generators/bigint/carry-resolver.js";
import { at, chunks, indices } from "../../generators/core/lists.js";
import { ones, pow2 } from "../../generators/math/bits.js";
import { listOf, recordOf, word } from "../core/fields.js";
import { bit, pack, pin, unpack } from "../core/packing.js";
import { framedPipeline } from "../core/pipeline.js";
import type { Random } from "../core/random.js";
import type { Subject, Testbench } from "../core/testbench.js";
import { resolveCarries } from "./carry-resolver.model.js";

type Frame = { words: bigint[] };
type Sum = { y: bigint };

const LONGEST_FRAME = 1 << 22;

export function carryResolverTestbench(
  subject: Subject<typeof carryResolver>,
): Testbench<Frame, Sum> {
  const { lanes, wordWidth, digitWidth } = subject.params;
  const beatWidth = lanes * digitWidth;
  const item = word(wordWidth);
  const typical = 4 * lanes + Math.ceil(wordWidth / digitWidth);
  const record = recordOf<Frame>({ words: listOf(item, { min: 1, max: LONGEST_FRAME, typical }) });
  const fullDigit = ones(Math.min(wordWidth, digitWidth));
  const filled = (length: number, value: bigint): bigint[] => indices(length).map(() => value);

  /** Random words, nudged so that most digits of the sum are all ones or have just rolled over. */
  const nearlyCarrying = (random: Random): bigint[] => {
    let carry = 0n;
    return record.draw(random).words.map((drawn) => {
      const digit = random.pick([fullDigit, fullDigit, 0n, 0n, 0n, drawn]);
      const nudged = (drawn & ~fullDigit) | ((digit - carry) & fullDigit);
      carry = (carry + nudged) >> BigInt(digitWidth);
      return nudged;
    });
  };

  return {
    record: {
      ...record,
      draw: (random) =>
        random.chance(0.5) ? record.draw(random) : { words: nearlyCarrying(random) },
    },
    *corners() {
      for (const length of [1, lanes, lanes + 1, 2 * typical]) {
        for (const value of [item.max, 0n, fullDigit]) yield { words: filled(length, value) };
        // One carry, through the whole frame.
        if (wordWidth > digitWidth)
          yield { words: [pow2(digitWidth), ...filled(length - 1, fullDigit)] };
      }
    },
    cases: Math.max(32, Math.min(2000, Math.floor(40_000 / typical))),
    model:
      () =>
      ({ words }) => ({ y: resolveCarries(words, digitWidth) }),
    protocol: framedPipeline(subject, ({ words }: Frame) => {
      const beats = chunks(words, lanes);
      const isLast = (beat: number): boolean => beat === beats.length - 1;
      return {
        steps: beats.map((some, beat) => ({
          pins: { words: pack(some, wordWidth), in_last: bit(isLast(beat)) },
        })),
        read(replies): Sum {
          const digits = replies.map((reply) => pin(reply, "digits"));
          const carry = pin(replies.at(-1), "carry");
          return { y: pack(digits, beatWidth) | (carry << BigInt(beats.length * beatWidth)) };
        },
        expect({ y }: Sum) {
          let carry = 0n;
          return unpack(y, beats.length, beatWidth).map((digits, beat) => {
            carry = (carry + resolveCarries(at(beats, beat), digitWidth)) >> BigInt(beatWidth);
            return { digits, carry, out_last: bit(isLast(beat)) };
          });
        },
      };
    }),
  };
}
