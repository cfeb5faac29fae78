import { findBlock } from "../generators/catalogue.js";
import { ParameterError, ToolError, UsageError } from "../generators/core/errors.js";
import { flagOf, readParameters } from "../generators/core/parameters.js";
import { schemaOf } from "../generators/design.js";
import type { Figures } from "../synthesis/flow.js";
import type { Technology } from "../synthesis/targets.js";
import { combinations } from "../testbench/core/fields.js";
import { inParallel } from "./parallel.js";
import type { Progress } from "./progress.js";
import { type SynthOptions, synthesizeDesign } from "./synthesize.js";
import { type LooseTarget, resolveOne, resolveSources, type Sources } from "./target.js";

const MOST_POINTS = 1000;

export interface SweepPoint {
  /** The values that differ between points; for a design file, the design's name. */
  readonly varied: Readonly<Record<string, string>>;
  /** Its synthesis figures and its numeric facts. */
  readonly figures: Figures & Readonly<Record<string, number>>;
  readonly notes: readonly string[];
  /** No other point is at least as good on both axes, and better on one. */
  readonly pareto: boolean;
  /** Why there are no figures: the values were refused, or a tool failed. */
  readonly error?: string;
  readonly refused?: boolean;
}

export interface Sweep {
  readonly title: string;
  readonly target: Technology;
  readonly axes: { readonly x: string; readonly y: string };
  readonly points: readonly SweepPoint[];
}

export interface SweepOptions extends Omit<SynthOptions, "out"> {
  /** Two figures, for the plot and the Pareto front. */
  readonly axes?: readonly string[];
  readonly jobs?: number;
  readonly onProgress?: Progress;
  onDone?(label: string): void;
}

interface Candidate {
  readonly varied: Record<string, string>;
  sources(): Promise<Sources>;
}

/** `a,b,c`, where any item may be a range `first..last`. */
function listed(flag: string, given: unknown): string[] {
  return String(given)
    .split(",")
    .flatMap((item) => {
      const [, first, last] = /^\s*(\d{1,9})\.\.(\d{1,9})\s*$/.exec(item)?.map(Number) ?? [];
      if (first === undefined || last === undefined) return [item.trim()];
      if (last < first || last - first >= MOST_POINTS)
        throw new UsageError(`--${flag} ${item} must rise, by less than ${MOST_POINTS}.`);
      return Array.from({ length: last - first + 1 }, (_, step) => String(first + step));
    });
}

async function candidatesOf(target: LooseTarget): Promise<Candidate[]> {
  if ("path" in target) {
    return (await resolveSources(target)).map((sources) => ({
      varied: { design: sources.manifest.name },
      sources: async () => sources,
    }));
  }
  const schema = schemaOf(findBlock(target.block));
  const lists = Object.entries(target.params ?? {}).map(([key, given]) => ({
    flag: flagOf(key),
    values: listed(flagOf(key), given),
  }));
  const count = lists.reduce((product, { values }) => product * values.length, 1);
  if (count > MOST_POINTS)
    throw new UsageError(
      `these lists make ${count} designs, and a sweep takes ${MOST_POINTS}. Shorten one.`,
    );
  // A typing error stops the sweep at once. A combination that the block refuses only loses its point.
  for (const { flag, values } of lists)
    for (const value of values) readParameters(schema, { [flag]: value });
  const choices = lists.map(({ flag, values }) => ({
    all: () => values.map((value) => ({ flag, value, varies: values.length > 1 })),
  }));
  return [...combinations(choices)].map((chosen) => {
    const entries = (some: typeof chosen): Record<string, string> =>
      Object.fromEntries(some.map(({ flag, value }) => [flag, value]));
    return {
      varied: entries(chosen.filter(({ varies }) => varies)),
      sources: () => resolveOne({ ...target, params: entries(chosen) }),
    };
  });
}

export const pointLabel = ({ varied }: Pick<SweepPoint, "varied">): string =>
  Object.entries(varied)
    .map(([flag, value]) => `${flag} ${value}`)
    .join(", ");

/** More is better only for a clock rate. */
export const isGain = (figure: string): boolean => figure === "megahertz";

function chooseAxes(
  points: readonly Pick<SweepPoint, "figures">[],
  asked: readonly string[] | undefined,
): Sweep["axes"] {
  const known = [...new Set(points.flatMap(({ figures }) => Object.keys(figures)))];
  const varies = (figure: string): boolean =>
    new Set(points.map(({ figures }) => figures[figure]).filter((value) => value !== undefined))
      .size > 1;
  const first = (figures: string[]): string =>
    figures.find(varies) ?? figures.find((figure) => known.includes(figure)) ?? "registers";
  const [x, y] = asked ?? [
    known.includes("area") ? "area" : first(["luts"]),
    first(["megahertz", "nanoseconds", "computeCycles", "latency", "dsps", "registers"]),
  ];
  if (x && y && (!asked || (asked.length === 2 && known.includes(x) && known.includes(y))))
    return { x, y };
  throw new UsageError(`--axes takes two of this sweep's figures: ${known.join(", ")}.`);
}

export function paretoFront(
  points: readonly Pick<SweepPoint, "figures">[],
  axes: Sweep["axes"],
): boolean[] {
  const costs = points.map(
    ({ figures }) =>
      [axes.x, axes.y].map((axis) => (figures[axis] ?? Number.NaN) * (isGain(axis) ? -1 : 1)) as [
        number,
        number,
      ],
  );
  return costs.map(
    ([x, y]) =>
      !Number.isNaN(x + y) &&
      !costs.some(([otherX, otherY]) => otherX <= x && otherY <= y && (otherX < x || otherY < y)),
  );
}

export async function sweepDesigns(target: LooseTarget, options: SweepOptions): Promise<Sweep> {
  const title = "path" in target ? target.path : target.block;
  const points = await inParallel(
    await candidatesOf(target),
    options.jobs,
    async (candidate): Promise<Omit<SweepPoint, "pareto">> => {
      const { varied } = candidate;
      const label = pointLabel(candidate) || title;
      options.onProgress?.(label, "synthesizing");
      let sources: Sources | undefined;
      try {
        sources = await candidate.sources();
        const { figures, facts, notes } = await synthesizeDesign(sources, options);
        const counts = Object.entries(facts).filter(
          (fact): fact is [string, number] => typeof fact[1] === "number" && !(fact[0] in figures),
        );
        return { varied, figures: { ...figures, ...Object.fromEntries(counts) }, notes };
      } catch (error) {
        const refused = error instanceof ParameterError && !sources;
        if (!refused && !(error instanceof ToolError)) throw error;
        return { varied, figures: {}, notes: [], error: (error as Error).message, refused };
      } finally {
        options.onDone?.(label);
      }
    },
  );
  if (points.every((point) => point.refused)) throw new UsageError(points[0]?.error);
  const axes = chooseAxes(points, options.axes);
  const front = paretoFront(points, axes);
  return {
    title,
    target: options.target ?? "xilinx",
    axes,
    points: points.map((point, index) => ({ ...point, pareto: front[index] ?? false })),
  };
}
