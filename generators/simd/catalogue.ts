import { caapp } from "./caapp/block.js";
import { feedbackConcentrator } from "./feedback-concentrator.js";

export const simdBlocks = [feedbackConcentrator, caapp] as const;
