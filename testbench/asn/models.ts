export { adderTree } from "./adder-tree.model.js";
export {
  type AsnShape,
  type AsnState,
  type AsnStimulus,
  asnIterate,
  asnReset,
} from "./asn.model.js";
