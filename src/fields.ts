// Bit fields: the checks on their positions and values, over the kernels that move them.

import {
  checkArray,
  checkBitCount,
  checkInteger,
  checkIntegerSize,
  checkSize,
  outOfRange,
} from './checks.js';
import { bitLength } from './endian/width.js';
import { borrowOperand } from './input.js';
import { toBigInt } from './kernels/bigint.js';
import { flipField, getField } from './kernels/bits.js';
import { type Bytes, copy, filled } from './kernels/bytes.js';
import { shiftLeft, shiftRight } from './kernels/shift.js';

function checkField(length: number, offset: number, count: number): void {
  checkInteger(count, 'count', length * 8 - checkInteger(offset, 'offset', length * 8));
}

function fitting(value: unknown, count: number, name: string): Uint8Array {
  const bytes = borrowOperand(value, name);
  const needed = bitLength(bytes);
  if (needed > count) throw outOfRange(name, `at most ${count} bits`, needed);
  return bytes;
}

export function mask(length: number, offset: number, count: number): Bytes {
  checkField(length, offset, count);
  return shiftLeft(shiftRight(filled(length, 0xff), length * 8 - count), offset);
}

export function getBits(bytes: Uint8Array, offset: number, count: number): bigint {
  checkField(bytes.length, offset, count);
  checkIntegerSize((count + 7) >> 3, 'a field');
  return toBigInt(getField(bytes, offset, count), 'a field');
}

export function withBits(bytes: Uint8Array, offset: number, count: number, value: unknown): Bytes {
  checkField(bytes.length, offset, count);
  const field = fitting(value, count, 'value');
  const cleared = flipField(copy(bytes), offset, getField(bytes, offset, count));
  return flipField(cleared, offset, field);
}

export function pack(fields: unknown): Bytes {
  let total = 0;
  // Array.from, unlike map, visits the holes of a sparse array.
  const parts = Array.from(checkArray(fields, 'fields'), (field, i) => {
    const name = `fields[${i}]`;
    const pair = checkArray(field, name);
    if (pair.length !== 2) throw outOfRange(name, 'a value and its bits', `${pair.length} items`);
    const bits = checkBitCount(pair[1], `${name}[1]`);
    checkSize(Math.ceil((total += bits) / 8), 'the result');
    // A copy: reading a later field may run code that changes this one's array.
    return [copy(fitting(pair[0], bits, `${name}[0]`)), total] as const;
  });
  if (total % 8 !== 0) throw outOfRange('fields', 'whole bytes', `${total} bits`);
  const out = new Uint8Array(total / 8);
  for (const [field, end] of parts) flipField(out, total - end, field);
  return out;
}

export function unpack(bytes: Uint8Array, widths: unknown): bigint[] {
  const counts = Array.from(checkArray(widths, 'widths'), (bits, i) =>
    checkBitCount(bits, `widths[${i}]`),
  );
  let offset = counts.reduce((total, count) => total + count, 0);
  if (offset !== bytes.length * 8) throw outOfRange('widths', `${bytes.length * 8} bits`, offset);
  return counts.map((count) => getBits(bytes, (offset -= count), count));
}
