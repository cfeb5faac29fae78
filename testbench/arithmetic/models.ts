export { modMultiply } from "./mod-multiplier.model.js";
export { popcount } from "./popcount.model.js";
