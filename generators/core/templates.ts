import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type Handlebars from "handlebars";
import { indices } from "./lists.js";
import { escapeMarkup } from "./markup.js";
import * as verilog from "./verilog.js";

const require = createRequire(import.meta.url);

/** A file that ships in the package, found alike from the sources and from `dist/`. */
export function packagePath(...parts: string[]): string {
  return join(dirname(require.resolve("gatewright/package.json")), ...parts);
}

/** As `#if` has it: an empty list is false. */
const isSet = (value: unknown): boolean =>
  Array.isArray(value) ? value.length > 0 : Boolean(value);

const plainHelpers = {
  ...verilog,
  cat: (...parts: string[]) => verilog.concatenate(parts),
  zeros: (width: number) => verilog.literal(width, 0),
  extend: (signal: string, from: number, to: number, signed: boolean) =>
    (signed ? verilog.signExtend : verilog.zeroExtend)(signal, from, to),
  add: (...terms: number[]) => terms.reduce((a, b) => a + b),
  sub: (a: number, b: number) => a - b,
  mul: (...factors: number[]) => factors.reduce((a, b) => a * b),
  eq: (a: unknown, b: unknown) => a === b,
  gt: (a: number, b: number) => a > b,
  not: (a: unknown) => !isSet(a),
  and: (...terms: unknown[]) => terms.every(isSet),
  or: (...terms: unknown[]) => terms.some(isSet),
  text: (...parts: unknown[]) => parts.join(""),
  join: (items: unknown[], separator: string) => items.join(separator),
  indices,
  markup: escapeMarkup,
};

let engine: typeof Handlebars | undefined;
const compiled = new Map<string, Handlebars.TemplateDelegate>();

function startEngine(): typeof Handlebars {
  const started = (require("handlebars/dist/handlebars.js") as typeof Handlebars).create();
  for (const [name, helper] of Object.entries(plainHelpers)) {
    // Handlebars appends its own options to every call.
    started.registerHelper(name, (...given: unknown[]) =>
      Reflect.apply(helper, undefined, given.slice(0, -1)),
    );
  }
  return started;
}

function template(name: string): Handlebars.TemplateDelegate {
  let found = compiled.get(name);
  if (!found) {
    engine ??= startEngine();
    const source = readFileSync(packagePath("templates", `${name}.hbs`), "utf8");
    for (const [, partial = ""] of source.matchAll(/\{\{~?> *([\w./-]+)/g)) {
      engine.registerPartial(partial, template(partial));
    }
    found = engine.compile(source, { strict: true, noEscape: true });
    compiled.set(name, found);
  }
  return found;
}

export type Helpers = Record<string, Handlebars.HelperDelegate>;

/** Fills `templates/NAME.hbs`. A name that the view lacks is an error. */
export function fillTemplate(name: string, view: object, helpers: Helpers = {}): string {
  return template(name)(view, { helpers });
}
