import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../generators/core/templates.js";
import { inShell, scratch } from "./support/cli.js";

const pages = [
  "README.md",
  ...readdirSync(packagePath("docs"), { recursive: true }).map((path) => `docs/${path}`),
]
  .filter((path) => path.endsWith(".md"))
  .map((path) => [path, readFileSync(packagePath(path), "utf8")]);

/** A folder where scripts can import the package. */
function userFolder() {
  const cwd = scratch();
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(packagePath(), join(cwd, "node_modules", "gatewright"));
  return cwd;
}

/** In expected output, `...` stands for any text, and runs of spaces are alike. */
function pattern(expected) {
  const literal = (text) =>
    text
      .trim()
      .replace(/[.*+?^${}()|[\]\\]/g, "\\$&")
      .replace(/\s+/g, "\\s+");
  return new RegExp(`^\\s*${expected.split("...").map(literal).join("[^]*?")}\\s*$`);
}

// A `console` block's `$ ` lines are run, and the lines below each are its standard output.
// A block whose fence has `title="FILE"` is first saved as that file.
test.each(pages.filter(([, text]) => text.includes("```console")))(
  "the examples in %s run",
  async (_, text) => {
    const cwd = userFolder();
    for (const [, language, title, body] of text.matchAll(
      /^```(\w+)(?: title="(.+)")?\n([\s\S]*?)^```/gm,
    )) {
      if (title) writeFileSync(join(cwd, title), body);
      if (language !== "console") continue;
      for (const example of body.replaceAll("\\\n", "").split(/^\$ /m).slice(1)) {
        const [command, ...expected] = example.split("\n");
        const { stdout, stderr, exitCode } = await inShell(command, cwd);
        expect(exitCode, `${command}\n${stderr}`).toBe(0);
        expect(stdout, command).toMatch(pattern(expected.join("\n")));
      }
    }
  },
);

test.each(pages)("the links in %s lead somewhere", (path, text) => {
  const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(packagePath(dirname(path), target)))).toEqual([]);
});
