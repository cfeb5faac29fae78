import type { popcount as block } from "../../generators/arithmetic/popcount.js";
import { recordOf, word } from "../core/fields.js";
import { pipelineProtocol } from "../core/pipeline.js";
import type { Subject, Testbench } from "../core/testbench.js";
import { popcount } from "./popcount.model.js";

export function popcountTestbench(
  subject: Subject<typeof block>,
): Testbench<{ x: bigint }, { y: bigint }> {
  const { width } = subject.params;
  const x = word(width);
  return {
    record: recordOf({ x }),
    corners: () => x.corners.map((value) => ({ x: value })),
    cases: Math.min(20_000, Math.ceil(2e7 / width)),
    model: () => (record) => ({ y: popcount(record.x) }),
    protocol: pipelineProtocol(subject, { y: {} }),
  };
}
