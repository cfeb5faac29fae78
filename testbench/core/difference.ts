type Mapping = Record<string, unknown>;

const isComposite = (value: unknown): value is Mapping =>
  typeof value === "object" && value !== null;

/** Whether `actual` has all that `expected` has. Fields that `expected` lacks are free. */
export function agrees(expected: unknown, actual: unknown): boolean {
  if (!isComposite(expected) || !isComposite(actual)) return expected === actual;
  if (Array.isArray(expected)) {
    return (
      expected.length === actual.length &&
      expected.every((item, index) => agrees(item, actual[index]))
    );
  }
  for (const key in expected) {
    if (expected[key] !== actual[key] && !agrees(expected[key], actual[key])) return false;
  }
  return true;
}

export interface Difference {
  readonly path: string;
  readonly expected: unknown;
  readonly actual: unknown;
}

/** The first place where the two do not agree. */
export function firstDifference(expected: unknown, actual: unknown): Difference | undefined {
  if (agrees(expected, actual)) return undefined;
  if (isComposite(expected) && isComposite(actual) && expected.length === actual.length) {
    for (const key in expected) {
      const inner = firstDifference(expected[key], actual[key]);
      if (inner)
        return { ...inner, path: (Array.isArray(expected) ? `[${key}]` : `.${key}`) + inner.path };
    }
  }
  return { path: "", expected, actual };
}
