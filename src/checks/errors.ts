// Builds errors of the form "NAME must be EXPECTED, got ACTUAL". A message may show an invalid
// number, but never the caller's bytes or text, because those may be a secret key.

import { isObject } from './types.js';

/** Describes the type of a value, such as "an array", without revealing its contents. */
export function describeType(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  return isObject(value) ? 'an object' : `a ${typeof value}`;
}

export function mustBeMessage(name: string, expected: string, actual: string | number): string {
  return `${name} must be ${expected}, got ${actual}`;
}

export function wrongTypeError(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(mustBeMessage(name, expected, describeType(value)));
}

export function outOfRangeError(
  name: string,
  expected: string,
  actual: string | number,
): RangeError {
  return new RangeError(mustBeMessage(name, expected, actual));
}

/**
 * Builds the error for a value that is not one of `choices`. The value is quoted only if it looks
 * like a typo: a single character, or the start of a valid choice. Any other string could be a key
 * that was passed in the wrong position.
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
