export default (random, { small }) => ({
  rows: random.magnitude(1, small ? 5 : 10),
  cols: random.magnitude(1, small ? 5 : 10),
  depth: random.magnitude(8, small ? 24 : 1024),
  topology: random.pick(["torus", "mesh"]),
  reach: random.magnitude(1, small ? 4 : 8),
  pixelWidth: random.magnitude(1, 32),
});
