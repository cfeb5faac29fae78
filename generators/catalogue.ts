import { arithmeticBlocks } from "./arithmetic/catalogue.js";
import { asnBlocks } from "./asn/catalogue.js";
import { bigintBlocks } from "./bigint/catalogue.js";
import type { Block } from "./core/block.js";
import { ParameterError } from "./core/errors.js";
import { matchName, unknownName } from "./core/suggest.js";
import { networkBlocks } from "./network/catalogue.js";
import { nttBlocks } from "./ntt/catalogue.js";
import { simdBlocks } from "./simd/catalogue.js";
import { systolicBlocks } from "./systolic/catalogue.js";

const catalogue = [
  ...arithmeticBlocks,
  ...nttBlocks,
  ...bigintBlocks,
  ...networkBlocks,
  ...asnBlocks,
  ...systolicBlocks,
  ...simdBlocks,
] as const;

export type BlockName = (typeof catalogue)[number]["name"];
export type BlockNamed<Name extends BlockName> = Extract<
  (typeof catalogue)[number],
  { name: Name }
>;

export const blocks: readonly Block[] = catalogue;
export const blockNames: readonly string[] = blocks.map((block) => block.name);

export function findBlock(name: string): Block {
  const known = matchName(name, blockNames);
  const block = blocks.find((candidate) => candidate.name === known);
  if (!block) throw new ParameterError("block", unknownName("block", name, blockNames));
  return block;
}
