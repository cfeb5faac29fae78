import { nttButterflyTestbench } from "./ntt-butterfly.js";
import { shiftButterflyTestbench } from "./shift-butterfly.js";

export const nttTestbenches = {
  "ntt-butterfly": nttButterflyTestbench,
  "shift-butterfly": shiftButterflyTestbench,
};
