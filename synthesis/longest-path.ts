import type { Cell } from "./netlist.js";

/** The cells that a signal crosses between two registers or ports. */
export interface Path {
  readonly luts: number;
  readonly carries: number;
  readonly dsps: number;
}

interface Crossing {
  readonly types: RegExp;
  readonly kind: keyof Path;
  readonly inputs: RegExp;
  readonly outputs: RegExp;
}

const CROSSINGS: readonly Crossing[] = [
  { types: /^(LUT\d|INV)$/, kind: "luts", inputs: /^I/, outputs: /^O$/ },
  { types: /^CARRY\d$/, kind: "carries", inputs: /^(CI|CYINIT|DI|S)$/, outputs: /^C?O$/ },
  { types: /^DSP48/, kind: "dsps", inputs: /^(A|B|C|PCIN)$/, outputs: /^P(COUT)?$/ },
  { types: /^RAM\d/, kind: "luts", inputs: /^(ADDR|DPRA|A\d?$)/, outputs: /^(DO|[DS]PO|O$)/ },
];

/** Only ranks paths. A DSP counts as little as a LUT, or it would hide every path in the fabric. */
const weight = ({ luts, carries, dsps }: Path): number => 8 * (luts + dsps) + carries;
const EMPTY: Path = { luts: 0, carries: 0, dsps: 0 };

/** The longest combinational path of a Xilinx netlist. */
export function longestPath(cells: readonly Cell[]): Path {
  const gates = cells.flatMap(({ type, pins }) => {
    const crossing = CROSSINGS.find(({ types }) => types.test(type));
    const nets = (pattern: RegExp): string[] =>
      pins.filter(([pin]) => pattern.test(pin)).map(([, net]) => net);
    return crossing
      ? [
          {
            kind: crossing.kind,
            inputs: nets(crossing.inputs),
            outputs: nets(crossing.outputs),
            before: EMPTY,
            waiting: 0,
          },
        ]
      : [];
  });
  const readers = new Map(
    gates.flatMap((gate) => gate.outputs.map((net) => [net, [] as typeof gates])),
  );
  for (const gate of gates) {
    for (const net of gate.inputs) if (readers.get(net)?.push(gate)) gate.waiting++;
  }
  let longest = EMPTY;
  const ready = gates.filter((gate) => gate.waiting === 0);
  for (const gate of ready) {
    const path = { ...gate.before, [gate.kind]: gate.before[gate.kind] + 1 };
    if (weight(path) > weight(longest)) longest = path;
    for (const reader of gate.outputs.flatMap((net) => readers.get(net) ?? [])) {
      if (weight(path) > weight(reader.before)) reader.before = path;
      if (--reader.waiting === 0) ready.push(reader);
    }
  }
  return longest;
}
