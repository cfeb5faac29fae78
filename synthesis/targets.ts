import { asic } from "./asic.js";
import type { Flow } from "./flow.js";
import { ecp5, xilinx } from "./fpga.js";
import { ice40 } from "./ice40.js";

export const FLOWS = { xilinx, ice40, ecp5, asic } satisfies Record<string, Flow>;
export type Technology = keyof typeof FLOWS;
