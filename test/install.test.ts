import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { expect, test } from "vitest";
import { packagePath } from "../generators/core/templates.js";
import { scratch } from "./support/cli.js";

const PROGRAM = `
import { generate, run, synthesize, verify } from "gatewright";
import { modMultiply } from "gatewright/models";

const target = { block: "mod-multiplier", params: { modulus: "ml-kem" } } as const;
const [product] = await run(target, [{ a: 17, b: "0x100" }]);
const y: bigint | undefined = product?.y;
console.log(y === modMultiply(17n, 256n, 3329n), (await verify(target)).passed);

export async function typesOnly(): Promise<number | undefined> {
  // @ts-expect-error: not one of popcount's parameters
  await generate({ block: "popcount", params: { modulus: 7 } });
  // @ts-expect-error: not a mode
  await generate({ block: "ntt-butterfly", params: { mode: "fast" } });
  // @ts-expect-error: not one of its fields
  await run(target, [{ x: 1 }]);
  return (await synthesize(target)).figures.luts;
}
`;

/** The working tree as a fresh git repository, without its build or its packages. */
async function freshRepository() {
  const cwd = scratch();
  const listed = await execa(
    "git",
    ["ls-files", "-z", "--cached", "--others", "--exclude-standard"],
    { cwd: packagePath() },
  );
  for (const path of listed.stdout
    .split("\0")
    .filter((name) => name && existsSync(packagePath(name)))) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    cpSync(packagePath(path), join(cwd, path));
  }
  const identity = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const words of [["init"], ["add", "."], [...identity, "commit", "-m", "snapshot"]])
    await execa("git", words, { cwd });
  return cwd;
}

async function tarball() {
  const cwd = await freshRepository();
  symlinkSync(packagePath("node_modules"), join(cwd, "node_modules"));
  await execa("npm", ["pack"], { cwd });
  return join(
    cwd,
    readdirSync(cwd).find((name) => name.endsWith(".tgz")),
  );
}

const gitUrl = async () => `git+${pathToFileURL(await freshRepository())}`;

function snapshot(folder) {
  return readdirSync(folder, { recursive: true }).map(
    (path) => `${path} ${statSync(join(folder, path)).mtimeMs}`,
  );
}

test.each([
  ["a tarball, without bigint-buffer's addon", tarball, false],
  ["a git URL", gitUrl, true],
])("installed from %s, the command and the typed library work", async (_, source, keepsAddon) => {
  const cwd = scratch("a project ");
  writeFileSync(join(cwd, "package.json"), '{"private": true, "type": "module"}');
  await execa("npm", ["install", "--prefer-offline", "--no-audit", await source()], { cwd });
  if (!keepsAddon)
    rmSync(join(cwd, "node_modules", "bigint-buffer", "build"), { recursive: true, force: true });
  const before = snapshot(join(cwd, "node_modules"));
  const npx = (line, input?) =>
    execa("npx", ["--no", "gatewright", ...line.split(" ")], { cwd, input });

  await npx("generate popcount --width 70 --name wide");
  expect((await npx("verify rtl-out/wide")).stdout).toContain("1 passed, 0 failed");
  const counted = await npx("run rtl-out/wide --data -", '{"x": "2^70 - 1"}');
  expect([JSON.parse(counted.stdout).y, counted.stderr]).toEqual(["70", ""]);
  expect((await npx("synth rtl-out/wide")).stdout).toMatch(/LUTs +\d+/);

  writeFileSync(join(cwd, "program.ts"), PROGRAM);
  const strict = ["--strict", "--module", "nodenext", "--target", "es2022", "--types", ""];
  await execa(packagePath("node_modules", ".bin", "tsc"), [...strict, "program.ts"], { cwd });
  expect((await execa(process.execPath, ["program.js"], { cwd })).stdout).toBe("true true");
  expect(snapshot(join(cwd, "node_modules"))).toEqual(before);
});
