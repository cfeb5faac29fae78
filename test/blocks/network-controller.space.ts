export default (random, { small }) => {
  const ports = random.magnitude(3, small ? 12 : 40);
  const mode = random.pick(["synchronous", "asynchronous"]);
  return {
    ports,
    radix: random.pick(ports <= 8 ? [4, 8, 32] : ports <= 32 ? [8, 16, 64] : [16, 32]),
    topology: random.pick(["crossbar", "clos"]),
    mode,
    width: random.magnitude(1, 6),
    ...(mode === "asynchronous" && random.chance(0.7) && { timeout: random.magnitude(2, 300) }),
  };
};
