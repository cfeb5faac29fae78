export default (random, { small }) => ({
  inputs: random.magnitude(1, small ? 100 : 600),
  fanIn: random.magnitude(small ? 2 : 4, small ? 16 : 1024),
  valueWidth: random.chance(0.3) ? 0 : random.magnitude(1, small ? 10 : 32),
});
