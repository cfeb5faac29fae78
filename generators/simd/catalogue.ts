import { feedbackConcentrator } from "./feedback-concentrator.js";

export const simdBlocks = [feedbackConcentrator] as const;
