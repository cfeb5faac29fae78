import { refuse } from "../../generators/core/errors.js";
import { at } from "../../generators/core/lists.js";
import { toggle } from "../../generators/core/parameters.js";
import { fillTemplate } from "../../generators/core/templates.js";
import { pointLabel, type Sweep, sweepDesigns } from "../../library/sweep.js";
import { technologyParameters } from "../../library/synthesize.js";
import { jobsParameter } from "../../library/verify-options.js";
import { defineCommand, EXIT } from "../command.js";
import { libertyOption, outputFile, text } from "../options.js";
import { type Cell, labelled, print, printJson, table, writeWhole } from "../output.js";
import { plotSvg } from "../plot.js";
import { withProgress } from "../progress.js";

/** With `all` off, figures that are zero throughout are left out. */
function rowsOf({ points }: Sweep, all: boolean): Cell[][] {
  const varied = Object.keys(points[0]?.varied ?? {});
  const figures = [...new Set(points.flatMap((point) => Object.keys(point.figures)))].filter(
    (figure) => !varied.includes(figure) && (all || points.some((point) => point.figures[figure])),
  );
  const rows = points.map((point) => [
    ...varied.map((flag) => point.varied[flag]),
    ...figures.map((figure) => point.figures[figure]),
    point.pareto ? "yes" : "no",
  ]);
  return [[...varied, ...figures, "pareto"], ...rows];
}

/** No cell can hold a comma, since commas part the values of a list. */
const csv = (rows: Cell[][]): string => rows.map((row) => row.join(",")).join("\n");

function plotFile(sweep: Sweep, path: string): string {
  const svg = plotSvg(sweep);
  if (/\.svg$/i.test(path)) return svg;
  const [head, ...rows] = rowsOf(sweep, false).map((row) => row.map((cell) => cell ?? ""));
  return fillTemplate("reports/sweep-page", { title: sweep.title, svg, head, rows });
}

export default defineCommand({
  summary: "synth over lists of values, with a table and a plot",
  usage: "BLOCK --PARAMETER A,B,FIRST..LAST ... | DESIGN-FILE",
  targets: "one",
  options: {
    ...technologyParameters,
    liberty: libertyOption,
    csv: toggle("Print CSV"),
    plot: outputFile("Write a plot with the Pareto front: .svg, or .html with the table too"),
    axes: text("X,Y", "The two figures that the plot and the front compare"),
    jobs: jobsParameter,
  },
  async run({ targets, options, json }) {
    const { plot } = options;
    if (plot && !/\.(svg|html?)$/i.test(plot))
      refuse("plot", "--plot must name an .svg or an .html file.", "Use --plot sweep.svg.");
    const sweep = await withProgress((display) =>
      sweepDesigns(at(targets, 0), {
        ...options,
        axes: options.axes?.split(","),
        onProgress: display.update,
        onDone: display.finish,
      }),
    );
    for (const point of sweep.points) {
      if (point.error)
        console.error(
          labelled(point.refused ? "skipped" : "error", `${pointLabel(point)}: ${point.error}`),
        );
    }
    for (const note of new Set(sweep.points.flatMap((point) => point.notes)))
      console.error(labelled("note", note));
    if (plot) writeWhole(plot, plotFile(sweep, plot));
    await (json
      ? printJson(sweep)
      : print(options.csv ? csv(rowsOf(sweep, true)) : table(rowsOf(sweep, false))));
    return sweep.points.some((point) => point.error && !point.refused) ? EXIT.tool : EXIT.good;
  },
});
