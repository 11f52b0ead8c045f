// Bad input is routine for `tryFrom`, `equals` and a validator. Making an `Error`, with its stack,
// and throwing it take many times as long as reading an id, so readers return a refusal instead.

/** An error that has not been made. Even its message is put together only when it is asked for. */
export class Refusal {
  readonly type: ErrorConstructor;
  readonly explain: () => string;
  readonly options: { cause: unknown } | undefined;

  constructor(type: ErrorConstructor, explain: () => string, options?: { cause: unknown }) {
    this.type = type;
    this.explain = explain;
    this.options = options;
  }
}

/** Throws a refusal's error. */
export function accepted<T>(result: T | Refusal): T {
  if (result instanceof Refusal) throw new result.type(result.explain(), result.options);
  return result;
}

/** What `read` returns, or `undefined` where it refuses or throws. */
export function attempt<T>(read: () => T | Refusal): T | undefined {
  try {
    const result = read();
    return result instanceof Refusal ? undefined : result;
  } catch {
    return undefined;
  }
}
