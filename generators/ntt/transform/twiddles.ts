import { indices, total } from "../../core/lists.js";
import { CLOCK, input, inputBit, output, type Port, type TimedModule } from "../../core/module.js";
import { bitLength, indexWidth } from "../../math/bits.js";
import { powMod } from "../../math/modular.js";
import { delayLine } from "../../parts/delay.js";
import { reordering } from "../../parts/lane-mux.js";
import { type PassTable, passTable } from "./pass-table.js";
import { type Geometry, type Pass, reverseBits } from "./program.js";
import { rootOrderOf, stagesOf } from "./spec.js";

export interface Twiddles extends TimedModule {
  readonly romBits: number;
  readonly multipliers: number;
}

type Work = Pick<Pass, "kind" | "stage">;

/**
 * A butterfly's twiddle, as a power of the root. It follows from the frequency bits that earlier
 * stages left in the lane and in the low bits of the count, and each of those adds its own term.
 */
export function twiddleExponent(
  geometry: Geometry,
  pass: Work,
  count: number,
  lane: number,
): number {
  const { transform, laneBits } = geometry;
  const { kind, stage } = pass;
  const inCount = Math.max(0, stage - laneBits);
  const known = count % 2 ** inCount;
  const frequency = reverseBits(
    transform.order === "natural" ? (lane << inCount) | known : (known << laneBits) | lane,
    stage,
  );
  const numerator = transform.ring === "negacyclic" ? 2 * frequency + 1 : frequency;
  // A pair lives modulo X^2 - g, where g is the square of the twiddle that one more stage would take.
  if (kind === "combine") return numerator;
  const exponent = numerator * 2 ** (stagesOf(transform) - 1 - stage);
  // The inverse butterfly multiplies b - a, so it takes -1/w.
  return kind === "inverse" ? rootOrderOf(transform) / 2 - exponent : exponent;
}

/** How many low bits of the count a pass's twiddles depend on. */
const countBitsOf = ({ laneBits }: Geometry, pass: Work): number =>
  Math.max(0, pass.stage - laneBits);

const hasTwiddles = ({ kind }: Work): boolean =>
  kind === "forward" || kind === "inverse" || kind === "combine";

/** Rows of powers of the root, as the words of a table with a block for each pass. */
function powerTable(
  { transform }: Geometry,
  passes: readonly Work[],
  spec: {
    role: string;
    summary: string;
    columns: number;
    indexBits(pass: Work): number;
    exponent(pass: Work, index: number, column: number): number;
  },
): PassTable {
  const width = bitLength(transform.modulus);
  const order = rootOrderOf(transform);
  // Each power costs one product, even where the order is far too large to list them all.
  const known = new Map<number, bigint>([[0, 1n]]);
  const power = (exponent: number): bigint => {
    const lowest = exponent & -exponent;
    const value =
      known.get(exponent) ??
      (lowest === exponent
        ? powMod(transform.root, BigInt(exponent), transform.modulus)
        : (power(lowest) * power(exponent - lowest)) % transform.modulus);
    known.set(exponent, value);
    return value;
  };
  const row = (pass: Work, index: number): bigint[] =>
    indices(spec.columns).map((column) => power(spec.exponent(pass, index, column) & (order - 1)));
  return passTable({
    ...spec,
    width,
    blocks: passes.map((pass) =>
      hasTwiddles(pass) ? indices(2 ** spec.indexBits(pass)).map((index) => row(pass, index)) : [],
    ),
  });
}

function twiddlePorts(geometry: Geometry, passes: readonly Work[]): Port[] {
  return [
    CLOCK,
    input("pass", indexWidth(passes.length)),
    input("count", Math.max(1, geometry.rowBits - 1)),
    output("twiddles", 2 ** geometry.laneBits * bitLength(geometry.transform.modulus)),
  ];
}

function mostCountBits(geometry: Geometry, passes: readonly Work[]): number {
  return Math.max(...passes.filter(hasTwiddles).map((pass) => countBitsOf(geometry, pass)));
}

/** Every butterfly's twiddle from one wide ROM. */
export function storedTwiddles(geometry: Geometry, passes: readonly Work[]): Twiddles {
  const { laneBits, transform } = geometry;
  const [lanes, width] = [2 ** laneBits, bitLength(transform.modulus)];
  const indexBits = mostCountBits(geometry, passes);
  // In a negacyclic ring, -1/w is the forward twiddle of the complementary count and lane.
  const reflects = transform.ring === "negacyclic" && indexBits + laneBits > 0;
  const table = powerTable(geometry, passes, {
    role: "twiddle_table",
    summary: "powers of the root: for each pass, a row of twiddles for each count.",
    columns: lanes,
    indexBits: (pass) => countBitsOf(geometry, pass),
    exponent: (pass, count, lane) =>
      twiddleExponent(
        geometry,
        reflects && pass.kind === "inverse" ? { ...pass, kind: "forward" } : pass,
        count,
        lane,
      ),
  });
  return {
    role: "twiddles",
    summary: `the twiddle of each butterfly, from a ROM.\nLatency ${table.latency}.`,
    ports: twiddlePorts(geometry, passes).toSpliced(
      3,
      0,
      ...(reflects ? [inputBit("inverse")] : []),
    ),
    template: "ntt/transform/stored-twiddles",
    view: {
      table,
      indexBits,
      reflects,
      spareBits: Math.max(1, geometry.rowBits - 1) - indexBits,
      rowWidth: lanes * width,
      inverseDelay: delayLine(1, table.latency),
      reflection:
        reflects &&
        lanes > 1 &&
        reordering(
          "twiddle_reflection",
          "the lanes in reverse",
          { laneBits, width },
          { name: "reversed", source: "LANES - 1 - lane" },
        ),
    },
    latency: table.latency,
    romBits: table.romBits,
    multipliers: 0,
  };
}

/** The edges by which generated twiddles come later than stored ones. */
export const generatorLookahead = ({ laneBits }: Geometry, multiplier: TimedModule): number =>
  multiplier.latency * (laneBits > 0 ? 2 : 1);

/**
 * A twiddle as the product of three factors: one for each half of the count's bits, and one for the
 * lane. No product feeds back, so the multipliers may be as deep as they like.
 */
export function generatedTwiddles(
  geometry: Geometry,
  passes: readonly Work[],
  multiplier: TimedModule,
): Twiddles {
  const [lanes, width] = [2 ** geometry.laneBits, bitLength(geometry.transform.modulus)];
  const indexBits = mostCountBits(geometry, passes);
  const fineBits = Math.ceil(indexBits / 2);
  const term = (pass: Work, count: number, lane: number): number =>
    twiddleExponent(geometry, pass, count, lane) - twiddleExponent(geometry, pass, 0, 0);
  const coarse = powerTable(geometry, passes, {
    role: "coarse_table",
    summary: "lane 0's twiddle when the low half of the count is zero.",
    columns: 1,
    indexBits: (pass) => Math.max(0, countBitsOf(geometry, pass) - fineBits),
    exponent: (pass, high) => twiddleExponent(geometry, pass, high << fineBits, 0),
  });
  const fine = powerTable(geometry, passes, {
    role: "fine_table",
    summary: "the factor that the low half of the count adds to a twiddle.",
    columns: 1,
    indexBits: (pass) => Math.min(countBitsOf(geometry, pass), fineBits),
    exponent: (pass, low) => term(pass, low, 0),
  });
  const ratios =
    lanes > 1 &&
    powerTable(geometry, passes, {
      role: "lane_table",
      summary: "the ratio of each further lane's twiddle to lane 0's.",
      columns: lanes - 1,
      indexBits: () => 0,
      exponent: (pass, _, column) => term(pass, 0, column + 1),
    });
  const latency = coarse.latency + generatorLookahead(geometry, multiplier);
  const passWidth = indexWidth(passes.length);
  return {
    role: "twiddles",
    summary: `the twiddle of each butterfly, as a product of entries of small tables.\nLatency ${latency}.`,
    ports: twiddlePorts(geometry, passes),
    template: "ntt/transform/generated-twiddles",
    view: {
      lanes,
      width,
      passWidth,
      indexBits,
      fineBits,
      coarseBits: indexBits - fineBits,
      spareBits: Math.max(1, geometry.rowBits - 1) - indexBits,
      coarse,
      fine,
      ratios,
      multiplier,
      passDelay: delayLine(passWidth, multiplier.latency),
      firstDelay: delayLine(width, multiplier.latency),
    },
    latency,
    romBits: total([coarse, fine, ratios].map((table) => (table ? table.romBits : 0))),
    multipliers: lanes,
  };
}
