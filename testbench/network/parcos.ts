import { indices } from "../../generators/core/lists.js";
import type { parcos as block } from "../../generators/network/parcos.js";
import { listOf, recordOf, word } from "../core/fields.js";
import type { Subject, Testbench } from "../core/testbench.js";
import { switchPorts } from "./parcos.model.js";
import { cacheProtocol, type Switched, type Switching } from "./pattern-cache.js";
import { portField } from "./traffic.js";

/** Straight through, reversed, rotated, and a broadcast from each end. */
export function cornerPatterns(ports: number, width: number): Switching[] {
  const all = indices(ports);
  const x = all.map((port) => BigInt.asUintN(width, BigInt(~port)));
  const sources: ((output: number) => number)[] = [
    (output) => output,
    (output) => ports - 1 - output,
    (output) => (output + 1) % ports,
    () => 0,
    () => ports - 1,
  ];
  return sources.map((source) => ({ from: all.map(source), x }));
}

export function parcosTestbench(subject: Subject<typeof block>): Testbench<Switching, Switched> {
  const { ports, width, patterns } = subject.params;
  return {
    record: recordOf({ from: listOf(portField(ports), ports), x: listOf(word(width), ports) }),
    corners: () => cornerPatterns(ports, width),
    cases: Math.max(8, Math.min(500, Math.ceil(16_000 / ports / Math.sqrt(width)))),
    model:
      () =>
      ({ from, x }) => ({ y: switchPorts(from, x) }),
    protocol: cacheProtocol(subject, {
      ports,
      width,
      patterns,
      passes: (from) => [{ from, writes: from.map((source, output) => [output, source]) }],
    }),
  };
}
