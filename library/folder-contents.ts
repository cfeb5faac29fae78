import type { Design } from "../generators/design.js";
import type { Files } from "../verilator-harness/cache.js";
import { MANIFEST_FILE, manifestText } from "./manifest-file.js";
import { rtlFiles } from "./target.js";

/** Every file of a generated folder. */
export async function folderContents(design: Design, _withTestbench: boolean): Promise<Files> {
  const rtl = rtlFiles(design);
  const files = {
    ...rtl,
    [`${design.manifest.name}.f`]: `${Object.keys(rtl).join("\n")}\n`,
    ...design.extraFiles,
  };
  return { ...files, [MANIFEST_FILE]: manifestText(design.manifest, files) };
}
