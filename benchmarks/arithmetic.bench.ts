import type { Cell } from "../cli/output.js";
import { bitLength, pow2, widthOf } from "../generators/math/bits.js";
import { NAMED_MODULI } from "../generators/math/modular.js";
import { inParallel } from "../library/parallel.js";
import { resolveOne } from "../library/target.js";
import { asic } from "../synthesis/asic.js";
import { xilinx } from "../synthesis/fpga.js";
import type { Rtl } from "../synthesis/yosys.js";
import { type Benchmark, baseline, rounded } from "./benchmark.js";

/** A prime drawn at random, with no structure for a planner to use. */
const DENSE_60 = 0xf96b30a8f87c4a3n;
/** Clock edges from the plain multiplier's operands to its registered remainder. */
const STAGES = { "%": 2, identities: 3, Barrett: 5 };
type Method = keyof typeof STAGES;

interface Contender {
  readonly label: string;
  readonly latency: number;
  readonly rtl: Rtl;
}

async function ours(label: string, block: string, params: object): Promise<Contender> {
  const { manifest, files } = await resolveOne({ block, name: "dut", params });
  return { label, latency: Number(manifest.facts.latency), rtl: { top: "dut", files } };
}

function plainModular(block: string, modulus: bigint, method: Method, both = false): Contender {
  const width = bitLength(modulus);
  const view = {
    modulus,
    width,
    method,
    both,
    stages: STAGES[method],
    reciprocal: pow2(2 * width) / modulus,
  };
  return {
    label: `plain, ${method === "%" ? "`%`" : method}`,
    latency: STAGES[method] + (block === "ntt-butterfly" ? 2 : 0),
    rtl: baseline(block, view),
  };
}

function plainSum(operands: number, width: number): Contender {
  return {
    label: "plain `+`",
    latency: 1,
    rtl: baseline("sum", { operands, width, sumWidth: widthOf(operands * (2 ** width - 1)) }),
  };
}

interface Contest {
  readonly title: string;
  readonly contenders: readonly (Contender | Promise<Contender>)[];
  /** Mapping to cells takes minutes on the largest. */
  readonly skipsAsic?: boolean;
}

function multiplier(
  name: string,
  methods: readonly Method[],
  variants: Record<string, object> = {},
): Contest {
  const modulus = NAMED_MODULI[name] ?? DENSE_60;
  const own = Object.entries({ Gatewright: {}, ...variants }).map(([label, more]) =>
    ours(label, "mod-multiplier", { modulus, ...more }),
  );
  return {
    title: `${name} multiplier`,
    contenders: [
      ...own,
      ...methods.map((method) => plainModular("mod-multiplier", modulus, method)),
    ],
    skipsAsic: bitLength(modulus) > 32,
  };
}

function butterfly(name: string, mode: string, method: Method): Contest {
  const modulus = NAMED_MODULI[name] ?? DENSE_60;
  const contenders = [
    ours("Gatewright", "ntt-butterfly", { modulus, mode }),
    plainModular("ntt-butterfly", modulus, method, mode === "both"),
  ];
  return { title: `${name} butterfly, ${mode}`, contenders, skipsAsic: bitLength(modulus) > 32 };
}

function contests(): Contest[] {
  const radix16 = (architecture: string): Promise<Contender> =>
    ours(`\`${architecture}\``, "shift-butterfly", { radix: 16, architecture });
  return [
    multiplier("goldilocks", ["identities"], {
      "`--karatsuba`": { karatsuba: true },
      "`--latency 3`": { latency: 3 },
    }),
    multiplier("ml-kem", ["%", "Barrett"]),
    multiplier("ml-dsa", ["%", "Barrett"]),
    multiplier("babybear", ["Barrett"]),
    multiplier("falcon", ["%", "Barrett"]),
    multiplier("random 60-bit prime", ["Barrett"], {
      "`--reduction table`": { reduction: "table" },
    }),
    butterfly("goldilocks", "ct", "identities"),
    butterfly("ml-kem", "both", "Barrett"),
    {
      title: "sum of 16 × 16 bits",
      contenders: [
        ours("Gatewright", "adder-tree", { operands: 16, width: 16, style: "parallel" }),
        plainSum(16, 16),
      ],
    },
    {
      title: "popcount of 64",
      contenders: [
        ours("Gatewright", "popcount", { width: 64 }),
        ours("`--latency 1`", "popcount", { width: 64, latency: 1 }),
        plainSum(64, 1),
      ],
    },
    {
      title: "radix-16 shift butterfly",
      contenders: ["layered", "merged", "carry-save"].map(radix16),
      skipsAsic: true,
    },
  ];
}

async function measure(
  contest: Contest,
  { label, latency, rtl }: Contender,
  isFirst: boolean,
): Promise<Cell[]> {
  const { luts, inverters, registers, dsps, pathLuts, pathCarries, pathDsps } = (
    await xilinx({ ...rtl, ports: [] })
  ).figures;
  const { area, nanoseconds } = contest.skipsAsic
    ? { area: undefined, nanoseconds: undefined }
    : (await asic({ ...rtl, ports: [] })).figures;
  const path = Object.entries({ DSP: pathDsps, LUT: pathLuts, carry: pathCarries }).filter(
    ([, count]) => count,
  );
  return [
    isFirst ? contest.title : "",
    label,
    luts,
    inverters,
    registers,
    dsps,
    latency,
    path.map(([kind, count]) => `${count} ${kind}`).join(", "),
    area && rounded(area / 1e6),
    nanoseconds && rounded(nanoseconds),
  ];
}

const benchmark: Benchmark = async () => {
  const entries = contests().flatMap((contest) =>
    contest.contenders.map((contender, index) => ({ contest, contender, index })),
  );
  const rows = await inParallel(entries, undefined, async ({ contest, contender, index }) =>
    measure(contest, await contender, index === 0),
  );
  return [
    {
      title: "Arithmetic beside plain Verilog",
      rows: [
        ["Design", "Version", "LUT", "INV", "FF", "DSP", "Latency", "Longest path", "mm²", "ns"],
        ...rows,
      ],
    },
  ];
};
export default benchmark;
