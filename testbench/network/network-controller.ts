import { indexWidth } from "../../generators/math/bits.js";
import type { networkController as block } from "../../generators/network/network-controller.js";
import type { Subject, Testbench } from "../core/testbench.js";
import { type Answers, asynchronousTestbench, type Requests } from "./asynchronous-controller.js";
import { type Round, type RoundResult, synchronousTestbench } from "./synchronous-controller.js";

type ControllerTestbench = Testbench<Round | Requests, RoundResult | Answers>;

export function networkControllerTestbench(subject: Subject<typeof block>): ControllerTestbench {
  const { ports, width, topology, mode } = subject.params;
  const rules = { ports, addressBits: indexWidth(ports), multicasts: topology === "crossbar" };
  // Each mode's record field admits only that mode's records.
  return (
    mode === "synchronous"
      ? synchronousTestbench(ports, width)
      : asynchronousTestbench({ ...rules, timeout: subject.fact("timeout") }, width)
  ) as ControllerTestbench;
}
