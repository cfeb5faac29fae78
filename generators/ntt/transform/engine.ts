import type { Facts } from "../../core/block.js";
import { indices } from "../../core/lists.js";
import { CLOCK, type Module, RESET, streamPorts, wholeBytes } from "../../core/module.js";
import { formatInteger } from "../../core/numbers.js";
import { bitLength, indexWidth } from "../../math/bits.js";
import { delayLine, validLine } from "../../parts/delay.js";
import { creditQueue } from "../../parts/fifo.js";
import { reordering } from "../../parts/lane-mux.js";
import { banks } from "./banks.js";
import { butterflyArray } from "./butterflies.js";
import { controlShape, loader } from "./control.js";
import type { EnginePlan } from "./plan.js";
import { beatsOf, type Geometry, UNLOAD_EDGES } from "./program.js";
import { sequencer } from "./sequencer.js";

/** The fixed permutations of two rows' words. Each is a multiplexer beside the plain order. */
function permutations({ laneBits, transform }: Geometry): Record<string, Module> {
  const lanes = { laneBits: laneBits + 1, width: bitLength(transform.modulus) };
  const shuffle = reordering("shuffle", "the two rows' words interleaved", lanes, {
    name: "interleaved",
    source: `((lane & 1) << ${laneBits}) | (lane >> 1)`,
  });
  const unshuffle = reordering("unshuffle", "even words, then odd ones", lanes, {
    name: "separated",
    source: `((lane << 1) & (LANES - 1)) | (lane >> ${laneBits})`,
  });
  const reversedBits = indices(laneBits).map(
    (bit) => `(((lane >> ${bit}) & 1) << ${laneBits - 1 - bit})`,
  );
  const reverse = reordering("reorder", "each row's words in bit-reversed order", lanes, {
    name: "bit_reversed",
    source: [`(lane & ${2 ** laneBits})`, ...reversedBits].join(" | "),
  });
  const [fromBeat, toBeat] = transform.incomplete ? [unshuffle, shuffle] : [reverse, reverse];
  return { shuffle, unshuffle, fromBeat, toBeat };
}

/** The sequencer's outputs, each delayed to the edge at which it acts. */
function delayedControls({ geometry, latencies, freeingDelay }: EnginePlan): object[] {
  const shape = controlShape(geometry);
  const shown = latencies.lookahead + 2;
  const [operands, results] = [shown + 1, shown + 1 + latencies.butterfly];
  const mode = (from: string, name: string, depth: number): object => ({
    from,
    name,
    line: delayLine(1, depth),
  });
  const event = (from: string, name: string, depth: number): object => ({
    from,
    name,
    line: validLine(depth),
  });
  return [
    shape.hasShuffle && mode("unshuffles", "unshuffle_rows", shown),
    mode("inverse", "operands_inverse", operands),
    shape.isProduct && mode("multiplies", "operands_multiply", operands),
    shape.hasPairs && mode("crosses", "operands_cross", operands),
    shape.hasPairs && mode("adds", "operands_add", operands),
    shape.hasShuffle && mode("shuffles", "shuffle_results", results),
    event("store", "store_results", results),
    event("unload", "push", UNLOAD_EDGES - 1),
    mode("last", "push_last", UNLOAD_EDGES - 1),
    shape.hasReorder && mode("reorders", "push_reordered", UNLOAD_EDGES - 1),
    event("unload", "freed", freeingDelay),
  ].filter((control) => control !== false);
}

/** The top module of both `ntt` and `poly-multiplier`. */
export function engine(plan: EnginePlan, summary: string): Module {
  const { geometry, latencies } = plan;
  const shape = controlShape(geometry);
  const [words, width] = [2 ** (geometry.laneBits + 1), bitLength(geometry.transform.modulus)];
  const slot = wholeBytes(width);
  const accessWidth = shape.baseWidth + shape.lowWidth;
  const stream = { dataBits: words * slot, data: `${words} coefficients, ${slot} bits apart` };
  return {
    role: "engine",
    summary,
    ports: [
      CLOCK,
      RESET,
      ...streamPorts("s_axis", {
        ...stream,
        last: "ignored: beats are counted",
        user: shape.isProduct
          ? undefined
          : { bits: 1, summary: "on a frame's first beat: inverse" },
      }),
      ...streamPorts("m_axis", { ...stream, last: "a frame's last beat" }),
    ],
    template: "ntt/transform/engine",
    view: {
      ...shape,
      ...permutations(geometry),
      words,
      width,
      slot,
      padding: slot - width,
      beatIn: slot > width ? "beat_in" : "s_axis_tdata",
      rowWidth: (words / 2) * width,
      passWidth: indexWidth(plan.programs.flatMap((program) => program.passes).length),
      lookahead: latencies.lookahead,
      loader: loader(geometry),
      sequencer: sequencer(geometry, plan.programs),
      controls: delayedControls(plan),
      twiddles: plan.twiddles,
      butterflies: butterflyArray(geometry, plan.butterfly),
      banks: banks(shape, (words / 2) * width),
      waitDelay: delayLine(1 + accessWidth, latencies.lookahead),
      writeDelay: delayLine(accessWidth, 2 + latencies.butterfly),
      queue: creditQueue(words * width + 1, UNLOAD_EDGES - 1),
    },
  };
}

export function engineFacts({ geometry, twiddles, timings, dspsPerMultiplier }: EnginePlan): Facts {
  const { modulus, points, ring, root } = geometry.transform;
  const multipliers = 2 ** geometry.laneBits + twiddles.multipliers;
  return {
    modulus: formatInteger(modulus),
    points,
    ring,
    root: formatInteger(root),
    beats: beatsOf(geometry),
    computeCycles: Math.max(...timings.map((timing) => timing.computeCycles)),
    frameCycles: Math.max(...timings.map((timing) => timing.frameCycles)),
    multipliers,
    dsps: multipliers * dspsPerMultiplier,
    memoryBits: points * bitLength(modulus) * (geometry.isProduct ? 2 : 1),
    romBits: twiddles.romBits,
  };
}

/** The datasheet's paragraph on what a beat holds. */
export function beatNote({ geometry }: EnginePlan): string {
  const [words, width] = [2 ** (geometry.laneBits + 1), bitLength(geometry.transform.modulus)];
  const slot = wholeBytes(width);
  const padding =
    slot > width ? " The bits between are ignored coming in, and zero going out." : "";
  return (
    `Beat b of a polynomial holds coefficient ${words}b + i, which must be below q, in ` +
    `\`tdata[${slot}*i +: ${width}]\`.${padding} Beats are counted, so \`s_axis_tlast\` is ignored.`
  );
}
