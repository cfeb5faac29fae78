export { adderTree } from "./adder-tree.model.js";
