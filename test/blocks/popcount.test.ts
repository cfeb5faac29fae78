import { describeBlock } from "../support/blocks.js";
import space from "./popcount.space.js";

describeBlock("popcount", {
  main: [{ width: 64 }],
  large: [{ width: 2049 }],
  edges: [
    ...[1, 2, 3, 6, 7, 31, 33, 255].map((width) => ({ width })),
    { width: 1, handshake: "axis" },
    { width: 65, latency: 0 },
  ],
  space,
  sabotage: [{ params: { width: 12 }, find: "FOURS = 64'hf", replace: "FOURS = 64'h7" }],
});
