import { total } from "../../core/lists.js";
import { fillTemplate } from "../../core/templates.js";
import type { AsnPlan } from "./plan.js";
import {
  addressFormula,
  CONTROL_BITS,
  hex,
  type Register,
  type RegisterMap,
  STATUS_BITS,
  WORD_BYTES,
} from "./register-map.js";

/** The address of the register's word number `index`, as C that follows the macros' prefix. */
function placeOfWord({ name, words, dimensions }: Register): string {
  const [outer, inner] = dimensions;
  if (!outer) return words > 1 ? `${name} + ${WORD_BYTES} * index` : name;
  if (!inner) return `${name}(index)`;
  const item = words > 1 ? `index / ${words}` : "index";
  const first = `${name}(${item} / ${inner.count}, ${item} % ${inner.count})`;
  return words > 1 ? `${first} + ${WORD_BYTES} * (index % ${words})` : first;
}

/** The register map as C macros, with functions that save and restore the whole state. */
export function cHeader(name: string, plan: AsnPlan, map: RegisterMap): string {
  const flags = { CONTROL: CONTROL_BITS, STATUS: STATUS_BITS };
  const registers = [...map.singles, ...map.arrays].map((register) => {
    const { dimensions } = register;
    const bits =
      register.name === "CONTROL" || register.name === "STATUS" ? flags[register.name] : [];
    return {
      ...register,
      arguments: dimensions.length > 0 ? `(${dimensions.map((d) => d.name).join(", ")})` : "",
      formula: addressFormula(register, (index) => `(${index})`),
      bits: bits.map((bit, place) => ({ ...bit, mask: hex(1 << place) })),
      place: placeOfWord(register),
      allWords: dimensions.reduce((words, { count }) => words * count, register.words),
    };
  });
  const state = registers.filter((register) => register.bits.length === 0);
  return fillTemplate("asn/c-header", {
    ...plan,
    name,
    prefix: name.toUpperCase(),
    span: hex(2 ** map.addressWidth),
    registers,
    state,
    stateWords: 1 + total(state.map((register) => register.allWords)),
  });
}
