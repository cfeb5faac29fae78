/** y[o] = x[from[o]]: what a switch or a network does under the pattern `from`. */
export function switchPorts<T>(from: readonly number[], x: readonly T[]): T[] {
  return from.map((source) => {
    const word = x[source];
    if (word === undefined) throw new RangeError(`there is no input ${source}`);
    return word;
  });
}

/** Each output's input, or null where it has no link. */
export type Owners = readonly (number | null)[];

/** As `switchPorts`, with 0 on the outputs that have no link. */
export function deliver(owners: Owners, x: readonly bigint[]): bigint[] {
  return owners.map((owner) => (owner === null ? 0n : (x[owner] ?? 0n)));
}
