import { nttButterfly } from "./ntt-butterfly.js";

export const nttBlocks = [nttButterfly] as const;
