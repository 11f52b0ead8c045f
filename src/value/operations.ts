// The operations of the class that need more than one call to a lower layer. Each takes the method's
// unchecked arguments. `receiver` is the value that the method was called on.

import { unwrapOrThrow } from '../checks/failure.js';
import { checkSize } from '../checks/limits.js';
import { isNegative } from '../checks/types.js';
import { product, sumOrDifference } from '../endian/operations.js';
import { compareValues } from '../endian/order.js';
import type { OverflowPolicy } from '../endian/overflow.js';
import { borrowBytes, copyIfMayChange, mayRunUserCode, toOwnedBytes } from '../input/bytes.js';
import { borrowOperand } from '../input/operands.js';
import { internalBytes, internalBytesIfValue } from '../input/private-access.js';
import { type Bytes, concat } from '../kernels/bytes.js';
import { type Ordering, compareBytes } from '../kernels/compare.js';
import { tryReadHex } from '../text/hex/readers.js';
import { checkComparedText } from './compared-text.js';
import { borrowMethodOperand } from './method-arguments.js';
import { kindOf } from './runtime-kind.js';

export function addOrSubtractOperand<T>(
  receiver: object,
  operator: '+' | '-',
  operand: unknown,
  policy: OverflowPolicy<T>,
): T {
  return sumOrDifference(
    internalBytes(receiver),
    borrowMethodOperand(receiver, operand, 'operand', true),
    isNegative(operand) !== (operator === '-'),
    policy,
  );
}

export function multiplyByOperand<T>(
  receiver: object,
  operand: unknown,
  policy: OverflowPolicy<T>,
): T {
  return product(internalBytes(receiver), borrowMethodOperand(receiver, operand), policy);
}

/** Implements `FixedBytes.compare` for arguments that are not both values. */
export function compareOperands(a: unknown, b: unknown): Ordering {
  checkComparedText(a, 'a', b, 'value');
  checkComparedText(b, 'b', a, 'value');
  const left = internalBytesIfValue(a) ?? copyIfMayChange(borrowOperand(a, 'a'), b);
  return compareValues(left, borrowOperand(b, 'b'));
}

/** Implements `FixedBytes.compareBytes`. */
export function compareByteInputs(a: unknown, b: unknown): Ordering {
  checkComparedText(a, 'a', b, 'bytes');
  checkComparedText(b, 'b', a, 'bytes');
  const left = internalBytesIfValue(a) ?? copyIfMayChange(borrowBytes(a, 'a'), b);
  return compareBytes(left, internalBytesIfValue(b) ?? borrowBytes(b, 'b'));
}

export function concatParts(receiver: object, parts: readonly unknown[]): Bytes {
  const first = internalBytes(receiver);
  // If reading one part can run user code, that code could modify an earlier part. So copy each one.
  const readPart = parts.some(mayRunUserCode) ? toOwnedBytes : borrowBytes;
  const tryReadText = kindOf(receiver)?.tryReadConcatPart ?? tryReadHex;
  let totalLength = first.length;
  const rest = parts.map((part, i) => {
    const name = `parts[${i}]`;
    const bytes =
      typeof part === 'string'
        ? unwrapOrThrow(tryReadText(part, name))
        : (internalBytesIfValue(part) ?? readPart(part, name));
    totalLength = checkSize(totalLength + bytes.length, 'the result');
    return bytes;
  });
  return concat([first, ...rest]);
}
