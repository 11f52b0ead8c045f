// The operations of the class that need more than one call to a lower layer. Each takes the value that
// the method was called on and its raw arguments, and returns bytes for the method to wrap.

import { checkSize } from '../checks/limits.js';
import { product, sum } from '../endian/operations.js';
import type { OverflowPolicy } from '../endian/overflow.js';
import { borrowBytes, mayRunUserCode, toOwnedBytes } from '../input/bytes.js';
import { isNegative } from '../input/operands.js';
import { internalBytes, internalBytesIfValue } from '../input/private-access.js';
import { type Bytes, concat } from '../kernels/bytes.js';
import { borrowMethodBytes, borrowMethodOperand } from './method-arguments.js';

export function addOperand<T>(receiver: object, operand: unknown, policy: OverflowPolicy<T>): T {
  const bytes = internalBytes(receiver);
  return sum(
    bytes,
    borrowMethodOperand(receiver, operand, 'operand', true),
    isNegative(operand),
    policy,
  );
}

export function subtractOperand<T>(
  receiver: object,
  operand: unknown,
  policy: OverflowPolicy<T>,
): T {
  const bytes = internalBytes(receiver);
  return sum(
    bytes,
    borrowMethodOperand(receiver, operand, 'operand', true),
    !isNegative(operand),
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

export function concatParts(receiver: object, parts: readonly unknown[]): Bytes {
  const first = internalBytes(receiver);
  // If reading one part can run user code, that code could modify an earlier part. So copy each one.
  const readPart = parts.some(mayRunUserCode) ? toOwnedBytes : borrowBytes;
  let totalLength = first.length;
  const rest = parts.map((part, i) => {
    const name = `parts[${i}]`;
    const bytes =
      typeof part === 'string'
        ? borrowMethodBytes(receiver, part, name)
        : (internalBytesIfValue(part) ?? readPart(part, name));
    totalLength = checkSize(totalLength + bytes.length, 'the result');
    return bytes;
  });
  return concat([first, ...rest]);
}
