import { refuse } from "../../core/errors.js";
import type { TimedModule } from "../../core/module.js";
import { wholeBytes } from "../../core/module.js";
import { bitLength } from "../../math/bits.js";
import { schedule } from "../../parts/datapath/schedule.js";
import { planModMultiplier } from "../../parts/modular.js";
import { planHalvingButterfly } from "./butterflies.js";
import {
  beatsOf,
  computeCyclesOf,
  freeingDelay,
  type Geometry,
  type Latencies,
  type Program,
  planPrograms,
  UNLOAD_EDGES,
} from "./program.js";
import { MOST_ROM_POINTS, type Transform, type TransformParams } from "./spec.js";
import {
  generatedTwiddles,
  generatorLookahead,
  storedTwiddles,
  type Twiddles,
} from "./twiddles.js";

export interface Timing {
  /** From a frame's last input beat to its first output beat. */
  readonly computeCycles: number;
  /** From one frame to the next, when they come back to back. */
  readonly frameCycles: number;
}

export interface EnginePlan {
  readonly geometry: Geometry;
  readonly latencies: Latencies;
  readonly programs: readonly Program[];
  /** One for each program. */
  readonly timings: readonly Timing[];
  readonly freeingDelay: number;
  readonly butterfly: TimedModule;
  readonly twiddles: Twiddles;
  readonly dspsPerMultiplier: number;
}

/** The widest `tdata`: 64 butterflies at 512 bits. */
const MOST_BEAT_BITS = 65536;

function checkSize({ points, modulus }: Transform, params: TransformParams): void {
  const { butterflies, twiddles } = params;
  if (butterflies > points / 2) {
    refuse(
      "butterflies",
      `butterflies = ${butterflies} is more than ${points} points can use: a stage has ${points / 2}.`,
      `Use --butterflies ${points / 2}.`,
    );
  }
  const butterflyBits = 2 * wholeBytes(bitLength(modulus));
  if (butterflies * butterflyBits > MOST_BEAT_BITS) {
    refuse(
      "butterflies",
      `butterflies = ${butterflies} makes a beat of ${butterflies * butterflyBits} bits, and the most is ${MOST_BEAT_BITS}.`,
      `Use --butterflies ${2 ** Math.floor(Math.log2(MOST_BEAT_BITS / butterflyBits))}.`,
    );
  }
  if (twiddles === "rom" && points > MOST_ROM_POINTS.allowed) {
    refuse(
      "twiddles",
      `twiddles = rom stops at ${MOST_ROM_POINTS.allowed} points, and there are ${points}.`,
      "Use --twiddles generated.",
    );
  }
}

export function planEngine(
  transform: Transform,
  params: TransformParams,
  isProduct: boolean,
): EnginePlan {
  checkSize(transform, params);
  const { modulus, points } = transform;
  const laneBits = Math.log2(params.butterflies);
  const geometry = { transform, laneBits, rowBits: Math.log2(points) - laneBits, isProduct };
  const { path } = planModMultiplier({ ...params, modulus });
  const butterfly = schedule(planHalvingButterfly(modulus, path), params.latency);
  const isStored =
    params.twiddles === "auto" ? points <= MOST_ROM_POINTS.chosen : params.twiddles === "rom";
  const generator = !isStored && schedule(path, Math.min(path.levels, butterfly.latency));
  const latencies = {
    butterfly: butterfly.latency,
    lookahead: generator ? generatorLookahead(geometry, generator) : 0,
  };
  const programs = planPrograms(geometry, latencies);
  const passes = programs.flatMap((program) => program.passes);
  const freeing = freeingDelay(programs, latencies);
  const beatsIn = beatsOf(geometry) * (isProduct ? 2 : 1);
  return {
    geometry,
    latencies,
    programs,
    timings: programs.map((program) => {
      const computeCycles = computeCyclesOf(geometry, program);
      return { computeCycles, frameCycles: computeCycles - UNLOAD_EDGES + freeing + beatsIn };
    }),
    freeingDelay: freeing,
    butterfly,
    twiddles: generator
      ? generatedTwiddles(geometry, passes, generator)
      : storedTwiddles(geometry, passes),
    dspsPerMultiplier: path.cost.dsps,
  };
}
