const COLUMNS = 100;

/** Breaks `text` at spaces, preferring those before an operator or after a comma. */
function wrap(text: string, first: string, next: string, isCode: boolean): string[] {
  const lines: string[] = [];
  let prefix = first;
  let start = 0;
  while (prefix.length + text.length - start > COLUMNS) {
    const window = text.slice(start, start + Math.max(COLUMNS - prefix.length, 20) + 1);
    const natural = isCode ? [/^.{20,}(?= [-+?:|^] )/, /^.{20,},(?= )/] : [];
    const cut = [...natural, /^.+(?= )/].map((rule) => rule.exec(window)).find(Boolean)?.[0].length;
    const end = cut === undefined ? text.indexOf(" ", start) : start + cut;
    if (end < 0) break;
    lines.push(prefix + text.slice(start, end).trimEnd());
    for (start = end; text[start] === " "; ) start++;
    prefix = next;
  }
  return [...lines, prefix + text.slice(start)];
}

function layOutLine(line: string): string[] {
  const body = line.trim();
  if (body === "") return [""];
  const indent = line.slice(0, line.length - line.trimStart().length);
  if (body.startsWith("//")) {
    if (line.length <= COLUMNS) return [line.trimEnd()];
    return wrap(body.slice(2).trim(), `${indent}// `, `${indent}// `, false);
  }
  if (body.includes('"')) return [line.trimEnd()];
  const split = body.indexOf("//");
  // Templates write `{ {{a}}, b }`, because Handlebars would take three braces for its own.
  const code = (split < 0 ? body : body.slice(0, split))
    .replaceAll("{ ", "{")
    .replaceAll(" }", "}");
  const comment = split < 0 ? "" : body.slice(split);
  if (indent.length + code.length + comment.length <= COLUMNS) return [indent + code + comment];
  const above = comment ? layOutLine(indent + comment) : [];
  return [...above, ...wrap(code.trimEnd(), indent, `${indent}    `, true)];
}

/** Wraps rendered Verilog at 100 columns, and drops the blank lines that unused sections leave. */
export function layOut(verilog: string): string {
  return verilog
    .split("\n")
    .flatMap(layOutLine)
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .replace(/^\);\n\n/m, ");\n")
    .replace(/\n\n(?=endmodule)/, "\n");
}
