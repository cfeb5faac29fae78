import { bitLength } from "../math/bits.js";
import { quoted, UsageError } from "./errors.js";

const TOKEN = /\s*(\*\*|<<|[-+*^()]|[\w'.]+|\S)/y;
const MOST_TOKENS = 256;
const RADIX_PREFIX: Record<string, string> = { h: "0x", d: "", o: "0o", b: "0b" };

/**
 * Reads a whole number exactly: decimal, 0x, 0b, 0o, Verilog's 64'hFF, or an expression with
 * + - * ^ ** << and brackets. No step may exceed `mostBits`, so 2^2^99 is refused at once.
 */
export function parseInteger(text: string, mostBits: number): bigint {
  return new Expression(text, mostBits).value();
}

/** Decimal up to 64 bits, hex above. */
export function formatInteger(value: bigint): string {
  const size = value < 0n ? -value : value;
  return size >> 64n ? `${value < 0n ? "-" : ""}0x${size.toString(16)}` : value.toString();
}

/** 12,345.6, without the time that `toLocaleString` takes to start. */
export function grouped(value: number): string {
  return String(value).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** As `formatInteger`, cut short for a message. */
export function abbreviateInteger(value: bigint): string {
  const text = formatInteger(value);
  if (text.length <= 110) return text;
  return `${text.slice(0, 24)}...${text.slice(-16)} (${bitLength(value < 0n ? -value : value)} bits)`;
}

class Expression {
  private readonly tokens: string[] = [];
  private position = 0;

  constructor(
    private readonly text: string,
    private readonly mostBits: number,
  ) {
    TOKEN.lastIndex = 0;
    for (let match = TOKEN.exec(text); match?.[1]; match = TOKEN.exec(text)) {
      if (this.tokens.push(match[1]) > MOST_TOKENS) this.fail(`has over ${MOST_TOKENS} terms`);
    }
  }

  value(): bigint {
    const value = this.shift();
    if (this.position < this.tokens.length) this.notANumber();
    return value;
  }

  private shift(): bigint {
    let value = this.sum();
    while (this.take("<<")) value = this.bounded(value * this.raise(2n, this.sum()));
    return value;
  }

  private sum(): bigint {
    let value = this.product();
    for (;;) {
      if (this.take("+")) value += this.product();
      else if (this.take("-")) value -= this.product();
      else return value;
    }
  }

  private product(): bigint {
    let value = this.signed();
    while (this.take("*")) value = this.bounded(value * this.signed());
    return value;
  }

  private signed(): bigint {
    if (this.take("-")) return -this.signed();
    if (this.take("+")) return this.signed();
    const base = this.atom();
    return this.take("^") || this.take("**") ? this.raise(base, this.signed()) : base;
  }

  private atom(): bigint {
    if (!this.take("(")) return this.bounded(this.literal(this.tokens[this.position++] ?? ""));
    const value = this.shift();
    if (!this.take(")")) this.fail("lacks a closing bracket");
    return value;
  }

  private literal(token: string): bigint {
    if (token.startsWith("_")) this.notANumber();
    const digits = token.replaceAll("_", "").toLowerCase();
    if (digits.length > this.mostBits + 32) this.tooLarge();
    if (/^0\d+$/.test(digits)) this.fail("has a leading zero, so its base is unclear: drop it");
    if (/^(\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/.test(digits)) return BigInt(digits);
    if (/^(\d*\.\d*|\d+)(e\d*)?$/.test(digits)) {
      this.fail("is a fraction or a floating-point number; write a whole number");
    }
    const verilog = /^(\d{0,8})'(s?)(h[\da-f]+|d\d+|o[0-7]+|b[01]+)$/.exec(digits);
    if (!verilog) this.notANumber();
    const [, size, signed, body = ""] = verilog;
    const value = BigInt(RADIX_PREFIX[body.charAt(0)] + body.slice(1));
    if (!size) return value;
    if (bitLength(value) > Number(size)) this.fail(`does not fit its own ${size} bits`);
    return signed ? BigInt.asIntN(Number(size), value) : value;
  }

  private raise(base: bigint, exponent: bigint): bigint {
    if (exponent < 0n) this.fail("has a negative exponent, so it is a fraction");
    const growth = BigInt(bitLength(base < 0n ? -base : base) - 1);
    if (growth <= 0n) return exponent === 0n ? 1n : base ** (2n - (exponent % 2n));
    if (growth * exponent > BigInt(this.mostBits)) this.tooLarge();
    return this.bounded(base ** exponent);
  }

  private bounded(value: bigint): bigint {
    if ((value < 0n ? -value : value) >> BigInt(this.mostBits)) this.tooLarge();
    return value;
  }

  private take(token: string): boolean {
    if (this.tokens[this.position] !== token) return false;
    this.position++;
    return true;
  }

  private tooLarge(): never {
    this.fail(`is far too large: above ${this.mostBits} bits`);
  }

  private notANumber(): never {
    this.fail("is not a whole number, such as 4096, 0x1000 or 2^12");
  }

  private fail(reason: string): never {
    throw new UsageError(`${quoted(this.text)} ${reason}`);
  }
}

/** A whole number from text, a bigint, or a JavaScript number that is certain to be exact. */
export function readInteger(given: unknown, mostBits: number): bigint {
  if (typeof given === "bigint") return given;
  if (typeof given === "string") return parseInteger(given, mostBits);
  if (typeof given !== "number") throw new UsageError(`${describe(given)} is not a whole number`);
  if (Number.isSafeInteger(given)) return BigInt(given);
  throw new UsageError(`${given} is not an exact whole number; pass a bigint or a string`);
}

const TRUTH: Record<string, boolean> = {
  ...{ true: true, yes: true, on: true, 1: true },
  ...{ false: false, no: false, off: false, 0: false },
};

export function readSwitch(given: unknown): boolean {
  const word = typeof given === "object" ? "" : String(given).trim().toLowerCase();
  if (Object.hasOwn(TRUTH, word)) return TRUTH[word] === true;
  throw new UsageError(`${describe(given)} is neither true nor false`);
}

export function describe(given: unknown): string {
  if (Array.isArray(given)) return "a list";
  if (typeof given === "string") return quoted(given);
  return typeof given === "object" && given !== null ? "a mapping" : String(given);
}
