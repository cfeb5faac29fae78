import { parcos } from "./parcos.js";

export const networkBlocks = [parcos] as const;
