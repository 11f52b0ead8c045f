// Type guards for values that come from the caller.

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function hasMethod<Key extends PropertyKey>(
  value: unknown,
  key: Key,
): value is Record<Key, () => unknown> {
  return isObject(value) && typeof (value as Record<PropertyKey, unknown>)[key] === 'function';
}

/** Returns `true` for iterable objects. Strings are not included. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && typeof (value as Iterable<unknown>)[Symbol.iterator] === 'function';
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function isNegative(value: unknown): boolean {
  // Comparing a `bigint` with the number 0 is much slower in V8 than comparing it with `0n`.
  return typeof value === 'bigint' ? value < 0n : typeof value === 'number' && value < 0;
}
