export default (random, { small }) => {
  const radix = random.integer(3, small ? 6 : 12);
  return {
    topology: random.pick(["crossbar", "clos", "benes", "modified-clos"]),
    ports: random.integer(1, small ? 14 : 3 * radix + 4),
    radix,
    patterns: random.magnitude(1, 40),
    width: random.magnitude(1, 5),
    registers: random.pick(["none", "between", "all"]),
  };
};
