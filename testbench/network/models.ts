export { switchPorts } from "./parcos.model.js";
