export { resolveCarries } from "./carry-resolver.model.js";
