import { COLUMNS, wrapCode, wrapComment } from "./wrap.js";

function layOutLine(line: string): string[] {
  const body = line.trim();
  if (body === "") return [""];
  const indent = line.slice(0, line.length - line.trimStart().length);
  if (body.startsWith("//"))
    return line.length <= COLUMNS ? [line.trimEnd()] : wrapComment(body.slice(2).trim(), indent);
  if (body.includes('"')) return [line.trimEnd()];
  const split = body.indexOf("//");
  // Templates write `{ {{a}}, b }`, because Handlebars would take three braces for its own.
  const code = (split < 0 ? body : body.slice(0, split))
    .replaceAll("{ ", "{")
    .replaceAll(" }", "}");
  const comment = split < 0 ? "" : body.slice(split);
  if (indent.length + code.length + comment.length <= COLUMNS) return [indent + code + comment];
  const above = comment ? layOutLine(indent + comment) : [];
  return [...above, ...wrapCode(code.trimEnd(), indent)];
}

const DECLARATION =
  /\b(?:wire|reg|input|localparam) +(signed +)?\[([^\]]+)\] +((?:\w+, )*\w+)( +\[)?/g;

/** Templates slice for the general case. A slice that takes all of an unsigned vector is its name. */
function withoutWholeSlices(verilog: string): string {
  const ranges = new Map<string, string | undefined>();
  for (const [, signed, range, names = "", isArray] of verilog.matchAll(DECLARATION)) {
    for (const name of names.split(", ")) {
      const isAlike = !ranges.has(name) || ranges.get(name) === range;
      ranges.set(name, isAlike && !signed && !isArray ? range : undefined);
    }
  }
  return verilog.replace(/\b(\w+)\[(\d+:0)\]/g, (slice, name: string, range: string) =>
    ranges.get(name) === range ? name : slice,
  );
}

/** Tidies one rendered module: 100 columns, and no blank lines left by unused sections. */
export function layOut(verilog: string): string {
  return withoutWholeSlices(verilog)
    .split("\n")
    .flatMap(layOutLine)
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .replace(/^\);\n\n/m, ");\n")
    .replace(/\n\n(?=endmodule)/, "\n");
}
