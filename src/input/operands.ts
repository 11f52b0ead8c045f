// Converts an operand, which may be a number as well as bytes, to a `Uint8Array`.

import { isNumeric } from '../checks/types.js';
import { checkNotNegative, checkNumeric, magnitude } from '../endian/integers.js';
import { type BytesLike, borrowBytes, toOwnedBytes } from './bytes.js';

/**
 * The right-hand side of an operation or a comparison: any {@link BytesLike}, a safe integer or a
 * `bigint`.
 *
 * A number is as wide as its significant bytes. It may be negative only in `add`, `sub` and their
 * wrapping, checked and saturating forms. A string that starts with `0x` may have an odd number of
 * digits.
 */
export type Operand = BytesLike | number | bigint;

/**
 * Caches the bytes of the numbers 0 to 255, so that `add(1)` does not allocate an array for the 1
 * (benchmark: `add(1)`).
 */
const SMALL_OPERANDS = new Array<Uint8Array | undefined>(256);

/**
 * Returns the borrowed bytes of an operand. A negative number throws, unless `allowNegative` is
 * true, in which case the result is its absolute value.
 */
export function borrowOperand(operand: unknown, name: string, allowNegative = false): Uint8Array {
  if (typeof operand === 'string') return toOwnedBytes(operand, name, 'allowAfter0x');
  if (!isNumeric(operand)) return borrowBytes(operand, name);
  if (typeof operand === 'number' && (operand & 0xff) === operand) {
    return (SMALL_OPERANDS[operand] ??= magnitude(operand));
  }
  const integer = checkNumeric(operand, name);
  return magnitude(allowNegative ? integer : checkNotNegative(integer, name));
}
