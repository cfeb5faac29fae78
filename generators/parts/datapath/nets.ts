import { at } from "../../core/lists.js";
import { concatenate, literal, repeat, slice } from "../../core/verilog.js";
import { bitLength, ones } from "../../math/bits.js";
import type { Piece, Signal, Value } from "./value.js";

/** A signal as one stage sees it: the signal itself, or a delayed copy of the bits still needed. */
interface Net {
  readonly name: string;
  readonly stage: number;
  readonly scalar: boolean;
  low: number;
  width: number;
  /** The bits that something reads. */
  used: bigint;
}

export interface Delay {
  /** The stage that the copy serves. */
  readonly stage: number;
  readonly name: string;
  readonly span: string;
  /** What it copies. */
  readonly code: string;
  readonly width: number;
  readonly depth: number;
}

const lowestBit = (mask: bigint): number => bitLength(mask & -mask) - 1;

function select(net: Net, low: number, width: number): string {
  return net.scalar || (low === net.low && width === net.width)
    ? net.name
    : slice(net.name, low, width);
}

/** Names every signal at every stage that reads it, and works out the delays between. */
export class Nets {
  /** The named constants that `text` has used. */
  readonly constants = new Map<string, { name: string; width: number; value: string }>();
  private readonly chains = new Map<Signal, Net[]>();
  private readonly delayList: Delay[] = [];

  /** `name` holds the signal from `stage` on. */
  define(signal: Signal, name: string, stage: number): void {
    this.chains.set(signal, [
      { name, stage, scalar: signal.scalar ?? false, low: 0, width: signal.width, used: 0n },
    ]);
  }

  /** Notes a read. Call it for every read, then `connect`, and only then `text`. */
  use(value: Value, stage: number): void {
    for (const piece of value.pieces) {
      if ("signal" in piece)
        this.net(piece.signal, stage).used |=
          ones(piece.repeated ? 1 : piece.width) << BigInt(piece.low);
    }
  }

  /** Sizes each copy for its own readers and all later ones. */
  connect(): readonly Delay[] {
    for (const chain of this.chains.values()) {
      chain.sort((a, b) => a.stage - b.stage);
      for (let index = chain.length - 1; index > 0; index--) {
        const copy = at(chain, index);
        copy.low = lowestBit(copy.used);
        copy.width = bitLength(copy.used) - copy.low;
        at(chain, index - 1).used |= ones(copy.width) << BigInt(copy.low);
      }
      chain.slice(1).forEach(({ name, stage, scalar, low, width }, index) => {
        const source = at(chain, index);
        const span = scalar ? "" : `[${low + width - 1}:${low}] `;
        this.delayList.push({
          stage,
          name,
          span,
          width,
          code: select(source, low, width),
          depth: stage - source.stage,
        });
      });
    }
    return this.delayList;
  }

  text(value: Value, stage: number): string {
    const spell = (piece: Piece): string => {
      if ("constant" in piece) {
        const value = literal(piece.width, piece.constant);
        if (piece.name)
          this.constants.set(piece.name, { name: piece.name, width: piece.width, value });
        return piece.name ?? value;
      }
      const net = this.net(piece.signal, stage);
      return piece.repeated
        ? repeat(piece.width, select(net, piece.low, 1))
        : select(net, piece.low, piece.width);
    };
    return concatenate(merged(value.pieces).map(spell).reverse());
  }

  /** The bits that nothing reads. */
  unused(): string[] {
    return [...this.chains.values()].flat().flatMap((net) => {
      const slices: string[] = [];
      for (let rest = (ones(net.width) << BigInt(net.low)) & ~net.used; rest; ) {
        const low = lowestBit(rest);
        const width = lowestBit(~(rest >> BigInt(low)));
        slices.push(select(net, low, width));
        rest ^= ones(width) << BigInt(low);
      }
      return slices;
    });
  }

  private net(signal: Signal, stage: number): Net {
    const chain = this.chains.get(signal) ?? [];
    const found = chain.find((net) => net.stage === stage);
    if (found) return found;
    const origin = at(chain, 0);
    if (stage < origin.stage) throw new Error(`${signal.name} is read before it is made`);
    const copy = { ...origin, name: `${signal.name}_d${stage - origin.stage}`, stage, used: 0n };
    chain.push(copy);
    return copy;
  }
}

/** Joins neighbours that are one slice or one constant. */
function merged(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  for (const piece of pieces) {
    const last = result.at(-1);
    const width = (last?.width ?? 0) + piece.width;
    if (last && "constant" in last && "constant" in piece && !last.name && !piece.name) {
      result[result.length - 1] = {
        width,
        constant: last.constant | (piece.constant << BigInt(last.width)),
      };
    } else if (
      last &&
      "signal" in last &&
      "signal" in piece &&
      last.signal === piece.signal &&
      !last.repeated &&
      !piece.repeated &&
      last.low + last.width === piece.low
    ) {
      result[result.length - 1] = { ...last, width };
    } else result.push(piece);
  }
  return result;
}
