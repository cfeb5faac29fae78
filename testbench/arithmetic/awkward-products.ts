import { inverseMod } from "../../generators/math/modular.js";
import { residue } from "../core/fields.js";
import type { Random } from "../core/random.js";

const POOL_SIZE = 256;

/**
 * Draws factors whose product modulo q is awkward, such as 1 or q − 1. Random factors almost never
 * reach the last correction of a wide reduction.
 */
export function awkwardProducts(q: bigint): (random: Random) => [bigint, bigint] {
  const field = residue(q);
  const invertible: [bigint, bigint][] = [];
  const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));
  return (random) => {
    if (invertible.length < POOL_SIZE) {
      const drawn = random.below(q);
      const factor = gcd(drawn, q) === 1n ? drawn : q - 1n;
      invertible.push([factor, inverseMod(factor, q)]);
    }
    const [factor, inverse] = random.pick(invertible);
    return [factor, (field.draw(random) * inverse) % q];
  };
}
