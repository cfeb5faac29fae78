export interface Port {
  readonly name: string;
  readonly direction: "input" | "output";
  readonly width: number;
  /** What the pin carries, for the module's header and the datasheet. */
  readonly summary?: string;
  /** Declared without a range. */
  readonly scalar?: boolean;
  /** An output that the module's own `always` block drives. */
  readonly register?: boolean;
  /** The top bit's index, where a Verilog parameter sets it: "WIDTH-1". */
  readonly top?: string;
  /** A comment that a tool reads, such as "verilator public_flat_rd". It follows the name. */
  readonly pragma?: string;
}

/** One Verilog module, as plain data. Its children are the modules that its template instances. */
export interface Module {
  /** The module is named after the design and this. Unlike modules of one role are numbered. */
  readonly role: string;
  /** The header comment: what it computes, and its timing. */
  readonly summary: string;
  readonly ports: readonly Port[];
  /** The body: a path under `templates/`, without `.hbs`. */
  readonly template: string;
  /** What the template sees. */
  readonly view: object;
  /** Verilog parameters: the declared default, and the value at this instance. */
  readonly parameters?: readonly { name: string; default: number; value: number }[];
  /** Synthesis attributes, such as "keep_hierarchy". */
  readonly attributes?: string;
}

/** A module whose results come a fixed number of clock edges after its inputs. */
export interface TimedModule extends Module {
  readonly latency: number;
}

function port(direction: Port["direction"], name: string, width?: number, summary?: string): Port {
  return { name, direction, width: width ?? 1, scalar: width === undefined, summary };
}

/** A vector, even at width 1, so that templates may always index it. */
export const input = (name: string, width: number, summary?: string): Port =>
  port("input", name, width, summary);
export const output = (name: string, width: number, summary?: string): Port =>
  port("output", name, width, summary);
export const inputBit = (name: string, summary?: string): Port =>
  port("input", name, undefined, summary);
export const outputBit = (name: string, summary?: string): Port =>
  port("output", name, undefined, summary);
export const registered = (plain: Port): Port => ({ ...plain, register: true });

export const CLOCK: Port = inputBit("clk");
/** Rendered as `rst` or `rst_n`, as the design asks. */
export const RESET: Port = inputBit("rst");

export type ResetStyle = "sync-high" | "async-low";

export function resetName(style: ResetStyle): string {
  return style === "async-low" ? "rst_n" : "rst";
}

export function portsWithReset(ports: readonly Port[], style: ResetStyle): Port[] {
  return ports.map((p) => (p.name === RESET.name ? { ...p, name: resetName(style) } : p));
}

export function wholeBytes(bits: number): number {
  return Math.ceil(bits / 8) * 8;
}

export interface StreamShape {
  /** Rounded up to whole bytes. */
  dataBits: number;
  data: string;
  /** What `tlast` marks; without it there is no such pin. */
  last?: string;
  user?: { bits: number; summary: string };
}

/** The pins of an AXI4-Stream: `s_axis` comes in and `m_axis` goes out. */
export function streamPorts(prefix: "s_axis" | "m_axis", shape: StreamShape): Port[] {
  const [along, against] =
    prefix === "s_axis" ? (["input", "output"] as const) : (["output", "input"] as const);
  return [
    port(along, `${prefix}_tdata`, wholeBytes(shape.dataBits), shape.data),
    ...(shape.user ? [port(along, `${prefix}_tuser`, shape.user.bits, shape.user.summary)] : []),
    ...(shape.last ? [port(along, `${prefix}_tlast`, undefined, shape.last)] : []),
    port(along, `${prefix}_tvalid`),
    port(against, `${prefix}_tready`),
  ];
}
