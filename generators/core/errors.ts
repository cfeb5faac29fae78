/** Bad usage or input: the user can mend it. Exit code 2. */
export class UsageError extends Error {
  override name = "UsageError";
}

/** A refused parameter. A design file turns `parameter` into a line number. */
export class ParameterError extends UsageError {
  constructor(
    readonly parameter: string,
    message: string,
  ) {
    super(message);
  }
}

/** An outside tool is missing or failed. Exit code 3. */
export class ToolError extends Error {
  override name = "ToolError";
}

/** Refuses a parameter, named as its flag, with the reason and a value that works. */
export function refuse(parameter: string, reason: string, remedy: string): never {
  throw new ParameterError(parameter, `${reason}\n${remedy}`);
}

/** Runs `action`, and says where any usage error that it raises came from. */
export function inContext<T>(where: string | ((error: UsageError) => string), action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof UsageError) {
      error.message = `${typeof where === "string" ? where : where(error)}: ${error.message}`;
    }
    throw error;
  }
}

/** A user's text, made safe and short for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 40)}...${text.slice(-20)}` : text);
}
