import { isObject } from './types.js';

/** Says what kind of thing a value is, and nothing of its content: that may be a secret. */
export function describeType(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  return isObject(value) ? 'an object' : `a ${typeof value}`;
}

export function mustBeMessage(name: string, expected: string, got: string | number): string {
  return `${name} must be ${expected}, got ${got}`;
}

export function wrongTypeError(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(mustBeMessage(name, expected, describeType(value)));
}

export function outOfRangeError(name: string, expected: string, got: string | number): RangeError {
  return new RangeError(mustBeMessage(name, expected, got));
}

/**
 * The error for a value that is none of `choices`. It is quoted only if it is one character or begins
 * a choice: any other text may be a key in the wrong place.
 */
export function unknownChoiceError(
  name: string,
  choices: readonly string[],
  value: unknown,
): Error {
  const expected = `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`;
  if (typeof value !== 'string') return wrongTypeError(name, expected, value);
  const isTypo =
    value.length === 1 ||
    choices.some((choice) => choice.toLowerCase().startsWith(value.toLowerCase()));
  return outOfRangeError(
    name,
    expected,
    isTypo ? JSON.stringify(value) : `${value.length} characters`,
  );
}
