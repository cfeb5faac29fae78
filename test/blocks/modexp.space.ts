export default (random, { small }) => {
  const bits = random.magnitude(2, small ? 24 : 512);
  const window = random.pick([1, 2, 4]);
  if (!small && random.chance(0.25)) return { bits, window, engine: "ntt", lanes: 1 };
  const wordWidth = random.magnitude(Math.max(2, Math.ceil(bits / (small ? 3 : 16))), 48);
  const cells = random.magnitude(1, Math.min(4, Math.ceil(bits / wordWidth)));
  return { bits, window, wordWidth, cells };
};
