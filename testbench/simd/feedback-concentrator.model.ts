export interface Feedback {
  readonly some: boolean;
  readonly all: boolean;
  readonly parity: boolean;
  /** The set bits of x; or, where values are given, their sum. */
  readonly count: bigint;
}

/** The reductions of `inputs` responders, which are the bits of x. */
export function concentrate(x: bigint, inputs: number, values?: readonly bigint[]): Feedback {
  const responders = x.toString(2).replaceAll("0", "").length;
  return {
    some: responders > 0,
    all: responders === inputs,
    parity: responders % 2 === 1,
    count: values ? values.reduce((sum, value) => sum + value, 0n) : BigInt(responders),
  };
}
