import { ntt } from "./ntt.js";
import { nttButterfly } from "./ntt-butterfly.js";
import { polyMultiplier } from "./poly-multiplier.js";
import { shiftButterfly } from "./shift-butterfly/block.js";

export const nttBlocks = [nttButterfly, shiftButterfly, ntt, polyMultiplier] as const;
