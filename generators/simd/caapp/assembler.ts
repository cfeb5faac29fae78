import { inContext, UsageError } from "../../core/errors.js";
import { at } from "../../core/lists.js";
import { encode, misfit } from "./isa.js";
import type { ArrayParams } from "./parameters.js";
import { readInstruction } from "./statement.js";
import { Tokens } from "./tokens.js";

/** Instructions and turns of loops together. */
export const MOST_INSTRUCTIONS = 1 << 20;
const MOST_TOKENS = 256;

export type AssemblyTarget = Pick<ArrayParams, "rows" | "cols" | "depth" | "pixelWidth">;

interface Line {
  readonly number: number;
  readonly words: readonly string[];
}

interface Loop {
  readonly name: string;
  readonly last: number;
  readonly start: number;
  /** How many names there were outside it. */
  readonly outerNames: number;
  value: number;
}

/** Assembly text to instruction words. An error begins with `origin` and the line's number. */
export function assembleFor(text: string, target: AssemblyTarget, origin: string): number[] {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ number: index + 1, words: Tokens.split(line) }))
    .filter((line) => line.words.length > 0);
  const assembly = new Assembly(lines, target);
  return inContext(
    () => `${origin}:${assembly.lineNumber}`,
    () => assembly.run(),
  );
}

class Assembly {
  private readonly program: number[] = [];
  private readonly names = new Map<string, number>();
  /** In the order of their definition, so that a loop can drop its own. */
  private readonly defined: string[] = [];
  private readonly loops: Loop[] = [];
  private position = 0;

  constructor(
    private readonly lines: readonly Line[],
    private readonly target: AssemblyTarget,
  ) {
    for (const name of ["rows", "cols", "depth"] as const) this.define(name, target[name]);
  }

  get lineNumber(): number {
    return at(this.lines, this.position).number;
  }

  run(): number[] {
    for (let steps = 0; this.position < this.lines.length; this.position++) {
      const { words } = at(this.lines, this.position);
      if (++steps > MOST_INSTRUCTIONS)
        throw new UsageError(`the program unrolls to more than ${MOST_INSTRUCTIONS} lines.`);
      if (words.length > MOST_TOKENS) throw new UsageError("the line is too long.");
      this.statement(new Tokens(words, this.names));
    }
    const open = this.loops.at(-1);
    if (!open) return this.program;
    this.position = open.start;
    throw new UsageError("this for has no end.");
  }

  private statement(tokens: Tokens): void {
    if (tokens.accept("end")) {
      tokens.end();
      this.endTurn();
      return;
    }
    const keyword = tokens.acceptOneOf(["let", "for"]);
    if (keyword) {
      const name = tokens.newName();
      tokens.expect("=");
      const value = tokens.number();
      if (keyword === "for") {
        tokens.expect("to");
        const outerNames = this.defined.length;
        this.loops.push({ name, value, last: tokens.number(), start: this.position, outerNames });
      }
      tokens.end();
      this.define(name, value);
      return;
    }
    const instruction = readInstruction(tokens);
    tokens.end();
    const reason = misfit(instruction, this.target);
    if (reason) throw new UsageError(reason);
    this.program.push(encode(instruction));
  }

  private endTurn(): void {
    const loop = this.loops.at(-1);
    if (!loop) throw new UsageError("this end has no for.");
    for (const name of this.defined.splice(loop.outerNames)) this.names.delete(name);
    if (loop.value === loop.last) {
      this.loops.pop();
      return;
    }
    loop.value += Math.sign(loop.last - loop.value);
    this.define(loop.name, loop.value);
    this.position = loop.start;
  }

  private define(name: string, value: number): void {
    this.names.set(name, value);
    this.defined.push(name);
  }
}
