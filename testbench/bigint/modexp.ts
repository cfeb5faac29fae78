import type { modexp } from "../../generators/bigint/modexp.js";
import { UsageError } from "../../generators/core/errors.js";
import { bitLength, ones, pow2 } from "../../generators/math/bits.js";
import { between, type Field, recordOf, withDefault, word } from "../core/fields.js";
import { bit, unpack } from "../core/packing.js";
import type { Subject, Testbench } from "../core/testbench.js";
import { affordableCases, pairFrame, type Result, resultFrame } from "./framing.js";
import { modPow } from "./modexp.model.js";
import { belowModulus, modulusField, modulusLoader } from "./moduli.js";

/** `exponentBytes` pads the exponent with zeros; 0 sends only the bytes that it needs. */
type Power = { base: bigint; exponent: bigint; m: bigint; exponentBytes: bigint };

/** Multiplier-cycles that one exponent of `verify` may take. `run` has no such limit. */
const LONGEST_CASE = 1_000_000;

const bytesOf = (exponent: bigint): number => Math.max(1, Math.ceil(bitLength(exponent) / 8));

function powerField(bits: number, mostBytes: number, drawnBytes: number): Field<Power> {
  const padding = withDefault(
    { ...between(0n, BigInt(mostBytes)), entropy: 0, all: () => [0n] },
    0n,
  );
  const fields = recordOf<Power>({
    base: word(bits),
    exponent: word(8 * mostBytes),
    m: modulusField(bits),
    exponentBytes: padding,
  });
  const record = belowModulus(fields, ["base"]);
  return {
    ...record,
    read(given, path) {
      const read = record.read(given, path);
      const needed = bytesOf(read.exponent);
      if (read.exponentBytes === 0n || read.exponentBytes >= needed) return read;
      throw new UsageError(
        `exponentBytes = ${read.exponentBytes} is too few: the exponent has ${needed} bytes.`,
      );
    },
    draw(random) {
      const bytes = random.magnitude(1, drawnBytes);
      const exponent = random.chance(0.5) ? random.bits(8 * bytes) : word(8 * bytes).draw(random);
      return { ...record.draw(random), exponent, exponentBytes: BigInt(bytes) };
    },
  };
}

export function modexpTestbench(subject: Subject<typeof modexp>): Testbench<Power, Result> {
  const { bits } = subject.params;
  const [mostBytes, cyclesPerByte] = [subject.fact("exponentBytes"), subject.fact("cyclesPerByte")];
  const cyclesFor = (bytes: number): number => subject.fact("fixedCycles") + bytes * cyclesPerByte;
  const affordable = Math.floor(LONGEST_CASE / (cyclesPerByte * subject.fact("multipliers")));
  const drawnBytes = Math.min(mostBytes, Math.max(2, affordable));
  const result = resultFrame(subject, subject.fact("beats"));
  const full = ones(bits);
  return {
    record: powerField(bits, mostBytes, drawnBytes),
    corners: () =>
      [
        { base: 0n, exponent: 0n, m: full },
        { base: full - 1n, exponent: 1n, m: full },
        { base: 2n, exponent: ones(8 * drawnBytes), m: pow2(bits - 1) + 1n },
        { base: 0n, exponent: 0n, m: 1n },
      ].map((power) => ({ ...power, exponentBytes: 0n })),
    cases: affordableCases(subject, cyclesFor(Math.ceil(drawnBytes / 2))),
    model:
      () =>
      ({ base, exponent, m }) => ({ y: modPow(base, exponent, m) }),
    protocol: {
      kind: "stream",
      patience: cyclesFor(mostBytes) + subject.fact("modulusCycles") + 64,
      open() {
        const load = modulusLoader(subject);
        return ({ base, exponent, m, exponentBytes }) => {
          const { steps, rSquared } = load(m);
          const count = Number(exponentBytes) || bytesOf(exponent);
          const request = pairFrame(subject, base, rSquared, {
            s_axis_tuser: 0n,
            s_axis_tlast: 0n,
          });
          const bytes = unpack(exponent, count, 8).map((byte, index) => ({
            pins: { s_axis_tdata: byte, s_axis_tuser: 0n, s_axis_tlast: bit(index === count - 1) },
          }));
          return { ...result, steps: [...steps, ...request, ...bytes], setupSteps: steps.length };
        };
      },
    },
  };
}
