// Checks on the caller's arguments. Each `check` function throws if its argument is invalid, and
// most return the argument with a narrower type. `name` is what the error message calls the argument.

import { outOfRangeError, wrongTypeError } from './errors.js';
import { MAX_LENGTH } from './limits.js';
import { isObject } from './types.js';

/** Checks that `value` is an integer from `min` to `max`, inclusive. */
export function checkInteger(value: unknown, name: string, max: number, min = 0): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) {
    return value as number;
  }
  throw notIntegerError(value, name, max, min);
}

function notIntegerError(value: unknown, name: string, max: number, min: number): Error {
  // The range is empty when the caller indexes into a value of zero bytes.
  const expected =
    max < min ? 'inside the value, which is empty' : `an integer from ${min} to ${max}`;
  return typeof value === 'number'
    ? outOfRangeError(name, expected, value)
    : wrongTypeError(name, expected, value);
}

/** Checks a length in bytes. */
export function checkLength(value: unknown, name = 'length'): number {
  return checkInteger(value, name, MAX_LENGTH);
}

export function checkOptionalLength(value: unknown): number | undefined {
  return value === undefined ? undefined : checkLength(value);
}

/**
 * Throws if a function that takes two arguments received a third. `Array#map` passes the index and the
 * array to its callback, and the index would silently be used as the optional second argument.
 */
export function checkNotMapCallback(third: unknown, name: string): void {
  if (third !== undefined) {
    throw new TypeError(
      `${name}: expected two arguments, got more; for map and Array.from, write (item) => ${name}(item)`,
    );
  }
}

export function checkByte(value: unknown, name: string): number {
  return checkInteger(value, name, 255);
}

/** Checks a count of anything, such as bits, lines or digits: a non-negative safe integer. */
export function checkCount(value: unknown, name = 'count'): number {
  return checkInteger(value, name, Number.MAX_SAFE_INTEGER);
}

export function checkBitIndex(value: unknown, bytes: Uint8Array): number {
  return checkInteger(value, 'index', bytes.length * 8 - 1);
}

/** Checks an argument of `slice`. Like `Array#slice`, it accepts any number. */
export function checkSliceBound(value: unknown, name: string): number | undefined {
  if (value !== undefined && typeof value !== 'number')
    throw wrongTypeError(name, 'a number', value);
  return value;
}

export function checkString(value: unknown, name: string): string {
  if (typeof value !== 'string') throw wrongTypeError(name, 'a string', value);
  return value;
}

export function checkArray(value: unknown, name: string): readonly unknown[] {
  if (!Array.isArray(value)) throw wrongTypeError(name, 'an array', value);
  return value;
}

export function checkBoolean(value: unknown, name: string): boolean {
  if (typeof value !== 'boolean') throw wrongTypeError(name, 'a boolean', value);
  return value;
}

/** Reads one property of an optional options object. */
export function readOption(options: unknown, name: string): unknown {
  if (options === undefined) return undefined;
  if (!isObject(options) || Array.isArray(options)) {
    throw wrongTypeError('options', 'an object', options);
  }
  return (options as Record<string, unknown>)[name];
}

export function readBooleanOption(options: unknown, name: string, fallback: boolean): boolean {
  const value = readOption(options, name);
  return value === undefined ? fallback : checkBoolean(value, name);
}

export function checkFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') throw wrongTypeError(name, 'a function', value);
}
