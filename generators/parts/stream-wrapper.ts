import type { Hardware } from "../core/block.js";
import { at, total } from "../core/lists.js";
import type { PackedField } from "../core/manifest.js";
import { CLOCK, type Port, RESET, streamPorts, wholeBytes } from "../core/module.js";
import { concatenate, slice, zeroExtend } from "../core/verilog.js";
import { creditQueue } from "./fifo.js";

const CONTROL = new Set(["clk", "rst", "in_valid", "out_valid", "in_last", "out_last"]);

/** Lays the data ports of one direction side by side, each from a byte boundary. */
function pack(ports: readonly Port[], direction: Port["direction"]): PackedField[] {
  let next = 0;
  return ports
    .filter((port) => port.direction === direction && !CONTROL.has(port.name))
    .map(({ name, width }) => {
      const offset = next;
      next += wholeBytes(width);
      return { name, direction, width, offset };
    });
}

function describe(fields: readonly PackedField[]): { dataBits: number; data: string } {
  const last = at(fields, -1);
  return {
    dataBits: last.offset + last.width,
    data: fields
      .map((field) => slice(field.name, field.offset, field.width).replace("[", " at ["))
      .join(", "),
  };
}

/** Puts a pipeline behind AXI4-Stream: full rate, back-pressure, and one more edge of latency. */
export function streamWrapper(
  pipeline: Hardware,
): Pick<Hardware, "top" | "facts"> & { tdata: PackedField[] } {
  const { ports, summary } = pipeline.top;
  const latency = Number(pipeline.facts.latency);
  const [inputs, outputs] = [pack(ports, "input"), pack(ports, "output")];
  const framed = ports.some((port) => port.name === "in_last");
  const last = framed ? "the frame's last beat" : undefined;
  const queued = [...(framed ? ["out_last"] : []), ...outputs.map((field) => field.name).reverse()];
  const queueWidth = total(outputs.map((field) => field.width)) + Number(framed);
  return {
    facts: { ...pipeline.facts, latency: latency + 1 },
    tdata: [...inputs, ...outputs],
    top: {
      role: "stream",
      summary: `${summary.split("\n")[0]}\nAXI4-Stream at full rate; latency ${latency + 1} without back-pressure.`,
      ports: [
        CLOCK,
        RESET,
        ...streamPorts("s_axis", { ...describe(inputs), last }),
        ...streamPorts("m_axis", { ...describe(outputs), last }),
      ],
      template: "parts/stream-wrapper",
      view: {
        pipeline: { ...pipeline.top, role: "pipeline" },
        queue: creditQueue(queueWidth, latency),
        framed,
        inputs,
        outputs,
        padding: inputs
          .filter((field) => field.width % 8)
          .map((field) => slice("s_axis_tdata", field.offset + field.width, 8 - (field.width % 8))),
        pushed: concatenate(queued),
        popped: concatenate(
          queued.map((name) => (name === "out_last" ? "m_axis_tlast" : `queued_${name}`)),
        ),
        packed: concatenate(
          outputs
            .map((field) =>
              zeroExtend(`queued_${field.name}`, field.width, wholeBytes(field.width)),
            )
            .reverse(),
        ),
      },
    },
  };
}
