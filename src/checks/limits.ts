import { outOfRangeError } from './errors.js';

/**
 * The most bytes in any value, array or result: 32 MiB.
 *
 * @example
 * MAX_LENGTH; // => 2 ** 25
 */
export const MAX_LENGTH: number = 33_554_432;

/**
 * The most bytes in anything that passes through `bigint`: 64 KiB.
 *
 * @example
 * MAX_INTEGER_LENGTH; // => 2 ** 16
 */
export const MAX_INTEGER_LENGTH: number = 65_536;

export function tooLongError(name: string, got: string | number, limit = MAX_LENGTH): RangeError {
  return outOfRangeError(
    name,
    `at most ${limit} bytes${limit === MAX_LENGTH ? ' (MAX_LENGTH)' : ''}`,
    got,
  );
}

/** Checks a size that was measured or computed, before anything of that size is made. */
export function checkSize(size: number, name: string, limit = MAX_LENGTH): number {
  if (size > limit) throw tooLongError(name, size, limit);
  return size;
}

export function tooLongForBigIntError(name: string, got: string | number): RangeError {
  return outOfRangeError(name, `at most ${MAX_INTEGER_LENGTH} bytes (MAX_INTEGER_LENGTH)`, got);
}

export function checkBigIntSize(size: number, name: string): number {
  if (size > MAX_INTEGER_LENGTH) throw tooLongForBigIntError(name, size);
  return size;
}
