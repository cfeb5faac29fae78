import type { Figures } from "../synthesis/flow.js";

const NAMES: Record<string, string> & Record<keyof Figures, string> = {
  luts: "LUTs",
  inverters: "inverters",
  registers: "registers",
  carries: "carry cells",
  dsps: "DSPs",
  blockRams: "block RAMs",
  ultraRams: "UltraRAMs",
  pathLuts: "LUTs on the longest path",
  pathCarries: "carry cells on the longest path",
  pathDsps: "DSPs on the longest path",
  megahertz: "clock rate (MHz)",
  area: "area (library units)",
  nanoseconds: "critical path (ns)",
  latency: "latency (cycles)",
};

/** A figure's name for people. */
export const figureName = (figure: string): string => NAMES[figure] ?? figure;
