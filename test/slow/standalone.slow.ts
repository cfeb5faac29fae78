import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../../generators/core/templates.js";
import { runStandalone } from "../support/standalone.js";

test.each(readdirSync(packagePath("rtl-out")))(
  "the tb/ of %s passes in Verilator",
  async (name) => {
    const { all, exitCode } = await runStandalone(packagePath("rtl-out", name), name, "verilator");
    expect([exitCode, all]).toEqual([0, expect.stringContaining("PASS")]);
  },
);
