import { caappTestbench } from "./caapp.js";
import { feedbackConcentratorTestbench } from "./feedback-concentrator.js";

export const simdTestbenches = {
  "feedback-concentrator": feedbackConcentratorTestbench,
  caapp: caappTestbench,
};
