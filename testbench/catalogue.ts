import { type BlockName, findBlock } from "../generators/catalogue.js";
import { UsageError } from "../generators/core/errors.js";
import type { Manifest } from "../generators/core/manifest.js";
import { readParameters } from "../generators/core/parameters.js";
import { schemaOf } from "../generators/design.js";
import { arithmeticTestbenches } from "./arithmetic/catalogue.js";
import { asnTestbenches } from "./asn/catalogue.js";
import { bigintTestbenches } from "./bigint/catalogue.js";
import { packedStream } from "./core/packed-stream.js";
import type { Subject, Testbench } from "./core/testbench.js";
import { networkTestbenches } from "./network/catalogue.js";
import { nttTestbenches } from "./ntt/catalogue.js";
import { simdTestbenches } from "./simd/catalogue.js";
import { systolicTestbenches } from "./systolic/catalogue.js";

const catalogue = {
  ...arithmeticTestbenches,
  ...nttTestbenches,
  ...bigintTestbenches,
  ...networkTestbenches,
  ...asnTestbenches,
  ...systolicTestbenches,
  ...simdTestbenches,
} satisfies Record<BlockName, (subject: never) => unknown>;

type Records<Name extends BlockName> =
  ReturnType<(typeof catalogue)[Name]> extends Testbench<infer In, infer Out> ? [In, Out] : never;
export type InputOf<Name extends BlockName> = Records<Name>[0];
export type OutputOf<Name extends BlockName> = Records<Name>[1];

/** The testbench of the design that a manifest describes. */
export function testbenchFor(manifest: Manifest): Testbench {
  const block = findBlock(manifest.block);
  const widths = new Map(
    [...manifest.ports, ...(manifest.tdata ?? [])].map((port) => [port.name, port.width]),
  );
  const required = (value: unknown, what: string): number => {
    if (typeof value === "number") return value;
    throw new UsageError(`the manifest of ${manifest.name} lacks ${what}.`);
  };
  const subject: Subject = {
    params: readParameters(schemaOf(block), manifest.params),
    width: (port) => required(widths.get(port), `the port ${port}`),
    fact: (name) => required(manifest.facts[name], `the fact ${name}`),
  };
  // The parameters were just read by this very block's schema.
  const create = catalogue[block.name as BlockName] as unknown as (subject: Subject) => Testbench;
  const bench = create(subject);
  if (!manifest.tdata || bench.protocol.kind !== "stream") return bench;
  return { ...bench, protocol: packedStream(bench.protocol, manifest.tdata) };
}
