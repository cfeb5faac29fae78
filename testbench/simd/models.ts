export { CaappModel } from "./caapp.model.js";
export { concentrate } from "./feedback-concentrator.model.js";
