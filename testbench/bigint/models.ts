export { bigMultiply } from "./big-multiplier.model.js";
export { resolveCarries } from "./carry-resolver.model.js";
export { modPow } from "./modexp.model.js";
export { montgomeryMultiply } from "./montgomery-multiplier.model.js";
