import { nttButterflyTestbench } from "./ntt-butterfly.js";

export const nttTestbenches = {
  "ntt-butterfly": nttButterflyTestbench,
};
