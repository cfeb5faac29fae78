export { cooleyTukey, gentlemanSande } from "./ntt-butterfly.model.js";
