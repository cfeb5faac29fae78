import { adderTree } from "./adder-tree.js";

export const asnBlocks = [adderTree] as const;
