import type { Schema, ValuesOf } from "../generators/core/parameters.js";
import type { LooseTarget } from "../library/target.js";

export interface Invocation<S extends Schema> {
  readonly options: ValuesOf<S>;
  /** As many as the command's `targets` allows. */
  readonly targets: readonly LooseTarget[];
  readonly json: boolean;
}

/** A file of `commands/` exports one of these as its default, and is named after the command. */
export interface Command<S extends Schema = Schema> {
  readonly summary: string;
  /** What follows the command's name in help. */
  readonly usage: string;
  readonly targets: "none" | "one" | "any";
  /** The block that the command's parameter flags belong to when no target is given. */
  readonly defaultBlock?: string;
  readonly options: S;
  /** Resolves to the exit code. */
  run(invocation: Invocation<S>): Promise<number>;
}

export function defineCommand<S extends Schema>(command: Command<S>): Command<S> {
  return command;
}

export const EXIT = { good: 0, hardware: 1, usage: 2, tool: 3 } as const;
