// The internal form of the endian enumerables. They skip leading zeros, and align different widths
// for every operation except `compareValues`, which computes its own offsets to stay small enough to inline.
//
// An enumerable is a plain record that is read by index, so using one costs no iterator. The bytes
// are always big-endian: little-endian callers reverse them first. `views.ts` wraps these records in
// the iterable objects that users see.

import { type Bytes, extend } from '../kernels/bytes.js';

/**
 * A number that occupies the last `length` bytes of an array, beginning at index `start`. Reading
 * past its most significant byte returns zeros.
 */
export interface Enumerable {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly length: number;
}

/** Two enumerables, aligned at their least significant byte. `length` is the greater of their lengths. */
export interface Pair {
  readonly left: Enumerable;
  readonly right: Enumerable;
  readonly length: number;
}

/** Returns the index of the first nonzero byte in `[start, end)`, or `end` if all are zero. */
export function skipZeros(bytes: Uint8Array, start: number, end: number): number {
  let i = start;
  while (i < end && bytes[i] === 0) i++;
  return i;
}

/** Returns an enumerable of all the bytes, including leading zeros. */
export function untrimmed(bytes: Uint8Array): Enumerable {
  return { bytes, start: 0, length: bytes.length };
}

/** Returns an enumerable that skips the leading zeros. */
export function trimmed(bytes: Uint8Array): Enumerable {
  const { length } = bytes;
  const start = skipZeros(bytes, 0, length);
  return { bytes, start, length: length - start };
}

export function pair(left: Enumerable, right: Enumerable): Pair {
  return { left, right, length: Math.max(left.length, right.length) };
}

/** Returns one byte. Position 0 is the least significant byte. */
export function byteFromEnd({ bytes, length }: Enumerable, position: number): number {
  return position < length ? bytes[bytes.length - 1 - position] : 0;
}

/** Copies the `width` least significant bytes. If there are fewer, pads on the left with `fill`. */
export function copyAtWidth({ bytes }: Enumerable, width: number, fill = 0): Bytes {
  const extra = bytes.length - width;
  return extra < 0 ? extend(bytes, -extra, 0, fill) : bytes.slice(extra);
}

/**
 * Returns one side of an untrimmed pair as an array of the pair's length.
 *
 * `out` is the zero-filled array that will receive the operation's result. At most one side is
 * shorter than `out`, so that side is copied into `out` itself, and the kernel then works in place.
 * This way, mixed widths need no extra array.
 */
export function alignInto(out: Bytes, { bytes, length }: Enumerable): Uint8Array {
  if (length === out.length) return bytes;
  out.set(bytes, out.length - length);
  return out;
}
