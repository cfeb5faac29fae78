import type { PortShape } from "../../generators/core/manifest.js";
import { fillTemplate } from "../../generators/core/templates.js";
import type { Column } from "./timing-columns.js";

const CELL = { width: 60, height: 18, pitch: 26 };
const TOP = 24;
const CHARACTER_WIDTH = 7;

function drawRow(name: string, columns: readonly Column[], left: number): object {
  const { width, height } = CELL;
  const row = { line: "", shade: "", values: [] as object[] };
  columns.forEach((column, index) => {
    const x = left + index * width;
    const value = column.shown[name];
    if (name === "clk") row.line += `M${x} ${height}V0h${width / 2}V${height}h${width / 2}`;
    else if (value === undefined) row.shade += `M${x} 0h${width}v${height}H${x}z`;
    else if (typeof value === "boolean") {
      const continues = typeof columns[index - 1]?.shown[name] === "boolean";
      row.line += `${continues ? "V" : `M${x} `}${value ? 0 : height}h${width}`;
    } else {
      const half = height / 2;
      row.line += `M${x} ${half}l3 -${half}h${width - 6}l3 ${half}l-3 ${half}H${x + 3}z`;
      row.values.push({ x: x + width / 2, label: value });
    }
  });
  return { name, ...row };
}

/** The columns as waveforms, a row for each port that they mention. */
export function timingDiagram(ports: readonly PortShape[], columns: readonly Column[]): string {
  const names = ports
    .map((port) => port.name)
    .filter((name) => name === "clk" || columns.some((column) => name in column.shown));
  const left = 20 + CHARACTER_WIDTH * Math.max(...names.map((name) => name.length));
  const height = TOP + CELL.pitch * names.length;
  const centre = (index: number): number => left + (index + 0.5) * CELL.width;
  return fillTemplate("folder/timing", {
    width: left + CELL.width * columns.length + 10,
    height,
    nameEnd: left - 10,
    grid: columns.map((_, index) => `M${left + (index + 1) * CELL.width} 4V${height}`).join(""),
    headings: columns.flatMap(({ label }, index) => (label ? [{ x: centre(index), label }] : [])),
    rows: names.map((name, index) => ({
      ...drawRow(name, columns, left),
      y: TOP + CELL.pitch * index,
    })),
    breaks: columns.flatMap((column, index) => (column.isBreak ? [centre(index)] : [])),
  });
}
