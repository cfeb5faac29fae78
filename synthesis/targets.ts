import type { Flow } from "./flow.js";
import { ecp5, xilinx } from "./fpga.js";

export const FLOWS = { xilinx, ecp5 } satisfies Record<string, Flow>;
export type Technology = keyof typeof FLOWS;
