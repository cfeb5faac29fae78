export { meshCounts, meshScatter } from "./mesh-router.model.js";
export { firFilter } from "./systolic-fir.model.js";
export { matrixProduct } from "./systolic-matmul.model.js";
