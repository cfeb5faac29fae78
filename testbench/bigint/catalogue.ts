import { carryResolverTestbench } from "./carry-resolver.js";

export const bigintTestbenches = {
  "carry-resolver": carryResolverTestbench,
};
