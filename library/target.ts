import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type BlockName, type BlockNamed, blockNames } from "../generators/catalogue.js";
import { inContext, quoted, UsageError } from "../generators/core/errors.js";
import { at } from "../generators/core/lists.js";
import type { Manifest } from "../generators/core/manifest.js";
import type { GivenOf } from "../generators/core/parameters.js";
import { hint, unknownName } from "../generators/core/suggest.js";
import {
  type Design,
  type DesignRequest,
  elaborate,
  type everyBlockParameters,
  type everyPipelineParameters,
} from "../generators/design.js";
import type { Files } from "../verilator-harness/cache.js";
import type { LocatedRequest } from "./design-file.js";
import { readSources } from "./folder.js";
import { MANIFEST_FILE, readManifest } from "./manifest-file.js";

/** A block's parameters, named in camel case. */
export type Params<Name extends BlockName> = GivenOf<BlockNamed<Name>["parameters"]> &
  GivenOf<typeof everyBlockParameters & typeof everyPipelineParameters>;

export interface BlockTarget<Name extends BlockName> {
  readonly block: Name;
  /** The top module's name. */
  readonly name?: string;
  readonly params?: Params<Name>;
}

/** A design file or a generated folder, or a folder of either. `name` picks one of its designs. */
export interface PathTarget {
  readonly path: string;
  readonly name?: string;
}

export type Target<Name extends BlockName = BlockName> =
  { [N in Name]: BlockTarget<N> }[Name] | PathTarget;

/** As `Target`, from input that has yet to be checked. */
export type LooseTarget = DesignRequest | PathTarget;

/** A design's Verilog, ready for a tool. */
export interface Sources {
  readonly manifest: Manifest;
  readonly files: Files;
  /** The command-line words that name this design again. */
  readonly words: readonly string[];
}

const isGeneratedFolder = (path: string): boolean => existsSync(join(path, MANIFEST_FILE));

const isDirectory = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

const entriesOf = (folder: string): string[] =>
  readdirSync(folder)
    .sort()
    .map((name) => join(folder, name));

const isDesignFile = (path: string): boolean => /\.ya?ml$/i.test(path);

/** The folder itself if it is generated; else its generated children, unless it has design files. */
export function generatedFoldersAt(path: string): string[] {
  if (isGeneratedFolder(path)) return [path];
  const entries = isDirectory(path) ? entriesOf(path) : [];
  return entries.some(isDesignFile) ? [] : entries.filter(isGeneratedFolder);
}

function designFilesAt(path: string): string[] {
  if (path !== "-" && !existsSync(path)) {
    throw new UsageError(
      `${quoted(path)} is no block, design file or generated folder. ${hint("block", path, blockNames)}`,
    );
  }
  const whole = [dirname(path), dirname(dirname(path))].find(isGeneratedFolder);
  if (whole && /^(rtl|tb|manifest\.json|.*\.(s?v|f|core))$/.test(basename(path)))
    throw new UsageError(`${path} is a part of a generated folder. Name the whole: ${whole}`);
  if (/\.s?v$/.test(path))
    throw new UsageError(`${path} is Verilog. Name a block, a design file or a generated folder.`);
  if (path === "-" || !isDirectory(path)) return [path];
  const files = entriesOf(path).filter(isDesignFile);
  if (files.length === 0)
    throw new UsageError(`${path} holds no .yaml design file and no generated folder.`);
  return files;
}

interface Request extends LocatedRequest {
  /** The generated folder that asks for it, if one does. */
  readonly stored?: { readonly folder: string; readonly manifest: Manifest };
}

/** What a target asks for. A generated folder asks for what its manifest says. */
export async function resolveRequests(target: LooseTarget): Promise<Request[]> {
  if (!("path" in target)) return [target];
  const requests: Request[] = [];
  for (const folder of generatedFoldersAt(target.path)) {
    const manifest = await readManifest(folder);
    const { block, name, params } = manifest;
    const locate = (): string => join(folder, MANIFEST_FILE);
    requests.push({ block, name, params, locate, stored: { folder, manifest } });
  }
  if (requests.length === 0) {
    const paths = designFilesAt(target.path);
    // The YAML parser is slow to load, and a block on the command line does not need it.
    const { readDesignFile } = await import("./design-file.js");
    for (const path of paths) requests.push(...(await readDesignFile(path)));
  }
  const names = requests.map((request) => request.name ?? "");
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice) throw new UsageError(`${target.path} has two designs named ${twice}. Rename one.`);
  if (target.name === undefined) return requests;
  if (!names.includes(target.name))
    throw new UsageError(`${target.path}: ${unknownName("design", target.name, names)}`);
  return requests.filter((request) => request.name === target.name);
}

export function elaborateLocated(request: LocatedRequest): Design {
  return request.locate ? inContext(request.locate, () => elaborate(request)) : elaborate(request);
}

export function rtlFiles(design: Design): Files {
  return Object.fromEntries(design.modules.map((module) => [`rtl/${module.name}.v`, module.text]));
}

function sourcesOf(design: Design): Sources {
  return {
    manifest: design.manifest,
    files: rtlFiles(design),
    words: design.command.split(" ").slice(2),
  };
}

/** A generated folder is taken as it now stands, hand edits included. */
export async function resolveSources(target: LooseTarget): Promise<Sources[]> {
  return (await resolveRequests(target)).map((request) => {
    if (!request.stored) return sourcesOf(elaborateLocated(request));
    const { folder, manifest } = request.stored;
    return { manifest, files: readSources(folder), words: [folder] };
  });
}

export async function resolveOne(target: LooseTarget): Promise<Sources> {
  const designs = await resolveSources(target);
  const first = at(designs, 0);
  if (designs.length === 1) return first;
  throw new UsageError(
    `this takes one design, and the target has ${designs.length}. Pick one, as in --name ${first.manifest.name}.`,
  );
}
