import { test } from "vitest";
import { expectSound } from "../support/blocks.js";

// Above 4,096 cells, some/none takes a second cycle.
test.each([{}, { rows: 65, cols: 64, depth: 8, topology: "mesh", pixelWidth: 8 }])(
  "caapp %j is lint-clean and right",
  (params) => expectSound("caapp", params, { simulators: ["verilator"] }),
);
