// The host's side of the Montgomery multiplier and of modexp.
export {
  type MontgomeryConstants,
  montgomeryConstants,
} from "../generators/bigint/montgomery/constants.js";
