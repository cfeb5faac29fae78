// One line of assembly to one instruction.
import { UsageError } from "../../core/errors.js";
import {
  BLANK,
  type CellInstruction,
  COMMANDS,
  type Instruction,
  SOURCES_I,
  SOURCES_J,
} from "./isa.js";
import type { Tokens } from "./tokens.js";

interface Operand {
  readonly source: CellInstruction["i"] | CellInstruction["j"];
  readonly inverted: boolean;
}

interface Formula {
  /** `i` stands for a lone operand, which may yet go to J. */
  readonly function: CellInstruction["function"];
  readonly inverted: boolean;
  readonly operands: readonly Operand[];
}

const ADDRESSED = ["m", "north", "south", "east", "west"] as const;
const GATES = { "&": "nand", "|": "nor", "^": "xnor" } as const;
const ZERO: Operand = { source: "zero", inverted: false };

export function readInstruction(tokens: Tokens): Instruction {
  const command = tokens.acceptOneOf(COMMANDS);
  if (!command) return new Assignment(tokens).read();
  if (command !== "load" && command !== "unload") return { command, address: 0, width: 1 };
  const address = tokens.number();
  tokens.expect(",");
  return { command, address, width: tokens.number() };
}

class Assignment {
  private address: number | undefined;

  constructor(private readonly tokens: Tokens) {}

  read(): CellInstruction {
    const fields = this.body();
    const { tokens } = this;
    const condition = tokens.accept("if") ? tokens.oneOf(["active", "some", "none"]) : "always";
    return { ...BLANK, ...fields, condition, address: this.address ?? 0 };
  }

  private body(): Partial<CellInstruction> {
    const { tokens } = this;
    const target =
      tokens.acceptOneOf(["a", "b", "x", "y", "z", "m", "bus", "mr"]) ??
      tokens.fail(`a destination (a, b, x, y, z, m[N], bus, mr) or ${COMMANDS.join(", ")}`);
    if (target === "m") this.readAddress();
    const both = target === "a" && tokens.accept(",", "x");
    const withSb = target === "mr" && tokens.accept(",", "sb");
    tokens.expect("=");
    if (target === "mr") {
      tokens.expect("m");
      this.readAddress();
      return { function: withSb ? "load_mr_sb" : "load_mr" };
    }
    if (target === "m" && tokens.accept("mr"))
      return { function: tokens.accept(",", "sb") ? "store_mr_sb" : "store_mr" };
    if (target === "z") {
      const carry = operandFields(this.operand(), ZERO);
      if (!carry) throw new UsageError("z cannot take east or west. Pass it through a register.");
      return { ...carry, function: "set_z" };
    }
    const formula = this.formula();
    if (target !== "a" || both || !tokens.accept(",", "x", "="))
      return place(formula, both ? "a_x" : target);
    return place(formula, "a", this.operand());
  }

  private formula(): Formula {
    const { tokens } = this;
    for (const name of ["bus", "icap"] as const) {
      const inverted = tokens.accept("~", name);
      if (inverted || tokens.accept(name)) return { function: name, inverted, operands: [] };
    }
    if (!tokens.accept("~", "(")) return this.operation();
    const inner = this.operation();
    tokens.expect(")");
    return { ...inner, inverted: !inner.inverted };
  }

  private operation(): Formula {
    const first = this.operand();
    const sign = this.tokens.acceptOneOf(["&", "|", "^", "+"]);
    if (!sign) return { function: "i", inverted: false, operands: [first] };
    const operands = [first, this.operand()];
    if (sign !== "+") return { function: GATES[sign], inverted: true, operands };
    if (!this.tokens.accept("+", "z")) this.tokens.fail('"+ z", since a sum takes the carry');
    return { function: "sum", inverted: false, operands };
  }

  private operand(): Operand {
    const { tokens } = this;
    const inverted = tokens.accept("~");
    if (tokens.peek() === "z") throw new UsageError("only a sum reads z. Write 0 + 0 + z.");
    const name = tokens.oneOf(["0", "1", "a", "b", "c", "x", "y", ...ADDRESSED]);
    if (name === "0" || name === "1")
      return { source: "zero", inverted: inverted !== (name === "1") };
    if (ADDRESSED.some((source) => source === name)) this.readAddress();
    return { source: name, inverted };
  }

  private readAddress(): void {
    this.tokens.expect("[");
    const address = this.tokens.number();
    this.tokens.expect("]");
    if (this.address !== undefined && this.address !== address) {
      throw new UsageError(
        `an instruction has one address, and this has ${this.address} and ${address}. Pass one bit through a register.`,
      );
    }
    this.address = address;
  }
}

function operandFields(first: Operand, second: Operand): Partial<CellInstruction> | undefined {
  const i = SOURCES_I.find((source) => source === first.source);
  const j = SOURCES_J.find((source) => source === second.source);
  return i && j && { i, j, invertI: first.inverted, invertJ: second.inverted };
}

/** Gives the operands to I and J: north and south exist only on I, east and west only on J. */
function place(
  formula: Formula,
  destination: CellInstruction["destination"],
  forX?: Operand,
): Partial<CellInstruction> {
  const isForX = ({ source, inverted }: Operand): boolean =>
    source === forX?.source && inverted === forX.inverted;
  const operands = [...formula.operands];
  if (forX && !operands.some(isForX)) operands.push(forX);
  if (operands.length > 2)
    throw new UsageError("x must take one of the two operands as it stands.");
  const [first = ZERO, second = ZERO] = operands;
  const straight = operandFields(first, second);
  const fields = straight ?? operandFields(second, first);
  if (!fields) {
    throw new UsageError(
      `${first.source} and ${second.source} lie on one axis, and an instruction reads one neighbour on each. Pass one through a register.`,
    );
  }
  const fromI = isForX(straight ? first : second);
  return {
    ...fields,
    function: formula.function === "i" && !straight ? "j" : formula.function,
    invertResult: formula.inverted,
    destination: forX ? (fromI ? "a_xi" : "a_xj") : destination,
  };
}
