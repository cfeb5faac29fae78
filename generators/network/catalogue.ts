import { networkController } from "./network-controller.js";
import { parcos } from "./parcos.js";
import { selfRoutingSwitch } from "./self-routing-switch.js";
import { switchNetwork } from "./switch-network.js";

export const networkBlocks = [parcos, switchNetwork, networkController, selfRoutingSwitch] as const;
