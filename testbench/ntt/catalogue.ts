import { nttTestbench } from "./ntt.js";
import { nttButterflyTestbench } from "./ntt-butterfly.js";
import { polyMultiplierTestbench } from "./poly-multiplier.js";
import { shiftButterflyTestbench } from "./shift-butterfly.js";

export const nttTestbenches = {
  "ntt-butterfly": nttButterflyTestbench,
  "shift-butterfly": shiftButterflyTestbench,
  ntt: nttTestbench,
  "poly-multiplier": polyMultiplierTestbench,
};
