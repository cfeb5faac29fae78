import { drawMultiplier } from "../support/moduli.js";

export default (random, { small }) => ({
  ...drawMultiplier(random, small),
  mode: random.pick(["ct", "gs", "both"]),
});
