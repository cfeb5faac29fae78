export { forwardNtt, inverseNtt, type NttSpec } from "./ntt.model.js";
export { cooleyTukey, gentlemanSande } from "./ntt-butterfly.model.js";
export { polynomialProduct } from "./poly-multiplier.model.js";
export { shiftTransform } from "./shift-butterfly.model.js";
