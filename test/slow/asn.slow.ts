import { test } from "vitest";
import { expectLongRun } from "../support/asn.js";

test.each([{}, { noise: "pin", traceShift: 0, saturate: false }])(
  "asn %o matches the model in every weight and trace after each of 10,000 iterations",
  (params) => expectLongRun(params, 10_000, 1),
);
