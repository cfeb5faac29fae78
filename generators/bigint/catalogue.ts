import { bigMultiplier } from "./big-multiplier.js";
import { carryResolver } from "./carry-resolver.js";
import { modexp } from "./modexp.js";
import { montgomeryMultiplier } from "./montgomery-multiplier.js";

export const bigintBlocks = [carryResolver, bigMultiplier, montgomeryMultiplier, modexp] as const;
