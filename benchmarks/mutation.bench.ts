import { packagePath } from "../generators/core/templates.js";
import { verify } from "../library/index.js";
import type { Benchmark } from "./benchmark.js";

const FAULTS = 200;

const benchmark: Benchmark = async () => {
  const { designs } = await verify({ path: packagePath("designs", "samples") }, { mutate: FAULTS });
  const rows = designs.map(({ block, name, mutation, status }) => [
    `\`${block}\``,
    `\`${name}\``,
    mutation?.injected,
    mutation?.caught ?? status,
  ]);
  return [
    {
      title: "Injected faults that the default stimulus catches",
      rows: [["Block", "Sample", "Faults", "Caught"], ...rows],
    },
  ];
};
export default benchmark;
