import { abbreviateInteger } from "../../generators/core/numbers.js";
import type { DriverFault } from "../../verilator-harness/wire-format.js";

export type FailureKind =
  "mismatch" | "latency" | "hang" | "extra-output" | "unknown" | "protocol" | "stopped";

export interface Failure {
  readonly kind: FailureKind;
  readonly message: string;
  /** Counted from the first cycle of reset. A waveform shows cycle n from time 10n. */
  readonly cycle: number;
  readonly inputs?: string;
  readonly expected?: string;
  readonly actual?: string;
}

/** The simulated hardware failed a check. Exit code 1. */
export class HardwareError extends Error {
  override name = "HardwareError";
  constructor(readonly failure: Failure) {
    super(`cycle ${failure.cycle}: ${failure.message}`);
  }
}

/** Thrown while reading replies that break a rule of the block's protocol. */
export class ProtocolViolation extends Error {}

export class UnknownValue extends ProtocolViolation {
  constructor(port: string) {
    super(`${port} is X where it should be valid`);
  }
}

export function driverFailure({ kind, cycle, detail }: DriverFault): Failure {
  switch (kind) {
    case "hang":
      return {
        kind,
        cycle,
        message: `the watchdog gave up waiting for ${detail}: a hang, or too few outputs`,
      };
    case "extra-output":
      return { kind, cycle, message: `${detail} is high, but no output is due` };
    case "unknown":
      return { kind, cycle, message: new UnknownValue(detail).message };
    case "dropped-valid":
      return {
        kind: "protocol",
        cycle,
        message: `${detail} fell before its beat was taken, against AXI's rules`,
      };
    case "changed-payload":
      return {
        kind: "protocol",
        cycle,
        message: `${detail} changed while its beat waited, against AXI's rules`,
      };
    case "valid-in-reset":
      return {
        kind: "protocol",
        cycle,
        message: `${detail} stays high under an asynchronous reset`,
      };
    case "stopped":
      return { kind, cycle, message: detail };
  }
}

const SHOWN_ITEMS = 16;

/** A record on one line, with long lists and numbers cut short. */
export function show(value: unknown, nested = false): string {
  if (typeof value === "bigint") return abbreviateInteger(value);
  if (Array.isArray(value)) {
    const more = value.length > SHOWN_ITEMS ? [`... ${value.length} in all`] : [];
    return `[${[...value.slice(0, SHOWN_ITEMS).map((item) => show(item, true)), ...more].join(", ")}]`;
  }
  if (typeof value !== "object" || value === null) return String(value);
  const fields = Object.entries(value)
    .map(([name, field]) => `${name} = ${show(field, true)}`)
    .join(", ");
  return nested ? `{${fields}}` : fields;
}
