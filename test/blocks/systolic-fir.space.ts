export default (random, { small }) => ({
  taps: random.magnitude(1, small ? 12 : 48),
  width: random.magnitude(1, small ? 20 : 40),
  signed: random.chance(0.5),
  ...(random.chance(0.5) && { coefficientWidth: random.magnitude(1, small ? 20 : 40) }),
});
