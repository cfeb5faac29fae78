import { createHash } from "node:crypto";
import { join } from "node:path";
import { inContext, UsageError } from "../generators/core/errors.js";
import { MANIFEST_FORMAT, type Manifest } from "../generators/core/manifest.js";
import { checkName } from "../generators/core/names.js";
import type { Files } from "../verilator-harness/cache.js";
import { readText } from "./text.js";

export const MANIFEST_FILE = "manifest.json";

/** The manifest on disk also has a digest of each file written, which is how hand edits show. */
export interface StoredManifest extends Manifest {
  readonly files: Record<string, string>;
}

/** Line endings do not count, since git may convert them. */
export function digest(text: string): string {
  return createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("hex").slice(0, 16);
}

/** The manifest's own digest covers all of it but the digests. */
export function manifestDigest(manifest: Manifest): string {
  return digest(JSON.stringify({ ...manifest, files: undefined }));
}

export function manifestText(manifest: Manifest, files: Files): string {
  const digests = Object.entries(files).map(([path, text]) => [path, digest(text)]);
  const stored = {
    ...manifest,
    files: { [MANIFEST_FILE]: manifestDigest(manifest), ...Object.fromEntries(digests) },
  };
  return `${JSON.stringify(stored, undefined, 2)}\n`;
}

export async function readManifest(folder: string): Promise<StoredManifest> {
  const path = join(folder, MANIFEST_FILE);
  const text = await readText(path, 2 ** 24);
  return inContext(path, () => {
    try {
      return checked(JSON.parse(text));
    } catch (error) {
      throw error instanceof SyntaxError ? new UsageError(error.message) : error;
    }
  });
}

const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isCount = (value: unknown, least: number): boolean =>
  Number.isInteger(value) && Number(value) >= least && Number(value) < 2 ** 28;

/** Port names go into Verilog, so they are checked like any other input. */
const isPort = (port: unknown): port is Record<string, unknown> =>
  isMapping(port) &&
  typeof port.name === "string" &&
  /^[A-Za-z_]\w*$/.test(port.name) &&
  (port.direction === "input" || port.direction === "output") &&
  isCount(port.width, 1);

function checked(manifest: unknown): StoredManifest {
  if (!isMapping(manifest) || typeof manifest.format !== "number")
    throw new UsageError("it is not a Gatewright manifest.");
  if (manifest.format !== MANIFEST_FORMAT) {
    throw new UsageError(
      `format ${manifest.format} is unknown; this release reads format ${MANIFEST_FORMAT}. Upgrade Gatewright.`,
    );
  }
  const { block, name, params, facts, ports, tdata = [], files } = manifest;
  const sound = {
    block: typeof block === "string",
    name: typeof name === "string",
    params: isMapping(params),
    facts: isMapping(facts),
    ports: Array.isArray(ports) && ports.every(isPort),
    tdata:
      Array.isArray(tdata) && tdata.every((field) => isPort(field) && isCount(field.offset, 0)),
    files:
      isMapping(files) &&
      Object.keys(files).every((path) => /^(\w[\w.-]*\/)*\w[\w.-]*$/.test(path)),
  };
  const broken = Object.entries(sound).find(([, isSound]) => !isSound);
  if (broken)
    throw new UsageError(
      `its ${broken[0]} field is missing or malformed. Generate the design again.`,
    );
  checkName(String(name));
  return manifest as unknown as StoredManifest;
}
