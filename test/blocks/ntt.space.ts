export { drawTransform as default } from "../support/transforms.js";
