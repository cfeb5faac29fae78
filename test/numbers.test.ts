import fc from "fast-check";
import { expect, test } from "vitest";
import { UsageError } from "../generators/core/errors.js";
import { formatInteger, parseInteger, readInteger } from "../generators/core/numbers.js";
import { literal } from "../generators/core/verilog.js";
import { bitLength, signedDigits } from "../generators/math/bits.js";
import { fromBytes, toBytes } from "../verilator-harness/bytes.js";

const parse = (text) => parseInteger(text, 16384);
const natural = fc.bigInt({ min: 0n, max: 2n ** 300n });
const whole = fc.bigInt({ min: -(2n ** 300n), max: 2n ** 300n });

test.each([
  ["2^64 - 2^32 + 1", 18446744069414584321n],
  ["2**64-2**32+1", 18446744069414584321n],
  ["(1 << 64) - (1 << 32) + 1", 18446744069414584321n],
  ["18_446_744_069_414_584_321", 18446744069414584321n],
  ["0XFFFF_FFFF_0000_0001", 18446744069414584321n],
  ["64'hFFFF", 65535n],
  ["'b1_01", 5n],
  ["8'shFF", -1n],
  ["2^3^2", 512n],
  ["-2^2", -4n],
  ["15 * 2^27 + 1", 2013265921n],
  ["(-1)^(2^99)", 1n],
  [" 0 ", 0n],
])("%s is %s", (text, value) => expect(parse(text)).toBe(value));

test.each([
  ["1.5", /fraction/],
  ["1e3", /floating-point/],
  ["2^-1", /fraction/],
  ["017", /leading zero/],
  ["8'h100", /does not fit its own 8 bits/],
  ["2^2^99", /far too large/],
  ["1 << 2^40", /far too large/],
  ["1,024", /not a whole number/],
  ["1 024", /not a whole number/],
  ["0x", /not a whole number/],
  ["", /not a whole number/],
  ["(1", /closing bracket/],
  ["(".repeat(5000), /over 256 terms/],
])("%s is refused", (text, reason) => expect(() => parse(text)).toThrow(reason));

test("a JavaScript number that may have been rounded is refused", () => {
  expect(() => readInteger(2 ** 64, 100)).toThrow(/not an exact whole number/);
});

test("every spelling of a number reads back", () => {
  fc.assert(
    fc.property(natural, (value) => {
      const grouped = value.toString().replace(/\B(?=(\d{3})+$)/g, "_");
      const hex = value.toString(16);
      for (const text of [
        grouped,
        formatInteger(value),
        `0x${hex.toUpperCase()}`,
        `301'h${hex}`,
        `0b${value.toString(2)}`,
      ]) {
        expect(parse(text)).toBe(value);
      }
    }),
  );
});

test("expressions follow ordinary precedence", () => {
  fc.assert(
    fc.property(whole, whole, natural, fc.nat(9), (a, b, c, power) => {
      expect(parse(`${a} - ${b} * ${c} ^ ${power}`)).toBe(a - b * c ** BigInt(power));
      expect(parse(`(${a} + ${b}) * ${c}`)).toBe((a + b) * c);
    }),
  );
});

test("any text is a number or a usage error", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."0129afxhbdso'_.+-*^<() e") }), (text) => {
      try {
        expect(typeof parse(text)).toBe("bigint");
      } catch (error) {
        expect(error).toBeInstanceOf(UsageError);
      }
    }),
    { numRuns: 5000 },
  );
});

test("signed digits sum to their number, and no two are neighbours", () => {
  fc.assert(
    fc.property(whole, (value) => {
      const digits = signedDigits(value);
      expect(
        digits.reduce(
          (sum, { shift, negative }) => sum + ((negative ? -1n : 1n) << BigInt(shift)),
          0n,
        ),
      ).toBe(value);
      expect(
        digits.every((digit, index) => index === 0 || digit.shift > digits[index - 1].shift + 1),
      ).toBe(true);
    }),
  );
});

test("bitLength counts binary digits", () => {
  expect(bitLength(0n)).toBe(0);
  fc.assert(
    fc.property(natural, (value) => bitLength(value + 1n) === (value + 1n).toString(2).length),
  );
});

test("bytes round-trip, and never drop a sign or an overflow", () => {
  fc.assert(fc.property(natural, (value) => fromBytes(toBytes(value, 40)) === value));
  expect(() => toBytes(-1n, 8)).toThrow(RangeError);
  expect(() => toBytes(2n ** 64n, 8)).toThrow(RangeError);
});

test("a literal is sized, and never silently cut", () => {
  expect([literal(1, 1), literal(4, -1), literal(32, 2 ** 31)]).toEqual([
    "1'b1",
    "4'd15",
    "32'h80000000",
  ]);
  expect(() => literal(4, 16)).toThrow(RangeError);
});
