// A link's path is one number: the middle that it takes at each level, outermost digit first.
import { driverOf, linesOut, type Network } from "../topology.js";

/** In a list of sources or of paths, an output that has no link. */
export const UNLINKED = -1;

/** What one trip through the network does: each output's input, and the path between them. */
export interface Links {
  readonly from: readonly number[];
  readonly paths: readonly number[];
}

/** Follows a link back from its output, and returns the input that it reaches. */
export function walkBack(
  { stages }: Network,
  links: Links,
  output: number,
  visit: (stage: number, lineIn: number, lineOut: number) => void,
): number {
  const [input = 0, path = 0] = [links.from[output], links.paths[output]];
  let line = output;
  for (let index = stages.length - 1; index >= 0 && line >= 0; index--) {
    const stage = stages[index];
    if (!stage) break;
    const { digit, choices, fanOut } = stage;
    const choice = Math.floor((digit.of === "input" ? input : path) / digit.weight) % choices;
    const lineIn = Math.floor(line / fanOut) * choices + choice;
    visit(index, lineIn, line);
    line = driverOf(stage.wiring, lineIn);
  }
  return line;
}

/**
 * Each stage's choice for each of its outputs, or -1 where no link passes. Undefined unless every
 * link reaches its own input through the real wiring, and no two disagree about a switch.
 */
export function settingsOf(network: Network, links: Links): Int32Array[] | undefined {
  const settings = network.stages.map((stage) => new Int32Array(linesOut(stage)).fill(-1));
  let agree = true;
  const set = (stage: number, lineIn: number, lineOut: number): void => {
    const choice = lineIn % (network.stages[stage]?.choices ?? 1);
    const lines = settings[stage];
    if (!lines) return;
    agree &&= lines[lineOut] === -1 || lines[lineOut] === choice;
    lines[lineOut] = choice;
  };
  const arrive = links.from.every(
    (input, output) => input === UNLINKED || walkBack(network, links, output, set) === input,
  );
  return arrive && agree ? settings : undefined;
}
