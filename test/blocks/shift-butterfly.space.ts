export default (random, { small }) => {
  const architecture = random.pick(["layered", "carry-save", "merged"]);
  return {
    architecture,
    radix: random.pick(architecture === "layered" && !small ? [2, 4, 8] : [2, 4]),
    inverse: random.chance(0.5),
    ...(random.chance(0.4) && { latency: random.integer(1, 12) }),
  };
};
