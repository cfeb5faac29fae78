export { cooleyTukey, gentlemanSande } from "./ntt-butterfly.model.js";
export { shiftTransform } from "./shift-butterfly.model.js";
