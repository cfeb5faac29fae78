/** The sizes and the arithmetic of a network: its parameters, with no default left open. */
export interface AsnShape {
  readonly inputs: number;
  readonly elements: number;
  readonly zWidth: number;
  readonly weightWidth: number;
  readonly traceWidth: number;
  readonly traceShift: number;
  readonly saturate: boolean;
  readonly noiseWidth: number;
  /** Left out where the noise comes from a pin. */
  readonly noiseSeed?: number;
}

/** All that the register map holds. Weights and traces are indexed [element][input]. */
export interface AsnState {
  pause: boolean;
  rawSum: boolean;
  noiseOff: boolean;
  learningOff: boolean;
  rate: bigint;
  decay: bigint;
  decayCount: bigint;
  iterations: bigint;
  lastZ: bigint;
  threshold: bigint;
  /** Bit j admits input j. */
  enable: bigint;
  /** Bit i is element i's output. */
  lastY: bigint;
  lastX: bigint[];
  /** Empty where the noise comes from a pin. */
  noiseStates: bigint[];
  weights: bigint[][];
  traces: bigint[][];
}

export interface AsnStimulus {
  readonly x: readonly bigint[];
  readonly z: bigint;
  /** Only where the noise comes from a pin. */
  readonly noise?: readonly bigint[];
}

/** The state after reset. */
export function asnReset({ inputs, elements, noiseSeed }: AsnShape): AsnState {
  const zeros = (): bigint[] => Array.from({ length: inputs }, () => 0n);
  const perElement = <T>(make: (i: number) => T): T[] =>
    Array.from({ length: elements }, (_, i) => make(i));
  const scatter = (seed: number, i: number): bigint =>
    BigInt.asUintN(32, (BigInt(seed) + BigInt(i + 1) * 0x9e3779b9n) * 0x85ebca6bn) | 1n;
  return {
    pause: false,
    rawSum: false,
    noiseOff: false,
    learningOff: false,
    rate: 0n,
    decay: 0n,
    decayCount: 0n,
    iterations: 0n,
    lastZ: 0n,
    threshold: 0n,
    enable: (1n << BigInt(inputs)) - 1n,
    lastY: 0n,
    lastX: zeros(),
    noiseStates: noiseSeed === undefined ? [] : perElement((i) => scatter(noiseSeed, i)),
    weights: perElement(zeros),
    traces: perElement(zeros),
  };
}

const bitOf = (mask: bigint, place: number): bigint => (mask >> BigInt(place)) & 1n;

/** Element i's next `width` bits of noise, the first of them lowest. */
function drawNoise(states: bigint[], i: number, width: number): bigint {
  let [state, noise] = [states[i] ?? 0n, 0n];
  for (let place = 0n; place < width; place++) {
    noise |= (state & 1n) << place;
    state = (state >> 1n) ^ ((state & 1n) * 0x80200003n);
  }
  states[i] = state;
  return BigInt.asIntN(width, noise);
}

/**
 * One iteration of the paper's equations 1 to 4, which updates `state`. It gives each element's
 * output, and its sum with the noise.
 */
export function asnIterate(
  shape: AsnShape,
  state: AsnState,
  { x, z, noise }: AsnStimulus,
): { y: bigint[]; sum: bigint[] } {
  const { zWidth, weightWidth, traceWidth, saturate } = shape;
  const fit = (value: bigint, min: bigint, width: number): bigint => {
    const max = min + (1n << BigInt(width)) - 1n;
    if (!saturate) return min + BigInt.asUintN(width, value - min);
    return value < min ? min : value > max ? max : value;
  };

  const sum = state.weights.map((row, i) => {
    const drawn =
      shape.noiseSeed === undefined
        ? (noise?.[i] ?? 0n)
        : drawNoise(state.noiseStates, i, shape.noiseWidth);
    const products = row.map((weight, j) => weight * (x[j] ?? 0n) * bitOf(state.enable, j));
    return products.reduce((a, b) => a + b, state.noiseOff ? 0n : drawn);
  });
  const y = sum.map((value) => (value > state.threshold ? 1n : 0n));

  const isDecayDue = state.decayCount === 0n;
  state.traces = state.traces.map((row, i) =>
    row.map((trace, j) => {
      const credit = (bitOf(state.lastY, i) * (state.lastX[j] ?? 0n)) << BigInt(shape.traceShift);
      return fit(trace + credit, 0n, traceWidth) / (isDecayDue ? 2n : 1n);
    }),
  );

  const change = saturate ? z - state.lastZ : BigInt.asIntN(zWidth, z - state.lastZ);
  const scale = BigInt(zWidth + Math.max(0, traceWidth - weightWidth)) + state.rate;
  if (!state.learningOff) {
    state.weights = state.weights.map((row, i) =>
      row.map((weight, j) => {
        const step = (change * (state.traces[i]?.[j] ?? 0n)) >> scale;
        return fit(weight + step, -(1n << BigInt(weightWidth - 1)), weightWidth);
      }),
    );
  }

  state.decayCount = isDecayDue ? state.decay : state.decayCount - 1n;
  state.iterations = BigInt.asUintN(32, state.iterations + 1n);
  state.lastX = [...x];
  state.lastY = y.reduceRight<bigint>((mask, output) => 2n * mask + output, 0n);
  state.lastZ = z;
  return { y, sum };
}
