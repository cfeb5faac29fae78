import { grouped } from "./numbers.js";

/** The first row names the columns. */
export function markdownTable(rows: readonly (readonly (string | number | undefined)[])[]): string {
  const cell = (value: string | number | undefined): string =>
    typeof value === "number" ? grouped(value) : (value ?? "").replaceAll("|", "\\|");
  const [head = [], ...body] = rows;
  return [head, head.map(() => "---"), ...body]
    .map((row) => `| ${row.map(cell).join(" | ")} |`)
    .join("\n");
}
