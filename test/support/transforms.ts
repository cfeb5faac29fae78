import { indices } from "../../generators/core/lists.js";
import { NAMED_MODULI, powMod } from "../../generators/math/modular.js";
import { nearestPrimeWithRoot, rootOfOrder } from "../../generators/math/roots.js";
import { drawMultiplier } from "./moduli.js";

/** Every size up to 1,024 points, on every number of butterflies that it can use. */
const sizes = indices(10).flatMap((stage) =>
  indices(stage + 1).map((laneBits) => ({ points: 2 << stage, butterflies: 1 << laneBits })),
);

export const productGrid = sizes.flatMap((size) =>
  ["cyclic", "negacyclic"].map((ring) => ({ modulus: NAMED_MODULI.falcon, ...size, ring })),
);

export const transformGrid = productGrid.flatMap((params) =>
  ["natural", "bit-reversed"].map((order) => ({ ...params, order })),
);

export function drawTransform(random, { small }) {
  const { modulus: near, ...multiplier } = drawMultiplier(random, true);
  const twiddles = random.pick(["auto", "rom", "generated"]);
  if (!small && random.chance(0.15)) {
    const preset = random.pick(["ml-kem", "ml-dsa", "falcon-512", "falcon-1024"]);
    return { ...multiplier, twiddles, preset, butterflies: 1 << random.index(3) };
  }
  const stages = random.integer(1, small ? 5 : 9);
  const ring = random.pick(["cyclic", "negacyclic"]);
  const rootOrder = (ring === "cyclic" ? 1 : 2) << stages;
  // Wide multipliers, and those without DSPs, are slow to synthesize, so few of them are drawn.
  const bits = multiplier.dsp === "none" ? 16 : 64;
  const modulus = nearestPrimeWithRoot(BigInt.asUintN(bits, near) | 3n, rootOrder);
  const oddPower = BigInt(2 * random.index(rootOrder) + 1);
  return {
    ...multiplier,
    twiddles,
    modulus,
    points: 1 << stages,
    ring,
    order: random.pick(["natural", "bit-reversed"]),
    butterflies: 1 << random.index(Math.min(stages, modulus >> 20n ? 2 : 4)),
    ...(random.chance(0.3) && { root: powMod(rootOfOrder(rootOrder, modulus), oddPower, modulus) }),
  };
}
