import { parcosTestbench } from "./parcos.js";
import { switchNetworkTestbench } from "./switch-network.js";

export const networkTestbenches = {
  parcos: parcosTestbench,
  "switch-network": switchNetworkTestbench,
};
