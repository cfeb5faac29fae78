import type { Verdict, VerifyReport } from "../library/verify.js";
import { labelled, table } from "./output.js";

export function verdictLine({ name, status, cases, seconds }: Verdict): string {
  return `${name}: ${status}, ${cases.toLocaleString("en-US")} cases in ${seconds.toFixed(1)} s`;
}

/** Why a design did not pass, and how to see it again. */
export function verdictDetails({
  name,
  block,
  seed,
  failure,
  error,
  repeat,
}: Verdict): string | undefined {
  if (error) return labelled("error", `${name}: ${error}`);
  if (!failure) return undefined;
  const { cycle, inputs, expected, actual } = failure;
  const fields = Object.entries({
    design: `${name} (${block})`,
    seed,
    cycle,
    inputs,
    expected,
    actual,
    repeat,
  });
  const rows = fields
    .filter(([, value]) => value !== undefined)
    .map(([field, value]) => [`  ${field}`, String(value)]);
  return `${labelled("failed", `${name}: ${failure.message}`)}\n${table(rows)}`;
}

export function closingTable({ designs }: VerifyReport): string {
  const passed = designs.filter((design) => design.status === "passed").length;
  const rows = designs.map((d) => [
    d.name,
    d.block,
    d.cases,
    d.cycles,
    Math.round(d.seconds * 10) / 10,
    d.status,
  ]);
  return `${table([["design", "block", "cases", "cycles", "seconds", "result"], ...rows])}\n${passed} passed, ${designs.length - passed} failed`;
}
