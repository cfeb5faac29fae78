import { at, chunks } from "../../generators/core/lists.js";
import type { meshRouter } from "../../generators/systolic/mesh-router/mesh-router.js";
import { word } from "../core/fields.js";
import { bit, pack, pin, unpack } from "../core/packing.js";
import type { Pins, Reply, Step, Subject, Testbench } from "../core/testbench.js";
import { type MeshPattern, meshCounts, meshScatter } from "./mesh-router.model.js";
import {
  cornerPackets,
  NO_SUCH_X,
  NO_SUCH_Y,
  type Packets,
  packetsField,
} from "./mesh-stimulus.js";

type Routed = { y: (bigint | null)[]; iterations: number; steps: number };

const COUNT_WIDTH = 32;

const isMisaddressed = (node: number | null): boolean => node === NO_SUCH_X || node === NO_SUCH_Y;
const deliverable = (to: MeshPattern): MeshPattern =>
  to.map((node) => (isMisaddressed(node) ? null : node));

export function meshRouterTestbench(
  subject: Subject<typeof meshRouter>,
): Testbench<Packets, Routed> {
  const { size, width, signed, variant, combine, merge } = subject.params;
  const [addressWidth, resultWidth] = [subject.fact("addressWidth"), subject.fact("resultWidth")];
  const options = { variant, merge, queue: subject.fact("queue") };
  const combines = combine !== "none";
  const stimulus = {
    size,
    combines,
    data: word(width, signed),
    hasHoles: size < 2 ** addressWidth,
  };

  const addressOf = (node: number): [x: number, y: number] => {
    if (node === NO_SUCH_X) return [size, 0];
    return node === NO_SUCH_Y ? [0, size] : [Math.floor(node / size), node % size];
  };
  const lane = (node: number | null, data: bigint): bigint => {
    const [x, y] = addressOf(node ?? 0);
    return (BigInt(x * 2 ** addressWidth + y) << BigInt(width)) | BigInt.asUintN(width, data);
  };

  /** A load may end early, or by its length alone; stressed records leave out the needless tlast. */
  const beats = ({ to, x }: Packets, marksEnd: boolean): Step[] => {
    const lines = Math.max(1, Math.ceil((to.findLastIndex((node) => node !== null) + 1) / size));
    return chunks(to.slice(0, lines * size), size).map((line, index) => ({
      pins: {
        s_axis_tdata: pack(
          line.map((node, y) => lane(node, at(x, index * size + y))),
          2 * addressWidth + width,
        ),
        s_axis_tuser: pack(
          line.map((node) => bit(node !== null)),
          1,
        ),
        s_axis_tlast: bit(index === lines - 1 && (marksEnd || lines < size)),
      },
    }));
  };

  const read = (replies: readonly Reply[]): Routed => {
    const y = replies.flatMap((reply) => {
      const arrived = unpack(pin(reply, "m_axis_tuser"), size, 1);
      const results = unpack(pin(reply, "m_axis_tdata"), size, resultWidth, signed);
      return results.map((value, index) => (arrived[index] ? value : null));
    });
    const counts = unpack(pin(replies.at(-1), "m_axis_tuser") >> BigInt(size), 2, COUNT_WIDTH);
    return { y, iterations: Number(counts[0]), steps: Number(counts[1]) };
  };

  const expect = ({ to }: Packets, { y, iterations, steps }: Routed): Pins[] => {
    const packets = meshScatter(
      deliverable(to),
      to.map(() => 1n),
      "sum",
    );
    const clashed = chunks(
      packets.map((count) => bit(!combines && (count ?? 0n) > 1n)),
      size,
    );
    const report = pack(
      [BigInt(iterations), BigInt(steps), bit(to.some(isMisaddressed))],
      COUNT_WIDTH,
    );
    return chunks(y, size).map((line, x) => ({
      m_axis_tdata: pack(
        line.map((value) => value ?? 0n),
        resultWidth,
      ),
      m_axis_tuser:
        pack(
          line.map((value) => bit(value !== null)),
          1,
        ) |
        (report << BigInt(size)) |
        (pack(at(clashed, x), 1) << BigInt(size + 2 * COUNT_WIDTH + 1)),
      m_axis_tlast: bit(x === size - 1),
    }));
  };

  return {
    record: packetsField(stimulus),
    corners: () => cornerPackets(stimulus),
    cases: Math.max(4, Math.min(300, Math.ceil(12_000 / size ** 2))),
    model:
      () =>
      ({ to, x }) => {
        const { iterations, steps } = meshCounts(size, deliverable(to), options);
        return { y: meshScatter(deliverable(to), x, combines ? combine : "or"), iterations, steps };
      },
    protocol: {
      kind: "stream",
      // Each packet spends at most a lap on each axis, and some packet moves in every iteration.
      patience: 2 * size ** 3 + 2 * size + 16,
      open:
        () =>
        (packets, { stressed }) => ({
          steps: beats(packets, !stressed),
          outputBeats: size,
          read,
          expect: (routed) => expect(packets, routed),
        }),
    },
  };
}
