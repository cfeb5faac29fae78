import { NAMED_MODULI } from "../../generators/math/modular.js";

/** Named, sparse, just by a power of two, or dense. */
export function drawModulus(random, mostBits) {
  const bits = random.magnitude(2, mostBits);
  const top = 1n << BigInt(bits);
  const modulus = random.pick([
    () => random.pick(Object.values(NAMED_MODULI).filter((q) => q >> BigInt(mostBits) === 0n)),
    () => top - (1n << BigInt(random.index(bits))) + 1n,
    () => top + BigInt(random.integer(-9, 9)),
    () => top / 2n + random.bits(bits - 1),
    () => top / 2n + random.bits(bits - 1),
  ])();
  return modulus < 3n ? 3n : modulus | 1n;
}

export function drawMultiplier(random, small) {
  const dsp = random.pick(["27x18", "25x18", "18x18", "16x16", "none"]);
  return {
    modulus: drawModulus(random, small || dsp === "none" ? 64 : 160),
    dsp,
    karatsuba: random.chance(0.3),
    reduction: random.pick(["auto", "auto", "table", "barrett"]),
    ...(random.chance(0.4) && { latency: random.integer(0, 14) }),
  };
}
