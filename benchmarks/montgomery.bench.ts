import { elaborate } from "../generators/design.js";
import { synthesize } from "../library/index.js";
import { type Benchmark, rounded } from "./benchmark.js";

const BLOCK = "montgomery-multiplier";
const ENGINES = ["ntt", "systolic"] as const;
/** What a DSP or an 18-kbit block RAM counts as, as when the modular multiplier compares plans. */
const LUTS_PER_HARD_BLOCK = 100;
const SYNTHESIZED_BITS = 8192;
/** At all of these, each engine has the same default lanes or cells as at the synthesized size. */
const SIZES = [6144, 7168, 8192, 9216, 10_240, 11_264];

const benchmark: Benchmark = async () => {
  const measured = [];
  for (const engine of ENGINES) {
    const params = { bits: SYNTHESIZED_BITS, engine };
    const { facts, figures } = await synthesize({ block: BLOCK, params }, { target: "xilinx" });
    const [luts, dsps, rams] = [
      Number(figures.luts),
      Number(figures.dsps),
      Number(figures.blockRams),
    ];
    const area = luts + LUTS_PER_HARD_BLOCK * (dsps + rams);
    const shape = engine === "ntt" ? `${facts.lanes} lanes` : `${facts.cells} cells`;
    measured.push({
      engine,
      area,
      row: [engine, shape, luts, figures.registers, dsps, rams, area],
    });
  }
  const costs = [];
  for (const bits of SIZES) {
    const cells = measured.flatMap(({ engine, area }) => {
      const { facts } = elaborate({ block: BLOCK, params: { bits, engine } }).manifest;
      return [Number(facts.cycles), rounded((area * Number(facts.cycles)) / 1e6)];
    });
    costs.push([bits, ...cells]);
  }
  return [
    {
      title: `The Montgomery engines at ${SYNTHESIZED_BITS} bits`,
      rows: [
        ["Engine", "Shape", "LUT", "Registers", "DSP", "BRAM18", "Area"],
        ...measured.map(({ row }) => row),
      ],
    },
    {
      title: "Cycles a product, and that area × cycles in millions",
      rows: [
        ["Bits", ...ENGINES.flatMap((engine) => [`${engine} cycles`, `${engine} area × cycles`])],
        ...costs,
      ],
    },
  ];
};
export default benchmark;
