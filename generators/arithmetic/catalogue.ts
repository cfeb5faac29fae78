import { modMultiplier } from "./mod-multiplier.js";
import { popcount } from "./popcount.js";

export const arithmeticBlocks = [modMultiplier, popcount] as const;
