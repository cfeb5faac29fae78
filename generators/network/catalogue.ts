import { parcos } from "./parcos.js";
import { switchNetwork } from "./switch-network.js";

export const networkBlocks = [parcos, switchNetwork] as const;
