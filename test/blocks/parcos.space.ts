export default (random, { small }) => ({
  ports: random.magnitude(1, small ? 20 : 70),
  patterns: random.magnitude(1, small ? 40 : 300),
  width: random.magnitude(1, small ? 9 : 16),
  registers: random.pick(["none", "input", "output", "both"]),
});
