import { networkControllerTestbench } from "./network-controller.js";
import { parcosTestbench } from "./parcos.js";
import { selfRoutingSwitchTestbench } from "./self-routing-switch.js";
import { switchNetworkTestbench } from "./switch-network.js";

export const networkTestbenches = {
  parcos: parcosTestbench,
  "switch-network": switchNetworkTestbench,
  "network-controller": networkControllerTestbench,
  "self-routing-switch": selfRoutingSwitchTestbench,
};
