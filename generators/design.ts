import { findBlock } from "./catalogue.js";
import type { Block, Hardware } from "./core/block.js";
import { inContext } from "./core/errors.js";
import { at } from "./core/lists.js";
import { MANIFEST_FORMAT, type Manifest, type PackedField } from "./core/manifest.js";
import { type Port, portsWithReset } from "./core/module.js";
import { checkName, checkNameIsFree } from "./core/names.js";
import { formatInteger } from "./core/numbers.js";
import {
  choice,
  flagOf,
  type ParameterValue,
  readParameters,
  type Schema,
  type ValuesOf,
} from "./core/parameters.js";
import { type RenderedModule, renderHierarchy } from "./core/render.js";
import { streamWrapper } from "./parts/stream-wrapper.js";

export const everyBlockParameters = {
  reset: choice("Synchronous active-high `rst`, or asynchronous active-low `rst_n`", [
    "sync-high",
    "async-low",
  ]),
};
export const everyPipelineParameters = {
  handshake: choice("Plain `in_valid` and `out_valid`, or AXI4-Stream with back-pressure", [
    "valid",
    "axis",
  ]),
};

/** A block's own parameters, and those that all of its kind have. */
export function schemaOf(block: Block): Schema {
  const shared = block.kind === "pipeline" ? everyPipelineParameters : {};
  return { ...block.parameters, ...shared, ...everyBlockParameters };
}

export interface DesignRequest {
  readonly block: string;
  readonly name?: string;
  readonly params?: object;
}

export interface Design {
  readonly block: Block;
  readonly manifest: Manifest;
  /** The top module's ports, with what each carries. */
  readonly ports: readonly Port[];
  readonly summary: string;
  readonly notes: readonly string[];
  readonly command: string;
  /** Children before their parents. */
  readonly modules: readonly RenderedModule[];
  readonly extraFiles: Record<string, string>;
}

/** Parameters in, Verilog text out. The same request gives the same bytes. */
export function elaborate(request: DesignRequest): Design {
  const block = findBlock(request.block);
  return inContext(block.name, () => {
    const name = request.name ?? block.name.replaceAll("-", "_");
    checkName(name);
    const schema = schemaOf(block);
    const params = readParameters(schema, request.params ?? {});
    const built = block.build(params);
    const hardware: Hardware & { tdata?: PackedField[] } =
      params.handshake === "axis" ? { ...built, ...streamWrapper(built) } : built;
    const reset = params.reset === "async-low" ? "async-low" : "sync-high";
    const ports = portsWithReset(hardware.top.ports, reset);
    const command = [
      "gatewright generate",
      block.name,
      ...flagsFor(schema, params),
      `--name ${name}`,
    ].join(" ");
    const modules = renderHierarchy(hardware.top, { name, reset, command });
    checkNameIsFree(name, at(modules, -1).text);
    return {
      block,
      manifest: {
        format: MANIFEST_FORMAT,
        block: block.name,
        name,
        params: storedParams(params),
        ports: ports.map((port) => ({
          name: port.name,
          direction: port.direction,
          width: port.width,
        })),
        facts: hardware.facts,
        ...(hardware.tdata && { tdata: hardware.tdata }),
      },
      ports,
      summary: hardware.top.summary,
      notes: hardware.notes ?? [],
      command,
      modules,
      extraFiles: hardware.extraFiles?.(name) ?? {},
    };
  });
}

function stored(value: NonNullable<ParameterValue>): number | string | boolean {
  return typeof value === "bigint" ? formatInteger(value) : value;
}

function storedParams(params: ValuesOf<Schema>): Manifest["params"] {
  return Object.fromEntries(
    Object.entries(params).flatMap(([key, value]) =>
      value === undefined ? [] : [[flagOf(key), stored(value)]],
    ),
  );
}

/** The flags that differ from the defaults. */
function flagsFor(schema: Schema, params: ValuesOf<Schema>): string[] {
  return Object.entries(schema).flatMap(([key, parameter]) => {
    const value = params[key];
    if (value === undefined || value === parameter.default) return [];
    if (typeof value === "boolean") return [`--${value ? "" : "no-"}${flagOf(key)}`];
    const word = parameter.words.find((name) => parameter.read(name, key) === value);
    return [`--${flagOf(key)} ${word ?? stored(value)}`];
  });
}
