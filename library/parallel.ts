import { availableParallelism } from "node:os";
import pLimit from "p-limit";

/** Maps the items in order, `jobs` at a time: by default, one for each processor. */
export function inParallel<T, R>(
  items: readonly T[],
  jobs: number | undefined,
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const limit = pLimit(jobs ?? availableParallelism());
  return Promise.all(items.map((item) => limit(work, item)));
}
