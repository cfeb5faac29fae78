export default (random, { small }) => {
  const bits = random.magnitude(2, small ? 100 : 4096);
  if (random.chance(0.3)) return { bits, engine: "ntt", lanes: small ? 1 : random.pick([1, 2]) };
  const wordWidth = random.magnitude(Math.max(2, Math.ceil(bits / 128)), 64);
  return {
    bits,
    wordWidth,
    cells: random.magnitude(1, Math.min(6, Math.ceil(bits / wordWidth))),
    dsp: random.pick(["27x18", "25x18", "18x18", "16x16", ...(wordWidth > 16 ? [] : ["none"])]),
    karatsuba: random.chance(0.25),
  };
};
