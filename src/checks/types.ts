export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && typeof (value as Iterable<unknown>)[Symbol.iterator] === 'function';
}

export function isNumeric(operand: unknown): operand is number | bigint {
  return typeof operand === 'number' || typeof operand === 'bigint';
}
