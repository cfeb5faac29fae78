import { total } from "../../generators/core/lists.js";
import { fillTemplate } from "../../generators/core/templates.js";
import type { Design } from "../../generators/design.js";
import { testbenchFor } from "../../testbench/catalogue.js";
import { standaloneTestbench } from "../../testbench/core/standalone.js";
import { sampleVectors } from "../../testbench/core/vectors.js";
import type { Files } from "../../verilator-harness/cache.js";
import { planPinout } from "../../verilator-harness/pinout.js";
import { MANIFEST_FILE, manifestText } from "../manifest-file.js";
import { rtlFiles } from "../target.js";
import { datasheet } from "./datasheet.js";
import { timingColumns } from "./timing-columns.js";
import { timingDiagram } from "./timing-diagram.js";

/** The files that take a run of the golden model. */
function testbenchFiles({ manifest }: Design, path: string): Files {
  const bench = testbenchFor(manifest);
  const pinout = planPinout(manifest.ports, bench.protocol.kind === "stream");
  const vectors = sampleVectors(bench, total(manifest.ports.map((port) => port.width)));
  return {
    [path]: standaloneTestbench(manifest, pinout, bench.protocol, vectors),
    "timing.svg": timingDiagram(manifest.ports, timingColumns(pinout, bench.protocol, vectors)),
  };
}

/** Every file of a generated folder. */
export function folderContents(design: Design, withTestbench: boolean): Files {
  const { name } = design.manifest;
  const rtl = rtlFiles(design);
  const sources = Object.keys(rtl);
  const testbench = withTestbench ? `tb/${name}_tb.v` : "";
  const files = {
    ...rtl,
    [`${name}.f`]: `${sources.join("\n")}\n`,
    [`${name}.core`]: fillTemplate("folder/core", {
      name,
      description: JSON.stringify(design.block.summary),
      sources,
      testbench,
    }),
    "README.md": datasheet(design, testbench),
    ...(withTestbench && testbenchFiles(design, testbench)),
    ...design.extraFiles,
  };
  return { ...files, [MANIFEST_FILE]: manifestText(design.manifest, files) };
}
