import { modMultiplierTestbench } from "./mod-multiplier.js";
import { popcountTestbench } from "./popcount.js";

export const arithmeticTestbenches = {
  "mod-multiplier": modMultiplierTestbench,
  popcount: popcountTestbench,
};
