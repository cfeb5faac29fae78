import { resolve } from "node:path";
import { inContext, UsageError } from "../../generators/core/errors.js";
import { at } from "../../generators/core/lists.js";
import { choice, integer, optional } from "../../generators/core/parameters.js";
import { MOST_PATTERNS } from "../../generators/network/parcos.js";
import { parseJson } from "../../library/records.js";
import { passesParameter, routeDesign, routeSvg } from "../../library/route.js";
import { formatRoute, ROUTE_FORMATS } from "../../library/route-formats.js";
import { readText } from "../../library/text.js";
import { defineCommand, EXIT } from "../command.js";
import { outputFile, text } from "../options.js";
import { labelled, print, writeWhole } from "../output.js";

const MOST_BYTES = 64 * 2 ** 20;

/** JSON if it starts as JSON does, and otherwise the text that `--pattern` takes. */
async function readGiven(path: string): Promise<unknown> {
  const content = await readText(path, MOST_BYTES);
  if (!/^\s*[[{]/.test(content)) return content;
  return inContext(path === "-" ? "standard input" : path, () => parseJson(content));
}

/** Only `--out` may replace `--keep`, which brings a stored route up to date. */
function checkFilesDiffer(files: Record<string, string | undefined>): void {
  const seen = new Map<string, string>();
  for (const [flag, path] of Object.entries(files)) {
    if (path === undefined) continue;
    const other = seen.get(resolve(path));
    if (other) throw new UsageError(`--${other} and --${flag} both name ${path}. Change one.`);
    seen.set(resolve(path), flag);
  }
}

export default defineCommand({
  summary: "Print the configuration writes that set a pattern in a switch network",
  usage: "TARGET --pattern PATTERN",
  targets: "one",
  options: {
    pattern: text(
      "PATTERN",
      "A name (shuffle, bit-reversal, transpose, ring, mesh:north, hypercube:2, ...), each output's input (3,0,-,1), or INPUT:OUTPUT pairs (0:1,3:0)",
    ),
    data: text("FILE", "The pattern, as text or JSON; - is standard input"),
    format: choice("JSON, a hex file for $readmemh, or a C array", ROUTE_FORMATS),
    out: outputFile("Write the result here, not to standard output"),
    svg: outputFile("Draw the stages and the paths"),
    row: optional(
      integer({
        summary: "The row of the pattern cache to fill",
        default: 0,
        min: 0,
        max: MOST_PATTERNS - 1,
      }),
      "0, or the row of --keep",
    ),
    keep: text("FILE", "An earlier route's JSON: leave its links in place, and write only changes"),
    passes: passesParameter,
  },
  async run({ targets, options, json }) {
    const { data, keep, format, out, svg } = options;
    if ((options.pattern === undefined) === (data === undefined))
      throw new UsageError("route needs one pattern. Use --pattern shuffle, or --data FILE.");
    if (json && format !== "json" && out === undefined)
      throw new UsageError(
        `--json and --format ${format} both want standard output. Add --out FILE.`,
      );
    checkFilesDiffer({ data, keep, svg });
    checkFilesDiffer({ data, out, svg, keep: format === "json" ? undefined : keep });
    const route = await routeDesign(
      at(targets, 0),
      data === undefined ? options.pattern : await readGiven(data),
      { ...options, keep: keep === undefined ? undefined : await readGiven(keep) },
    );
    if (svg !== undefined) writeWhole(svg, routeSvg(route));
    if (route.passes.length > 1) {
      const rows = route.passes.map((pass) => pass.row).join(" and ");
      const note = `this multicast takes two passes, in rows ${rows}. In the second, each port sends what it received in the first.`;
      process.stderr.write(`${labelled("note", note)}\n`);
    }
    if (out !== undefined) writeWhole(out, formatRoute(route, format));
    if (out === undefined || json)
      await print(formatRoute(route, json ? "json" : format).trimEnd());
    return EXIT.good;
  },
});
