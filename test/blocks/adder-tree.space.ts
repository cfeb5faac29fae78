export default (random, { small }) => {
  const style = random.pick(["parallel", "serial"]);
  return {
    operands: random.magnitude(1, small ? 40 : 200),
    width: random.magnitude(1, small ? 24 : 70),
    signed: random.chance(0.5),
    style,
    ...(style === "parallel" && random.chance(0.5) && { latency: random.integer(0, 8) }),
  };
};
