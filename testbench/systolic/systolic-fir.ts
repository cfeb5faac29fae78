import { indices } from "../../generators/core/lists.js";
import type { systolicFir } from "../../generators/systolic/systolic-fir.js";
import { listOf, recordOf, switchField, word } from "../core/fields.js";
import { bit, pin } from "../core/packing.js";
import type { Step, Subject, Testbench, Transaction } from "../core/testbench.js";
import { firFilter } from "./systolic-fir.model.js";

/** With `more`, the next record goes on with this one's signal. */
type Signal = { h: bigint[]; x: bigint[]; more: boolean };
type Filtered = { y: bigint[] };

export function systolicFirTestbench(
  subject: Subject<typeof systolicFir>,
): Testbench<Signal, Filtered> {
  const { taps, width, coefficientWidth = width, signed } = subject.params;
  const [sample, coefficient] = [word(width, signed), word(coefficientWidth, signed)];
  const [inBits, outBits] = [subject.width("s_axis_tdata"), subject.width("m_axis_tdata")];
  const beat = (value: bigint, isCoefficient: boolean, isLast: boolean): Step => ({
    pins: {
      s_axis_tdata: BigInt.asUintN(inBits, value),
      s_axis_tuser: bit(isCoefficient),
      s_axis_tlast: bit(isLast),
    },
  });

  const transact = ({ h, x, more }: Signal, isLoaded: boolean): Transaction<Filtered> => {
    const ends = (n: number): boolean => !more && n === x.length - 1;
    const loading = isLoaded ? [] : h.map((value, k) => beat(value, true, k === 0)).reverse();
    const cut = signed ? BigInt.asIntN : BigInt.asUintN;
    return {
      steps: [...loading, ...x.map((value, n) => beat(value, false, ends(n)))],
      setupSteps: loading.length,
      outputBeats: x.length,
      read: (replies) => ({ y: replies.map((reply) => cut(outBits, pin(reply, "m_axis_tdata"))) }),
      expect: ({ y }) =>
        y.map((value, n) => ({
          m_axis_tdata: BigInt.asUintN(outBits, value),
          m_axis_tlast: bit(ends(n)),
        })),
    };
  };

  const steady = (h: bigint, x: bigint, length: number, more = false): Signal => ({
    h: indices(taps).map(() => h),
    x: indices(length).map(() => x),
    more,
  });
  return {
    record: recordOf<Signal>({
      h: listOf(coefficient, taps),
      x: listOf(sample, { min: 1, max: 2 ** 26, typical: 2 * taps + 4 }),
      more: switchField,
    }),
    corners: () => [
      steady(coefficient.max, sample.max, taps + 1),
      steady(coefficient.max, sample.max, 1, true),
      steady(coefficient.max, sample.min, taps + 1, true),
      steady(coefficient.min, sample.min, taps + 1),
      steady(coefficient.min, sample.max, taps + 1),
    ],
    cases: Math.max(4, Math.min(400, Math.ceil(400_000 / taps ** 2))),
    model() {
      let earlier: bigint[] = [];
      return ({ h, x, more }) => {
        const y = firFilter(h, x, earlier);
        earlier = more ? [...earlier, ...x].slice(-taps) : [];
        return { y };
      };
    },
    protocol: {
      kind: "stream",
      patience: subject.fact("latency") + 16,
      open() {
        let loaded: readonly bigint[] = [];
        return (signal) => {
          const isLoaded = signal.h.every((value, k) => value === loaded[k]);
          loaded = signal.h;
          return transact(signal, isLoaded);
        };
      },
    },
  };
}
