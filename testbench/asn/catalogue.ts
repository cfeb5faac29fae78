import { adderTreeTestbench } from "./adder-tree.js";

export const asnTestbenches = { "adder-tree": adderTreeTestbench };
