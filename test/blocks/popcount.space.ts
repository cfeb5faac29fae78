export default (random, { small }) => ({
  width: random.magnitude(1, small ? 200 : 3000),
  ...(random.chance(0.5) && { latency: random.integer(0, 8) }),
});
