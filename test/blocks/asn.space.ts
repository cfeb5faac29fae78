export default (random, { small }) => {
  const xWidth = random.magnitude(1, 32);
  const traceWidth = random.magnitude(xWidth, 64);
  const noise = random.pick(["generator", "pin"]);
  return {
    inputs: random.magnitude(1, small ? 5 : 12),
    elements: random.magnitude(1, small ? 2 : 3),
    xWidth,
    zWidth: random.magnitude(1, 32),
    weightWidth: random.magnitude(2, 64),
    traceWidth,
    saturate: random.chance(0.7),
    noise,
    ...(random.chance(0.5) && { traceShift: random.integer(0, traceWidth - xWidth) }),
    ...(random.chance(0.5) && { noiseWidth: random.magnitude(1, 96) }),
    ...(noise === "generator" && random.chance(0.5) && { noiseSeed: random.next() }),
  };
};
