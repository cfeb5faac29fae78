import { fillTemplate } from "../generators/core/templates.js";
import type { Route } from "./route.js";

export const ROUTE_FORMATS = ["json", "hex", "c"] as const;
export type RouteFormat = (typeof ROUTE_FORMATS)[number];

/** A field a line, and lists unbroken, since they run to thousands of items. */
function json({ passes, ...rest }: Route): string {
  const fields = (object: object, indent: string): string[] =>
    Object.entries(object).map(([key, value]) => `${indent}"${key}": ${JSON.stringify(value)}`);
  const each = passes.map((pass) => `    {\n${fields(pass, "      ").join(",\n")}\n    }`);
  return `{\n${fields(rest, "  ").join(",\n")},\n  "passes": [\n${each.join(",\n")}\n  ]\n}\n`;
}

/** A route as JSON, as a file for `$readmemh`, or as C arrays. */
export function formatRoute(route: Route, format: RouteFormat): string {
  if (format === "json") return json(route);
  const { addressBits, dataBits, passes } = route;
  const digits = Math.ceil((addressBits + dataBits) / 4);
  return fillTemplate(`network/route.${format}`, {
    ...route,
    passes: passes.map(({ row, writes }, index) => ({
      label: passes.length > 1 ? `pass${index + 1}` : "writes",
      summary: `${passes.length > 1 ? `Pass ${index + 1} of 2: ` : ""}${writes.length} writes; the last makes row ${row} live.`,
      writes: writes.map(([address, value]) => ({
        address,
        value,
        word: (address * 2 ** dataBits + value).toString(16).padStart(digits, "0"),
      })),
    })),
  });
}
