import { total } from "../generators/core/lists.js";
import { grouped } from "../generators/core/numbers.js";
import { fillTemplate } from "../generators/core/templates.js";
import type { Verdict, VerifyReport } from "../library/verify.js";
import { labelled, table } from "./output.js";

export function verdictLine({ name, status, cases, seconds }: Verdict): string {
  return `${name}: ${status}, ${grouped(cases)} cases in ${seconds.toFixed(1)} s`;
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

function mutationSummary({ name, mutation }: Verdict): string[] {
  if (!mutation) return [];
  const { injected, caught, survivors } = mutation;
  const share = injected > 0 ? ` (${Math.floor((100 * caught) / injected)}%)` : "";
  const places =
    survivors.length > 0
      ? `; the survivors:\n${table(survivors.map(({ source, signal, fault }) => [`  ${source}`, signal, fault]))}`
      : "";
  return [`${name}: caught ${caught} of ${injected} faults${share}${places}\n`];
}

export function closingTable({ designs }: VerifyReport): string {
  const passed = designs.filter((design) => design.status === "passed").length;
  const rows = designs.map((d) => [
    d.name,
    d.block,
    d.cases,
    d.cycles,
    Math.ceil(d.seconds),
    d.status,
  ]);
  return [
    ...designs.flatMap(mutationSummary),
    table([["design", "block", "cases", "cycles", "seconds", "result"], ...rows]),
    `${passed} passed, ${designs.length - passed} failed`,
  ].join("\n");
}

export function junitXml({ designs }: VerifyReport): string {
  const count = (status: Verdict["status"]): number =>
    designs.filter((design) => design.status === status).length;
  return fillTemplate("reports/junit", {
    failures: count("failed"),
    errors: count("error"),
    seconds: total(designs.map((design) => design.seconds)).toFixed(3),
    cases: designs.map((design) => ({
      ...design,
      element: { passed: "", failed: "failure", error: "error" }[design.status],
      message: (design.failure?.message ?? design.error ?? "").split("\n")[0],
      details: verdictDetails(design) ?? "",
      summary: [
        `${verdictLine(design)}, seed ${design.seed}, ${design.simulator}`,
        ...mutationSummary(design),
      ].join("\n"),
    })),
  });
}
