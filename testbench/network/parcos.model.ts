/** y[o] = x[from[o]]: what a switch or a network does under the pattern `from`. */
export function switchPorts<T>(from: readonly number[], x: readonly T[]): T[] {
  return from.map((source) => {
    const word = x[source];
    if (word === undefined) throw new RangeError(`there is no input ${source}`);
    return word;
  });
}
