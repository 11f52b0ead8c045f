import { isNumeric } from '../checks/types.js';
import { checkNotNegative, checkNumeric, magnitude } from '../endian/integers.js';
import { type BytesLike, borrowBytes, toOwnedBytes } from './bytes.js';

/**
 * Bytes, a safe integer or a `bigint`. A number is as wide as its significant bytes, and may be
 * negative only for the add and sub families. After `0x`, text may have an odd count of digits.
 */
export type Operand = BytesLike | number | bigint;

export function isNegative(operand: unknown): boolean {
  return isNumeric(operand) && operand < 0;
}

/** The numbers below 256 that have been operands, so that `add(1)` makes no array for its 1. */
const SMALL_OPERANDS = new Array<Uint8Array | undefined>(256);

/** The bytes of an operand, borrowed. Where `signed`, a negative number gives its magnitude. */
export function borrowOperand(operand: unknown, name: string, signed = false): Uint8Array {
  if (typeof operand === 'string') return toOwnedBytes(operand, name, 'number');
  if (!isNumeric(operand)) return borrowBytes(operand, name);
  if (typeof operand === 'number' && (operand & 0xff) === operand) {
    return (SMALL_OPERANDS[operand] ??= magnitude(operand));
  }
  const whole = checkNumeric(operand, name);
  return magnitude(signed ? whole : checkNotNegative(whole, name));
}
