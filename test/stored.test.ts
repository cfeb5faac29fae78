import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../generators/core/templates.js";
import { generate, verify } from "../library/index.js";
import { scratch } from "./support/cli.js";

const stored = packagePath("test", "stored", "format-1");

test("a folder of format 1 verifies as it stands, and is renewed without --force", async () => {
  const out = scratch();
  cpSync(stored, out, { recursive: true });
  const folder = { path: join(out, "kem_butterfly") };
  expect((await verify(folder, { simulator: "icarus" })).passed).toBe(true);
  const [renewed] = await generate(folder, { out });
  expect(renewed.manifest.params).toMatchObject({ modulus: "3329", mode: "ct" });
});

test("a design file of version 1 still names the same design", async () => {
  const [{ manifest }] = await generate({ path: join(stored, "designs.yaml") });
  expect(manifest).toMatchObject({
    name: "kem_butterfly",
    params: { modulus: "3329", mode: "ct" },
  });
});
