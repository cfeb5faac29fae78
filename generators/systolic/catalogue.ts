import { systolicMatmul } from "./systolic-matmul.js";

export const systolicBlocks = [systolicMatmul] as const;
