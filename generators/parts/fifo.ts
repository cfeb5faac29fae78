import { CLOCK, input, inputBit, type Module, output, outputBit, RESET } from "../core/module.js";
import { indexWidth, widthOf } from "../math/bits.js";
import { registerFile } from "./memory.js";

/**
 * The queue at the end of a pipeline that cannot stall. The sender books a place with `reserve`
 * when `has_room`, and `push`es any time later, so back-pressure never has to stop the pipeline.
 * With `inFlight` edges from booking to push, it sustains a word a cycle.
 */
export function creditQueue(width: number, inFlight: number): Module {
  const depth = inFlight + 2;
  const pointerWidth = indexWidth(depth);
  return {
    role: "queue",
    summary:
      "a queue whose places are booked ahead, so that the pipeline that feeds it never stalls.\n" +
      "has_room depends on registers alone: no path leads to it from out_ready.",
    ports: [
      CLOCK,
      RESET,
      outputBit("has_room", "a place is free to book"),
      inputBit("reserve", "books a place; only with has_room"),
      inputBit("push", "fills the oldest booked place"),
      input("push_data", width),
      outputBit("out_valid"),
      inputBit("out_ready"),
      output("out_data", width),
    ],
    template: "parts/credit-queue",
    view: {
      depth,
      pointerWidth,
      countWidth: widthOf(depth),
      store: registerFile({ depth: 2 ** pointerWidth, width }),
    },
  };
}
