// The stages of a network and the wires between them, as modules.
import { CLOCK, input, inputBit, type Module, output, RESET, registered } from "../core/module.js";
import { indexWidth } from "../math/bits.js";
import {
  busOf,
  dataPorts,
  inputsOf,
  outputsOf,
  parcosSwitch,
  type SwitchOptions,
} from "./parcos.js";
import { linesIn, linesOut, type Network, type Stage, type Wiring } from "./topology.js";

/** Verilator unrolls no longer generate loop. */
const LONGEST_LOOP = 1024;
/** From this many switches in a stage, hints that speed Verilator's build are worth their clutter. */
const FEWEST_SHARED = 8;

/** The Verilog expressions on a stage's configuration pins. */
export interface StageBus {
  readonly edit: string;
  readonly switchNumber: string;
  readonly outputNumber: string;
  readonly selectRow: string;
  readonly makeLive: string;
  readonly value: string;
}

export const switchBitsOf = (stage: Stage): number => indexWidth(stage.switches);
export const outputBitsOf = (stage: Stage): number => indexWidth(outputsOf(stage));

/** The widths of the numbers that a stage compares with its own. */
export interface StageFields {
  readonly switchBits: number;
  readonly outputBits: number;
}

function stageModule(
  stage: Stage,
  index: number,
  fields: StageFields,
  options: SwitchOptions,
): Module {
  const { switches, banks, choices, fanOut } = stage;
  const { addrBits, dataBits } = busOf(stage, options.patterns);
  const [inputs, outputs] = [inputsOf(stage), outputsOf(stage)];
  return {
    role: `stage${index}`,
    summary: `a stage of ${switches} ${switches > 1 ? "switches" : "switch"} side by side, each ${inputs} x ${outputs}.`,
    ports: [
      CLOCK,
      RESET,
      ...dataPorts(switches * inputs, switches * outputs, options.width),
      inputBit("edit", "sets one output's source in the selected row"),
      input("edit_switch", fields.switchBits),
      input("edit_output", fields.outputBits),
      inputBit("select_row", "goes to every switch"),
      inputBit("make_live", "goes to every switch"),
      input("wr_data", dataBits, "the source, or the row"),
    ],
    template: "network/stage",
    view: {
      ...fields,
      switches,
      outputs,
      addrBits,
      inBits: inputs * options.width,
      outBits: outputs * options.width,
      hasHoles: outputs < 2 ** fields.outputBits,
      usedOutputBits: Math.min(addrBits, fields.outputBits),
      run: switches > LONGEST_LOOP && LONGEST_LOOP,
      switch: parcosSwitch(
        { banks, choices, fanOut },
        { ...options, isShared: switches >= FEWEST_SHARED },
      ),
    },
  };
}

function linesThrough(wiring: Exclude<Wiring, { kind: "straight" }>): [number, number] {
  if (wiring.kind === "copies") return [wiring.lines, wiring.copies * wiring.lines];
  const { groups, rows, columns, pitch } = wiring;
  return [groups * rows * columns, groups * columns * pitch];
}

function wiringModule(wiring: Exclude<Wiring, { kind: "straight" }>, width: number): Module {
  const [inputs, outputs] = linesThrough(wiring);
  return {
    role: wiring.kind,
    summary:
      wiring.kind === "copies"
        ? `wires alone: ${wiring.copies} copies of the inputs${wiring.rotation ? ", each rotated further than the last" : ""}.`
        : "wires alone: output c of crossbar r goes to input r of crossbar c.",
    ports: [input("data_in", inputs * width), registered(output("data_out", outputs * width))],
    template: `network/${wiring.kind}`,
    view: { ...wiring, width },
  };
}

/**
 * The view of `network/fabric.hbs`, which takes `data_in` through the stages to `data_out`.
 * Lines that fill a switch but lead nowhere are tied off, and synthesis drops them.
 */
export function fabricView(
  network: Network,
  width: number,
  describe: (
    stage: Stage,
    index: number,
  ) => {
    fields: StageFields;
    options: Omit<SwitchOptions, "width">;
    bus: StageBus;
  },
): object {
  let from = { name: "data_in", lines: network.ports, used: network.ports };
  const spare: { name: string; low: number; bits: number }[] = [];
  /** The first `wanted` lines of what came before, in a bus of `lines`. */
  const take = (wanted: number, lines = wanted): object => {
    const kept = Math.min(wanted, from.used);
    if (kept < from.lines)
      spare.push({ name: from.name, low: kept * width, bits: (from.lines - kept) * width });
    return {
      name: from.name,
      isWhole: kept === from.lines,
      bits: kept * width,
      padding: (lines - kept) * width,
    };
  };
  const stages = network.stages.map((stage, index) => {
    const { fields, options, bus } = describe(stage, index);
    let wires: object | false = false;
    if (stage.wiring.kind !== "straight") {
      const [inputs, outputs] = linesThrough(stage.wiring);
      wires = {
        module: wiringModule(stage.wiring, width),
        feed: take(inputs),
        bits: outputs * width,
      };
      from = { name: `stage${index}_in`, lines: outputs, used: outputs };
    }
    const feed = take(linesIn(stage), stage.switches * inputsOf(stage));
    const lines = stage.switches * outputsOf(stage);
    from = { name: `stage${index}_out`, lines, used: linesOut(stage) };
    const module = stageModule(stage, index, fields, { ...options, width });
    return { ...stage, index, wires, feed, bus, module, bits: lines * width };
  });
  return { stages, result: take(network.ports), spare };
}
