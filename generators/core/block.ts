import type { Module } from "./module.js";
import type { Schema, ValuesOf } from "./parameters.js";

/** What the generator derived. Counts are numbers; data, such as a root, is a string. */
export type Facts = Record<string, number | string | boolean>;

export interface Hardware {
  readonly top: Module;
  readonly facts: Facts;
  /** Markdown paragraphs for the datasheet: framing, order, scaling, cycle counts. */
  readonly notes?: readonly string[];
  /** More files for the generated folder, such as a C header, given the design's name. */
  extraFiles?(name: string): Record<string, string>;
}

export interface Block<Name extends string = string, S extends Schema = Schema> {
  readonly name: Name;
  /** One line, for `list`. */
  readonly summary: string;
  /**
   * A pipeline has `in_valid` and `out_valid`, gives one beat for each beat `facts.latency` edges
   * later, and may be wrapped in AXI4-Stream. An engine speaks AXI4-Stream itself.
   */
  readonly kind: "pipeline" | "engine" | "pins";
  readonly parameters: S;
  /** Refuses, before any long work, what it cannot build. */
  build(params: ValuesOf<S>): Hardware;
}

export type ParamsOf<B extends Block> = ValuesOf<B["parameters"]>;

export function defineBlock<const Name extends string, S extends Schema>(
  block: Block<Name, S>,
): Block<Name, S> {
  return block;
}
