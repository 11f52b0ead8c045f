// Bit fields: the checks on their positions and values, over the kernels that move them.

import { checkInteger } from '../checks/arguments.js';
import { outOfRangeError } from '../checks/errors.js';
import { checkBigIntSize } from '../checks/limits.js';
import { bitLength } from '../endian/width.js';
import { toBigInt } from '../kernels/bigint.js';
import { flipField, getField } from '../kernels/bits.js';
import { type Bytes, copy, filled } from '../kernels/bytes.js';
import { shiftLeft, shiftRight } from '../kernels/shift.js';

function checkField(length: number, offset: number, count: number): void {
  checkInteger(count, 'count', length * 8 - checkInteger(offset, 'offset', length * 8));
}

export function checkFit(needed: number, count: number, name: string): void {
  if (needed > count) throw outOfRangeError(name, `at most ${count} bits`, needed);
}

export function mask(length: number, offset: number, count: number): Bytes {
  checkField(length, offset, count);
  return shiftLeft(shiftRight(filled(length, 0xff), length * 8 - count), offset);
}

export function getBits(bytes: Uint8Array, offset: number, count: number): bigint {
  checkField(bytes.length, offset, count);
  checkBigIntSize((count + 7) >> 3, 'a field');
  return toBigInt(getField(bytes, offset, count), 'a field');
}

export function withBits(
  bytes: Uint8Array,
  offset: number,
  count: number,
  field: Uint8Array,
): Bytes {
  checkField(bytes.length, offset, count);
  checkFit(bitLength(field), count, 'value');
  const cleared = flipField(copy(bytes), offset, getField(bytes, offset, count));
  return flipField(cleared, offset, field);
}
