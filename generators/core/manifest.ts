import type { Facts } from "./block.js";
import type { Port } from "./module.js";

export const MANIFEST_FORMAT = 1;

export type PortShape = Pick<Port, "name" | "direction" | "width">;

/** Where one of a pipeline's own ports lies in `tdata`, under `--handshake axis`. */
export interface PackedField extends PortShape {
  readonly offset: number;
}

/** What `manifest.json` says of a design. */
export interface Manifest {
  readonly format: number;
  readonly block: string;
  readonly name: string;
  /** Keyed as the flags. Numbers that may be large are strings. */
  readonly params: Record<string, number | string | boolean>;
  readonly ports: readonly PortShape[];
  readonly facts: Facts;
  readonly tdata?: readonly PackedField[];
}
