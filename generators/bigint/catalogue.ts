import { carryResolver } from "./carry-resolver.js";

export const bigintBlocks = [carryResolver] as const;
