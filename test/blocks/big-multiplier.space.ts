export default (random, { small }) => ({
  bits: random.magnitude(1, small ? 400 : 30_000),
  lanes: random.pick([1, 2]),
  memory: random.pick(["dual-port", "single-port"]),
  dsp: random.pick(["27x18", "25x18", "18x18", "16x16"]),
  karatsuba: random.chance(0.25),
});
