import { indices } from "../../core/lists.js";
import { fillTemplate } from "../../core/templates.js";
import { inputsOf, outputsOf } from "../parcos.js";
import { driverOf, linesIn, linesOut, type Network, type Stage } from "../topology.js";
import { type Links, UNLINKED, walkBack } from "./paths.js";

/** The most lines between two stages that a viewer copes with. */
export const MOST_DRAWN_LINES = 4096;

const LINE_PITCH = 9;
const PORT_PITCH = 14;
const SWITCH_GAP = 16;
const SWITCH_WIDTH = 110;
const MARGIN = 44;
const HEADER = 62;
/** Hues this far apart keep neighbouring inputs unlike. */
const GOLDEN_ANGLE = 137.508;

export const widestStage = ({ stages }: Network): number =>
  Math.max(...stages.flatMap((stage) => [linesIn(stage), linesOut(stage)]));

const rounded = (value: number): number => Math.round(value * 10) / 10;

/** Where everything stands in the panel of one pass. */
class Layout {
  readonly height: number;
  readonly width: number;
  private readonly span: number;

  constructor(private readonly network: Network) {
    const needed = (stage: Stage): number =>
      stage.switches * (Math.max(inputsOf(stage), outputsOf(stage)) * LINE_PITCH + SWITCH_GAP);
    this.height = Math.max(network.ports * PORT_PITCH, ...network.stages.map(needed));
    // Steep wires run together, so taller networks get wider gaps.
    this.span = Math.round(Math.max(120, this.height / 4));
    this.width = this.left(network.stages.length - 1) + SWITCH_WIDTH + 50 + MARGIN;
  }

  left(stage: number): number {
    const lead = this.network.stages[0]?.wiring.kind === "straight" ? 50 : this.span;
    return MARGIN + lead + stage * (SWITCH_WIDTH + this.span);
  }

  portY(port: number): number {
    return rounded(((port + 0.5) * this.height) / this.network.ports);
  }

  box(stage: Stage, number: number): { y: number; height: number } {
    const share = this.height / stage.switches;
    return { y: rounded(number * share + SWITCH_GAP), height: rounded(share - SWITCH_GAP) };
  }

  /** A stage's pin, as `x,y`. */
  pin(index: number, side: "in" | "out", line: number): string {
    const stage = this.network.stages[index];
    if (!stage) return `${index < 0 ? MARGIN : this.width - MARGIN},${this.portY(line)}`;
    const pins = side === "in" ? inputsOf(stage) : outputsOf(stage);
    const { y, height } = this.box(stage, Math.floor(line / pins));
    const x = this.left(index) + (side === "in" ? 0 : SWITCH_WIDTH);
    return `${x},${rounded(y + (((line % pins) + 0.5) * height) / pins)}`;
  }
}

function idleWires({ stages, ports }: Network, layout: Layout): string {
  const between = stages.flatMap((stage, index) =>
    indices(linesIn(stage)).flatMap((line) => {
      const driver = driverOf(stage.wiring, line);
      if (driver < 0 || (index === 0 && driver >= ports)) return [];
      return `M${layout.pin(index - 1, "out", driver)}L${layout.pin(index, "in", line)}`;
    }),
  );
  const last = indices(ports).map(
    (port) =>
      `M${layout.pin(stages.length - 1, "out", port)}L${layout.pin(stages.length, "in", port)}`,
  );
  return [...between, ...last].join("");
}

function linkViews(network: Network, layout: Layout, links: Links): object[] {
  return links.from.flatMap((input, output) => {
    if (input === UNLINKED) return [];
    const points = [layout.pin(network.stages.length, "in", output)];
    walkBack(network, links, output, (stage, lineIn, lineOut) => {
      points.push(layout.pin(stage, "out", lineOut), layout.pin(stage, "in", lineIn));
    });
    return {
      input,
      output,
      points: [...points, layout.pin(-1, "out", input)].join(" "),
      colour: `hsl(${Math.round(input * GOLDEN_ANGLE) % 360}, 75%, ${30 + 9 * (input % 3)}%)`,
      y: layout.portY(output) + 3.5,
    };
  });
}

/** The stages from left to right, with each input's paths in a colour of its own; a panel a pass. */
export function drawRoute(network: Network, title: string, passes: readonly Links[]): string {
  const layout = new Layout(network);
  const panel = layout.height + HEADER + SWITCH_GAP;
  const stages = network.stages.map((stage, index) => ({
    ...stage,
    index,
    x: layout.left(index),
    centre: layout.left(index) + SWITCH_WIDTH / 2,
    inputs: inputsOf(stage),
    outputs: outputsOf(stage),
    boxes: indices(stage.switches).map((number) => ({ number, ...layout.box(stage, number) })),
  }));
  return fillTemplate("network/route.svg", {
    width: layout.width + 44,
    height: panel * passes.length,
    margin: MARGIN,
    right: layout.width - MARGIN,
    switchWidth: SWITCH_WIDTH,
    title,
    stages,
    idle: idleWires(network, layout),
    ports: indices(network.ports).map((port) => ({ port, y: layout.portY(port) + 3.5 })),
    passes: passes.map((links, index) => ({
      top: index * panel + HEADER,
      caption: passes.length > 1 ? `${title}: pass ${index + 1} of ${passes.length}` : title,
      links: linkViews(network, layout, links),
    })),
  });
}
