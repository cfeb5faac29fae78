import { testbenchFor } from "../testbench/catalogue.js";
import { Session, type SessionOptions } from "../testbench/core/session.js";
import type { Testbench } from "../testbench/core/testbench.js";
import { planPinout } from "../verilator-harness/pinout.js";
import { buildSimulation, type Simulator } from "../verilator-harness/simulation.js";
import type { Sources } from "./target.js";

export interface BuildOptions {
  readonly simulator?: Simulator;
  readonly wave?: string;
  readonly mutable?: boolean;
}

export interface BuiltDesign {
  readonly hasBackPressure: boolean;
  /** Starts the simulator, resets the design, and ends the process when `action` is done. */
  simulate<T>(
    options: SessionOptions,
    action: (session: Session<unknown, unknown>) => Promise<T>,
    testbench?: Testbench,
  ): Promise<T>;
}

export async function buildDesign(
  sources: Sources,
  options: BuildOptions,
  bench: Testbench = testbenchFor(sources.manifest),
): Promise<BuiltDesign> {
  const { name, ports } = sources.manifest;
  const { simulator = "verilator", wave, mutable } = options;
  const pinout = planPinout(ports, bench.protocol.kind === "stream");
  const executable = await buildSimulation(simulator, {
    name,
    sources: sources.files,
    pinout,
    wave: wave !== undefined,
    mutable,
  });
  return {
    hasBackPressure: pinout.handshake?.outReady !== undefined,
    async simulate(sessionOptions, action, testbench = bench) {
      const session = new Session(executable, pinout, testbench.protocol, {
        ...sessionOptions,
        wave,
      });
      try {
        return await action(session);
      } finally {
        await session.close();
      }
    },
  };
}
