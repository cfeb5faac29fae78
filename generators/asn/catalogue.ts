import { adderTree } from "./adder-tree.js";
import { asn } from "./asn/block.js";

export const asnBlocks = [adderTree, asn] as const;
