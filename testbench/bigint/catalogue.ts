import { bigMultiplierTestbench } from "./big-multiplier.js";
import { carryResolverTestbench } from "./carry-resolver.js";
import { modexpTestbench } from "./modexp.js";
import { montgomeryMultiplierTestbench } from "./montgomery-multiplier.js";

export const bigintTestbenches = {
  "carry-resolver": carryResolverTestbench,
  "big-multiplier": bigMultiplierTestbench,
  "montgomery-multiplier": montgomeryMultiplierTestbench,
  modexp: modexpTestbench,
};
