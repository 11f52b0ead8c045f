// The four overflow policies. Each arithmetic method computes a raw result and passes it to one of them.

import { outOfRangeError } from '../checks/errors.js';
import { type Bytes, extend, filled } from '../kernels/bytes.js';
import { effectiveLength, lowBytes } from './width.js';

/**
 * Turns a raw result into the final one.
 *
 * @param result The raw result, which is at least as wide as the wider operand.
 * @param carry 1 if the addition carried out of `result`, -1 if the subtraction borrowed, otherwise 0.
 * @param width The width of the left operand.
 */
export type OverflowPolicy<T> = (result: Bytes, carry: number, width: number) => T;

/** Adds a byte if there is a carry, and throws if the result is negative. */
export function exact(result: Bytes, carry: number, _width?: number, name = 'the result'): Bytes {
  if (carry < 0) throw outOfRangeError(name, 'zero or more', 'a negative number');
  return carry === 0 ? result : extend(result, 1, 0, carry);
}

/** Drops the bits that do not fit in `width` bytes. */
export function wrapping(result: Bytes, _carry: number, width: number): Bytes {
  return lowBytes(result, width);
}

/** Returns `undefined` if the result does not fit in `width` bytes. */
export function checked(result: Bytes, carry: number, width: number): Bytes | undefined {
  return carry === 0 && effectiveLength(result) <= width ? lowBytes(result, width) : undefined;
}

/** Clamps the result to the range of `width` bytes. */
export function saturating(result: Bytes, carry: number, width: number): Bytes {
  return checked(result, carry, width) ?? filled(width, carry < 0 ? 0 : 0xff);
}
