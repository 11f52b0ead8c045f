import { outOfRangeError } from '../checks/errors.js';
import { type Bytes, extend, filled } from '../kernels/bytes.js';
import { effectiveLength, lowBytes } from './width.js';

/**
 * Decides what becomes of a raw result, which is at least as wide as the wider operand. `carry` is
 * what left its top (1, 0 or -1), and `width` is the left operand's.
 */
export type OverflowPolicy<T> = (result: Bytes, carry: number, width: number) => T;

export function exact(result: Bytes, carry: number, _width?: number, name = 'the result'): Bytes {
  if (carry < 0) throw outOfRangeError(name, 'zero or more', 'a negative number');
  return carry === 0 ? result : extend(result, 1, 0, carry);
}

export function wrapping(result: Bytes, _carry: number, width: number): Bytes {
  return lowBytes(result, width);
}

export function checked(result: Bytes, carry: number, width: number): Bytes | undefined {
  return carry === 0 && effectiveLength(result) <= width ? lowBytes(result, width) : undefined;
}

export function saturating(result: Bytes, carry: number, width: number): Bytes {
  return checked(result, carry, width) ?? filled(width, carry < 0 ? 0 : 0xff);
}
