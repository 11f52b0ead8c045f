// Bit shifts. Every shift, carry and bit field is computed by one function, `bitWindow`.

import { checkSize } from '../checks/limits.js';
import { type Bytes, WORD_THRESHOLD, dataView } from './bytes.js';

/** The result of a shift, together with the bits that were shifted out. */
export interface WithCarry<T> {
  /** The shifted value, which is as wide as the input. */
  value: T;
  /** The bits that were shifted out, padded to whole bytes on the side away from `value`. */
  carry: T;
}

/**
 * Copies `length` bytes out of `bytes`, starting at any bit position. `start` counts bits from the
 * most significant bit, and may be negative. Bits outside the array are read as zeros.
 */
export function bitWindow(bytes: Uint8Array, start: number, length: number): Bytes {
  const out = new Uint8Array(length);
  if (start >= bytes.length * 8 || start <= length * -8) return out;
  const byteShift = start >> 3;
  const leftBits = start & 7;
  const rightBits = 8 - leftBits;

  // out[i] combines bytes[i + byteShift] with the following byte. Both exist for i in [first, last).
  // Just outside that range, only one of the two exists.
  const first = Math.max(0, -byteShift);
  const last = Math.min(length, bytes.length - 1 - byteShift);
  if (first > 0) out[first - 1] = bytes[0] >> rightBits;
  if (last < length) out[last] = bytes[bytes.length - 1] << leftBits;

  let i =
    last - first < WORD_THRESHOLD
      ? first
      : copyWindowWords(out, bytes, first, last, byteShift, leftBits);
  for (; i < last; i++)
    out[i] = (bytes[i + byteShift] << leftBits) | (bytes[i + byteShift + 1] >> rightBits);
  return out;
}

/** Fills `out[first, last)` one 32-bit word at a time. Returns the index of the first byte not written. */
function copyWindowWords(
  out: Bytes,
  bytes: Uint8Array,
  first: number,
  last: number,
  byteShift: number,
  leftBits: number,
): number {
  const source = dataView(bytes);
  const target = dataView(out);
  let i = first;
  for (; i + 4 <= last; i += 4) {
    target.setInt32(
      i,
      (source.getInt32(i + byteShift) << leftBits) | (bytes[i + byteShift + 4] >> (8 - leftBits)),
    );
  }
  return i;
}

export function shiftLeft(bytes: Uint8Array, count: number): Bytes {
  return bitWindow(bytes, count, bytes.length);
}

export function shiftRight(bytes: Uint8Array, count: number): Bytes {
  // `-count` would be -0 for a count of 0. V8 stores -0 as a double, which would slow every later call.
  return bitWindow(bytes, 0 - count, bytes.length);
}

function carryLength(bytes: Uint8Array, count: number): number {
  return bytes.length === 0 ? 0 : checkSize(Math.ceil(count / 8), 'the carry');
}

export function shiftLeftWithCarry(bytes: Uint8Array, count: number): WithCarry<Bytes> {
  const length = carryLength(bytes, count);
  return { value: shiftLeft(bytes, count), carry: bitWindow(bytes, count - length * 8, length) };
}

export function shiftRightWithCarry(bytes: Uint8Array, count: number): WithCarry<Bytes> {
  const length = carryLength(bytes, count);
  const start = bytes.length * 8 - count;
  return { value: shiftRight(bytes, count), carry: bitWindow(bytes, start, length) };
}
