// Reads the arguments of the class's methods. `receiver` is the value that the method was called on.
// These functions differ from those in `input/` in one way: if the receiver has a kind with a format,
// a string is read as the kind's text instead of as hex.

import { outOfRangeError } from '../checks/errors.js';
import { type Failure, unwrapOrThrow } from '../checks/failure.js';
import { isNegative, isObject } from '../checks/types.js';
import { resize } from '../endian/width.js';
import { borrowBytes, tryToOwnedBytes } from '../input/bytes.js';
import { borrowOperand } from '../input/operands.js';
import { internalBytes, internalBytesIfValue } from '../input/private-access.js';
import { tryReadHex } from '../text/hex/readers.js';
import type { OddDigitPolicy } from '../text/hex/rules.js';
import { kindOf } from './runtime-kind.js';

export function tryReadMethodText(
  receiver: object,
  text: string,
  name: string,
  oddDigits?: OddDigitPolicy,
): Uint8Array | Failure {
  const tryRead = kindOf(receiver)?.tryReadArgument ?? tryReadHex;
  // An index passes its width too, so an index and its values read the same text.
  return tryRead(text, name, oddDigits, internalBytes(receiver).length);
}

export function tryBorrowMethodBytes(
  receiver: object,
  input: unknown,
  name: string,
): Uint8Array | Failure {
  if (typeof input === 'string') return tryReadMethodText(receiver, input, name);
  return isObject(input) ? borrowBytes(input, name) : tryToOwnedBytes(input, name);
}

export function borrowMethodBytes(receiver: object, input: unknown, name: string): Uint8Array {
  return unwrapOrThrow(tryBorrowMethodBytes(receiver, input, name));
}

export function borrowMethodOperand(
  receiver: object,
  operand: unknown,
  name?: string,
  allowNegative?: boolean,
): Uint8Array {
  // The defaults and the uncommon cases are in a separate function, so that this one is small enough
  // for V8 to inline (benchmark: `compareTo`).
  return (
    internalBytesIfValue(operand) ?? borrowNonValueOperand(receiver, operand, name, allowNegative)
  );
}

function borrowNonValueOperand(
  receiver: object,
  operand: unknown,
  name = 'operand',
  allowNegative = false,
): Uint8Array {
  return typeof operand === 'string'
    ? unwrapOrThrow(tryReadMethodText(receiver, operand, name, 'allowAfter0x'))
    : borrowOperand(operand, name, allowNegative);
}

/** JavaScript's bitwise operators return a signed 32-bit number, so these two mistakes are common. */
const BIGINT_ADVICE = '1 << 31 is negative, so write high bits as a bigint, such as 1n << 31n';
export const AND_ADVICE = `to clear bits, write andNot(mask) instead of and(~mask); ${BIGINT_ADVICE}`;

/** Reads an operand that is a pattern of bits. The error for a negative number ends with `advice`. */
export function borrowBitPattern(
  receiver: object,
  operand: unknown,
  name = 'operand',
  advice = BIGINT_ADVICE,
): Uint8Array {
  if (isNegative(operand))
    throw outOfRangeError(name, 'zero or more', `a negative number; ${advice}`);
  return borrowMethodOperand(receiver, operand, name);
}

/** Reads the argument of `extractBits` or `depositBits`, at the width of the receiver. */
export function borrowMask(receiver: object, mask: unknown): Uint8Array {
  return resize(borrowBitPattern(receiver, mask, 'mask'), internalBytes(receiver).length, 'mask');
}
