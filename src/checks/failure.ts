// Errors as return values.
//
// Invalid input is routine for `tryFrom`, `equals` and validators. Creating an `Error` with its stack
// trace and throwing it takes many times longer than parsing an id. So an internal function whose
// name starts with `try` returns a `Failure` for invalid input, and its caller decides whether to throw.

/** Describes an error without creating it. The message is built only if somebody needs it. */
export class Failure {
  readonly type: ErrorConstructor;
  readonly buildMessage: () => string;
  readonly options: { cause: unknown } | undefined;

  constructor(type: ErrorConstructor, buildMessage: () => string, options?: { cause: unknown }) {
    this.type = type;
    this.buildMessage = buildMessage;
    this.options = options;
  }
}

/** Returns `result`, or throws the error that it describes if it is a `Failure`. */
export function unwrapOrThrow<T>(result: T | Failure): T {
  if (result instanceof Failure) throw new result.type(result.buildMessage(), result.options);
  return result;
}

/** Returns the result of `action`, or `undefined` if it throws or returns a `Failure`. */
export function orUndefined<T>(action: () => T | Failure): T | undefined {
  try {
    const result = action();
    return result instanceof Failure ? undefined : result;
  } catch {
    return undefined;
  }
}
