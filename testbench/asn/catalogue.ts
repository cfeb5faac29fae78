import { adderTreeTestbench } from "./adder-tree.js";
import { asnTestbench } from "./asn.js";

export const asnTestbenches = { "adder-tree": adderTreeTestbench, asn: asnTestbench };
