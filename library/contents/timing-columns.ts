import { at, indices } from "../../generators/core/lists.js";
import type { Pins, Protocol, Step } from "../../testbench/core/testbench.js";
import type { Vector } from "../../testbench/core/vectors.js";
import type { Handshake, Pinout, PlacedPort } from "../../verilator-harness/pinout.js";

/** A level, or a bus's caption. A port without one does not matter in that cycle. */
export type Shown = Record<string, boolean | string>;

export interface Column {
  readonly label: string;
  readonly shown: Shown;
  /** Stands for any number of cycles. */
  readonly isBreak?: boolean;
}

const BEATS_SHOWN = 3;
const STEPS_SHOWN = 14;

function shown(
  ports: readonly PlacedPort[],
  pins: Pins,
  caption: (value: bigint) => string,
): Shown {
  const entries = ports.flatMap(({ name, width }) => {
    const value = pins[name];
    return value === undefined ? [] : [[name, width === 1 ? value === 1n : caption(value)]];
  });
  return Object.fromEntries(entries) as Shown;
}

/** A stream's cycle: perhaps input beat `sent`, and perhaps output beat `seen`. */
function streamCycle(
  pinout: Pinout,
  handshake: Handshake,
  vectors: readonly Vector[],
): (sent?: number, seen?: number) => Shown {
  const [sends, wants] = [
    vectors.flatMap((vector) => vector.steps),
    vectors.flatMap((vector) => vector.expected),
  ];
  return (sent, seen) => ({
    [handshake.inValid]: sent !== undefined,
    [handshake.outValid]: seen !== undefined,
    ...(sent !== undefined &&
      shown(pinout.inputs.payload, at(sends, sent).pins, () => `in ${sent}`)),
    ...(seen !== undefined && shown(pinout.outputs.payload, at(wants, seen), () => `out ${seen}`)),
    ...(sent !== undefined && handshake.inReady && { [handshake.inReady]: true }),
    ...(seen !== undefined && handshake.outReady && { [handshake.outReady]: true }),
  });
}

function pipelineColumns(
  cycle: ReturnType<typeof streamCycle>,
  latency: number,
  beats: number,
): Column[] {
  const beat = (index: number): number | undefined =>
    index >= 0 && index < beats ? index : undefined;
  const all = indices(latency + beats + 1).map((time) => ({
    label: time ? `t+${time}` : "t",
    shown: cycle(beat(time), beat(time - latency)),
  }));
  if (latency < beats + 4) return all;
  return [
    ...all.slice(0, beats + 1),
    { label: "", shown: cycle(), isBreak: true },
    ...all.slice(latency - 1),
  ];
}

/** One record: its first and last beats in, the wait, and its first and last beats out. */
function engineColumns(
  cycle: ReturnType<typeof streamCycle>,
  { steps, expected }: Vector,
): Column[] {
  const burst = (count: number, at: (beat: number) => Shown): Column[] => {
    const column = (beat: number): Column => ({ label: "", shown: at(beat) });
    if (count <= BEATS_SHOWN + 1) return indices(count).map(column);
    const middle = Object.entries(at(2)).map(([name, value]) => [
      name,
      typeof value === "string" ? "" : value,
    ]);
    return [
      column(0),
      column(1),
      { label: "", shown: Object.fromEntries(middle) as Shown, isBreak: true },
      column(count - 1),
    ];
  };
  return [
    ...burst(steps.length, (beat) => cycle(beat)),
    { label: "compute", shown: cycle(), isBreak: true },
    ...burst(expected.length, (beat) => cycle(undefined, beat)),
    { label: "", shown: cycle() },
  ];
}

/** The first steps of the testbench's own vectors. A step of many cycles is drawn as a break. */
function pinColumns(
  { inputs, outputs }: Pinout,
  quiet: readonly string[],
  vectors: readonly Vector[],
): Column[] {
  const idle = Object.fromEntries(quiet.map((name) => [name, 0n]));
  const hex = (value: bigint): string => value.toString(16).replace(/^(.{3}).{4,}(.{2})$/, "$1…$2");
  const column = ({ pins, cycles = 1, until }: Step, expected: Pins): Column => ({
    label: "",
    shown: {
      ...shown(inputs.payload, { ...idle, ...pins }, hex),
      ...shown(outputs.payload, expected, hex),
      ...(until && { [until]: true }),
    },
    isBreak: cycles > 1 && !until,
  });
  return vectors
    .flatMap(({ steps, expected }) =>
      steps.slice(0, STEPS_SHOWN).map((step, index) => column(step, at(expected, index))),
    )
    .slice(0, STEPS_SHOWN);
}

/** What a design's timing diagram shows, drawn from its protocol. */
export function timingColumns(
  pinout: Pinout,
  protocol: Protocol<unknown, unknown>,
  vectors: readonly Vector[],
): Column[] {
  if (protocol.kind === "pins" || !pinout.handshake)
    return pinColumns(pinout, protocol.kind === "pins" ? protocol.quiet : [], vectors);
  const cycle = streamCycle(pinout, pinout.handshake, vectors);
  if (protocol.latency === undefined) return engineColumns(cycle, at(vectors, 0));
  return pipelineColumns(
    cycle,
    protocol.latency,
    Math.min(BEATS_SHOWN, vectors.flatMap((vector) => vector.steps).length),
  );
}
