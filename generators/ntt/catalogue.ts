import { nttButterfly } from "./ntt-butterfly.js";
import { shiftButterfly } from "./shift-butterfly/block.js";

export const nttBlocks = [nttButterfly, shiftButterfly] as const;
