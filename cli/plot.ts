import { fillTemplate } from "../generators/core/templates.js";
import { isGain, pointLabel, type Sweep } from "../library/sweep.js";
import { figureName } from "./figures.js";

const SIZE = { width: 820, height: 520 };
const AREA = { left: 80, right: 790, top: 70, bottom: 455 };
const LABEL = { characterWidth: 6.2, height: 13 };

interface Scale {
  readonly ticks: readonly { text: string; at: number }[];
  place(value: number): number;
}

/** A linear scale whose ticks are 1, 2 or 5 times a power of ten, with a margin round the data. */
function scale(values: readonly number[], from: number, to: number): Scale {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const span = most - least || Math.abs(most) || 1;
  const decade = 10 ** Math.floor(Math.log10(span / 6));
  const natural = decade * ([1, 2, 5].find((factor) => span / (decade * factor) <= 7) ?? 10);
  const step = values.every(Number.isInteger) ? Math.max(1, natural) : natural;
  const [first, last] = [
    Math.max(0, Math.floor((least - span / 25) / step)),
    Math.ceil((most + span / 25) / step),
  ];
  const place = (value: number): number =>
    Math.round(from + ((value / step - first) / (last - first)) * (to - from));
  const marks = Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
  return {
    place,
    ticks: marks.map((value) => ({ text: value.toLocaleString("en-US"), at: place(value) })),
  };
}

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

/** Beside the point, where nothing else lies; or nowhere, leaving the tooltip. */
function placeLabel(x: number, y: number, text: string, taken: Box[]): Box | undefined {
  const width = text.length * LABEL.characterWidth;
  const spots = [-8, 18, 4].flatMap((rise) =>
    [x + 8, x - 8 - width].map((left) => ({ x: Math.round(left), y: y + rise, width })),
  );
  const overlaps = (a: Box, b: Box): boolean =>
    a.x < b.x + b.width && b.x < a.x + a.width && Math.abs(a.y - b.y) < LABEL.height;
  const free = spots.find(
    (spot) =>
      spot.x > AREA.left &&
      spot.x + width < SIZE.width &&
      spot.y < AREA.bottom &&
      !taken.some((box) => overlaps(spot, box)),
  );
  if (free) taken.push(free);
  return free;
}

/** A scatter plot of the sweep, with its Pareto front joined and filled. */
export function plotSvg({ title, target, axes, points }: Sweep): string {
  const measured = points.flatMap((point) => {
    const [x, y] = [point.figures[axes.x], point.figures[axes.y]];
    return x === undefined || y === undefined ? [] : [{ ...point, x, y }];
  });
  const along = (axis: "x" | "y"): number[] =>
    measured.length > 0 ? measured.map((point) => point[axis]) : [0];
  const [across, up] = [
    scale(along("x"), AREA.left, AREA.right),
    scale(along("y"), AREA.bottom, AREA.top),
  ];
  const taken: Box[] = measured.map(({ x, y }) => ({
    x: across.place(x) - 5,
    y: up.place(y) + 4,
    width: 10,
  }));
  const marks = measured
    .toSorted((a, b) => Number(b.pareto) - Number(a.pareto) || a.x - b.x)
    .map((point) => {
      const [x, y] = [across.place(point.x), up.place(point.y)];
      const text = Object.values(point.varied).join(", ");
      const tooltip = `${pointLabel(point)}: ${point.x} ${figureName(axes.x)}, ${point.y} ${figureName(axes.y)}`;
      return {
        x,
        y,
        pareto: point.pareto,
        caption: text,
        tooltip,
        label: placeLabel(x, y, text, taken) ?? false,
      };
    });
  const caption = (axis: string): string =>
    `${figureName(axis)}; ${isGain(axis) ? "more" : "less"} is better`;
  return fillTemplate("reports/plot", {
    ...SIZE,
    ...AREA,
    title: `${title} on ${target}`,
    key: Object.keys(points[0]?.varied ?? {}).join(", "),
    xCaption: caption(axes.x),
    yCaption: caption(axes.y),
    xTicks: across.ticks,
    yTicks: up.ticks,
    front: marks
      .filter((mark) => mark.pareto)
      .map(({ x, y }) => `${x},${y}`)
      .join(" "),
    marks: marks.toReversed(),
  });
}
