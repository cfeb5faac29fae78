import { COMBINES, VARIANTS } from "../../generators/systolic/mesh-router/plan.js";

export default (random, { small }) => {
  const [variant, combine] = [random.pick(VARIANTS), random.pick(COMBINES)];
  return {
    size: random.integer(1, small ? 4 : 5),
    width: random.magnitude(1, small ? 12 : 24),
    signed: random.chance(0.5),
    variant,
    combine,
    merge: combine !== "none" && random.chance(0.5),
    ...(variant === "fifo" && { queue: random.integer(2, 6) }),
  };
};
