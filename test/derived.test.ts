import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { blockNames } from "../generators/catalogue.js";
import { packagePath } from "../generators/core/templates.js";
import { generate } from "../library/index.js";
import { derivedFiles } from "../scripts/derived-files.js";

const HINT = "run `npm run refresh`";

test.each([...derivedFiles()])("%s follows the schemas", (path, text) => {
  expect(readFileSync(packagePath(path), "utf8"), HINT).toBe(text);
});

test("rtl-out holds a current sample of every block", async () => {
  const samples = await generate(
    { path: packagePath("designs", "samples") },
    { out: packagePath("rtl-out"), check: true },
  );
  expect(
    samples.flatMap(({ folder, changed }) => changed.map((path) => `${folder}/${path}`)),
    HINT,
  ).toEqual([]);
  expect(new Set(samples.map(({ manifest }) => manifest.block))).toEqual(new Set(blockNames));
});

test.each(blockNames)("%s has its tests and its parameter space", (name) => {
  for (const kind of ["test", "space"])
    expect(existsSync(packagePath("test", "blocks", `${name}.${kind}.ts`))).toBe(true);
});
