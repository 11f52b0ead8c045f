// The size limits, and the checks that enforce them before memory is allocated.

import { outOfRangeError } from './errors.js';

/**
 * The maximum size in bytes of any value, input array or result: 32 MiB. Anything larger causes a
 * `RangeError`.
 *
 * @example
 * MAX_LENGTH; // => 2 ** 25
 */
export const MAX_LENGTH: number = 33_554_432;

/**
 * The maximum size in bytes of a value that is converted to or from a `bigint`: 64 KiB. The limit
 * also applies to `mul`, `div`, `mod` and the decimal formats, which use `bigint` internally.
 *
 * @example
 * MAX_INTEGER_LENGTH; // => 2 ** 16
 */
export const MAX_INTEGER_LENGTH: number = 65_536;

export function tooLongError(
  name: string,
  actual: string | number,
  limit = MAX_LENGTH,
): RangeError {
  const limitName = limit === MAX_LENGTH ? ' (MAX_LENGTH)' : '';
  return outOfRangeError(name, `at most ${limit} bytes${limitName}`, actual);
}

/** Checks a size in bytes that the library measured or computed. For arguments, use `checkLength`. */
export function checkSize(size: number, name: string, limit = MAX_LENGTH): number {
  if (size > limit) throw tooLongError(name, size, limit);
  return size;
}

export function tooLongForBigIntError(name: string, actual: string | number): RangeError {
  return outOfRangeError(name, `at most ${MAX_INTEGER_LENGTH} bytes (MAX_INTEGER_LENGTH)`, actual);
}

export function checkBigIntSize(size: number, name: string): number {
  if (size > MAX_INTEGER_LENGTH) throw tooLongForBigIntError(name, size);
  return size;
}
