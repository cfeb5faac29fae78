import { parcosTestbench } from "./parcos.js";

export const networkTestbenches = { parcos: parcosTestbench };
