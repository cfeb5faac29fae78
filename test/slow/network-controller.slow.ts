import { test } from "vitest";
import { expectSound } from "../support/blocks.js";

test.each(
  ["synchronous", "asynchronous"].flatMap((mode) => [
    { mode },
    { mode, ports: 17, radix: 4 },
    { mode, topology: "clos", ports: 512 },
  ]),
)("network-controller %o", (params) =>
  expectSound("network-controller", params, { simulators: ["verilator"] }),
);
