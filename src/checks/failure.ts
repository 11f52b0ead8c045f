// Bad input is routine for `tryFrom`, `equals` and a validator. Making an `Error`, with its stack,
// and throwing it take many times as long as reading an id, so readers return a refusal instead.

/** An error that has not been made. Even its message is put together only when it is asked for. */
export class Failure {
  readonly type: ErrorConstructor;
  readonly buildMessage: () => string;
  readonly options: { cause: unknown } | undefined;

  constructor(type: ErrorConstructor, explain: () => string, options?: { cause: unknown }) {
    this.type = type;
    this.buildMessage = explain;
    this.options = options;
  }
}

/** Throws a refusal's error. */
export function unwrapOrThrow<T>(result: T | Failure): T {
  if (result instanceof Failure) throw new result.type(result.buildMessage(), result.options);
  return result;
}

/** What `read` returns, or `undefined` where it refuses or throws. */
export function orUndefined<T>(read: () => T | Failure): T | undefined {
  try {
    const result = read();
    return result instanceof Failure ? undefined : result;
  } catch {
    return undefined;
  }
}
