// Reading and writing one bit field. A field is `count` bits, of which bit `offset` is the lowest.
// This file validates the arguments, and `kernels/bits.ts` moves the bits.

import { checkInteger } from '../checks/arguments.js';
import { outOfRangeError } from '../checks/errors.js';
import { checkBigIntSize } from '../checks/limits.js';
import { bitLength } from '../endian/width.js';
import { toBigInt } from '../kernels/bigint.js';
import { getField, xorField } from '../kernels/bits.js';
import { type Bytes, copy, filled } from '../kernels/bytes.js';
import { shiftLeft, shiftRight } from '../kernels/shift.js';

function checkFieldPosition(length: number, offset: number, count: number): void {
  const totalBits = length * 8;
  checkInteger(offset, 'offset', totalBits);
  checkInteger(count, 'count', totalBits - offset);
}

/** Throws unless the number in `value` fits in `count` bits. */
export function checkFitsInField(value: Uint8Array, count: number, name: string): void {
  const neededBits = bitLength(value);
  if (neededBits > count) throw outOfRangeError(name, `at most ${count} bits`, neededBits);
}

/** Returns `length` bytes in which only the bits of the field are set. */
export function mask(length: number, offset: number, count: number): Bytes {
  checkFieldPosition(length, offset, count);
  return shiftLeft(shiftRight(filled(length, 0xff), length * 8 - count), offset);
}

export function getBits(bytes: Uint8Array, offset: number, count: number): bigint {
  checkFieldPosition(bytes.length, offset, count);
  checkBigIntSize((count + 7) >> 3, 'a field');
  return toBigInt(getField(bytes, offset, count), 'a field');
}

export function withBits(
  bytes: Uint8Array,
  offset: number,
  count: number,
  value: Uint8Array,
): Bytes {
  checkFieldPosition(bytes.length, offset, count);
  checkFitsInField(value, count, 'value');
  // XORing the field with its own contents clears it.
  const cleared = xorField(copy(bytes), offset, getField(bytes, offset, count));
  return xorField(cleared, offset, value);
}
