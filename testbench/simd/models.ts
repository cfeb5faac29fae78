export { concentrate } from "./feedback-concentrator.model.js";
