import { quoted, UsageError } from "../../core/errors.js";
import { unknownName } from "../../core/suggest.js";

const LARGEST = 2 ** 32;
const DEEPEST_BRACKETS = 32;

/** A cursor over the words and signs of one line of assembly. */
export class Tokens {
  private position = 0;
  private brackets = 0;

  constructor(
    private readonly words: readonly string[],
    private readonly names: ReadonlyMap<string, number>,
  ) {}

  /** Case is ignored, and `#` or `;` begins a comment. */
  static split(line: string): string[] {
    return (
      line
        .toLowerCase()
        .split(/[#;]/, 1)[0]
        ?.match(/\w+|\S/gu) ?? []
    );
  }

  peek(): string | undefined {
    return this.words[this.position];
  }

  /** Takes these words if they all come next. */
  accept(...words: readonly string[]): boolean {
    const found = words.every((word, index) => this.words[this.position + index] === word);
    if (found) this.position += words.length;
    return found;
  }

  expect(...words: readonly string[]): void {
    for (const word of words) if (!this.accept(word)) this.fail(`"${word}"`);
  }

  acceptOneOf<Word extends string>(words: readonly Word[]): Word | undefined {
    return words.find((word) => this.accept(word));
  }

  oneOf<Word extends string>(words: readonly Word[]): Word {
    return this.acceptOneOf(words) ?? this.fail(`one of ${words.join(", ")}`);
  }

  end(): void {
    if (this.peek() !== undefined) this.fail("the end of the line");
  }

  fail(expected: string): never {
    const found = this.peek();
    throw new UsageError(
      `expected ${expected}, and found ${found === undefined ? "the end of the line" : quoted(found)}.`,
    );
  }

  /** A name that is not yet defined. */
  newName(): string {
    const name = this.peek() ?? "";
    if (!/^[a-z_]/.test(name)) this.fail("a name");
    if (this.names.has(name)) throw new UsageError(`${quoted(name)} is already defined.`);
    this.position++;
    return name;
  }

  /** Numbers and names, with +, -, * and parentheses. */
  number(): number {
    let sum = this.accept("-") ? 0 - this.product() : this.product();
    for (let sign = this.acceptOneOf(["+", "-"]); sign; sign = this.acceptOneOf(["+", "-"]))
      sum = bounded(sign === "+" ? sum + this.product() : sum - this.product());
    return sum;
  }

  private product(): number {
    let product = this.factor();
    while (this.accept("*")) product = bounded(product * this.factor());
    return product;
  }

  private factor(): number {
    if (this.accept("(")) {
      if (++this.brackets > DEEPEST_BRACKETS) throw new UsageError("it is nested too deeply.");
      const value = this.number();
      this.expect(")");
      this.brackets--;
      return value;
    }
    const word = this.peek() ?? "";
    if (!/^(\d+|0x[\da-f]+|[a-z_]\w*)$/.test(word)) this.fail("a number");
    this.position++;
    const value = /^\d/.test(word) ? bounded(Number(word)) : this.names.get(word);
    if (value === undefined)
      throw new UsageError(unknownName("name", word, [...this.names.keys()]));
    return value;
  }
}

/** Keeps every number exact. */
function bounded(value: number): number {
  if (Math.abs(value) >= LARGEST) throw new UsageError("a number does not fit in 32 bits.");
  return value;
}
