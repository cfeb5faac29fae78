export default (random, { small }) => {
  const side = small ? 4 : 8;
  const dataflow = random.pick(["output", "weight"]);
  return {
    rows: random.magnitude(1, side),
    cols: random.magnitude(1, side),
    width: random.magnitude(1, small ? 20 : 34),
    signed: random.chance(0.5),
    dataflow,
    depth: random.magnitude(1, random.pick([16, 2 ** 32])),
    ...(dataflow === "weight" && random.chance(0.7) && { batch: random.magnitude(1, 40) }),
  };
};
