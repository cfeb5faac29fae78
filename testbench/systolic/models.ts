export { matrixProduct } from "./systolic-matmul.model.js";
