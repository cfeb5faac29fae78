import { meshRouterTestbench } from "./mesh-router.js";
import { systolicFirTestbench } from "./systolic-fir.js";
import { systolicMatmulTestbench } from "./systolic-matmul.js";

export const systolicTestbenches = {
  "systolic-matmul": systolicMatmulTestbench,
  "systolic-fir": systolicFirTestbench,
  "mesh-router": meshRouterTestbench,
};
