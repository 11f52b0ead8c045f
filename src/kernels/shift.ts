import { checkSize } from '../checks/limits.js';
import { type Bytes, WORD_THRESHOLD, dataView } from './bytes.js';

/** A shifted value, and the bits that left it. */
export interface WithCarry<T> {
  /** As wide as the input. */
  value: T;
  /** Whole bytes that continue `value` on the side the bits left by. */
  carry: T;
}

/**
 * The `length` bytes that begin `start` bits after the top bit of `bytes`, as if `bytes` lay in an
 * endless row of zeros. `start` may be negative. Every shift, carry and field is such a window.
 */
export function bitWindow(bytes: Uint8Array, start: number, length: number): Bytes {
  const out = new Uint8Array(length);
  if (start >= bytes.length * 8 || start <= length * -8) return out;
  const skip = start >> 3;
  const up = start & 7;
  const down = 8 - up;

  // out[i] joins bytes[i + skip] and the byte after it. Both exist for i in [first, last).
  const first = Math.max(0, -skip);
  const last = Math.min(length, bytes.length - 1 - skip);
  if (first > 0) out[first - 1] = bytes[0] >> down;
  if (last < length) out[last] = bytes[bytes.length - 1] << up;

  let i = last - first < WORD_THRESHOLD ? first : windowWords(out, bytes, first, last, skip, up);
  let previous = i < last ? bytes[i + skip] : 0;
  for (; i + 4 <= last; i += 4) {
    const at = i + skip;
    const p = (previous << 8) | bytes[at + 1];
    const q = (p << 8) | bytes[at + 2];
    const r = (q << 8) | bytes[at + 3];
    previous = (r << 8) | bytes[at + 4];
    out[i] = p >> down;
    out[i + 1] = q >> down;
    out[i + 2] = r >> down;
    out[i + 3] = previous >> down;
  }
  for (; i < last; i++) out[i] = (bytes[i + skip] << up) | (bytes[i + skip + 1] >> down);
  return out;
}

function windowWords(
  out: Bytes,
  bytes: Uint8Array,
  first: number,
  last: number,
  skip: number,
  up: number,
): number {
  const source = dataView(bytes);
  const target = dataView(out);
  let i = first;
  for (; i + 4 <= last; i += 4) {
    target.setInt32(i, (source.getInt32(i + skip) << up) | (bytes[i + skip + 4] >> (8 - up)));
  }
  return i;
}

export function shiftLeft(bytes: Uint8Array, count: number): Bytes {
  return bitWindow(bytes, count, bytes.length);
}

export function shiftRight(bytes: Uint8Array, count: number): Bytes {
  // Not -count: -0 is no small integer, and would slow every later call.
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
