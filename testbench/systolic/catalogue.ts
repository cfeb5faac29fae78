import { systolicMatmulTestbench } from "./systolic-matmul.js";

export const systolicTestbenches = {
  "systolic-matmul": systolicMatmulTestbench,
};
