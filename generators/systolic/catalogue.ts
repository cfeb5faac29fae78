import { meshRouter } from "./mesh-router/mesh-router.js";
import { systolicFir } from "./systolic-fir.js";
import { systolicMatmul } from "./systolic-matmul.js";

export const systolicBlocks = [systolicMatmul, systolicFir, meshRouter] as const;
