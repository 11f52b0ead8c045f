// The enumerables in their inner form, which is read by index. All zero-skipping and all lining up
// of widths happens here, for big-endian bytes; little-endian callers reverse first.

import { type Bytes, extend } from '../kernels/bytes.js';

/** The last `length` bytes of an array, from `start` on. Above them lie zeros without end. */
export interface Enumerable {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly length: number;
}

/** Two enumerables that line up at their least significant byte, and the length of the longer. */
export interface Pair {
  readonly left: Enumerable;
  readonly right: Enumerable;
  readonly length: number;
}

/** The index of the first byte that is not zero, or `end`. */
export function skipZeros(bytes: Uint8Array, start: number, end: number): number {
  let i = start;
  while (i < end && bytes[i] === 0) i++;
  return i;
}

export function untrimmed(bytes: Uint8Array): Enumerable {
  return { bytes, start: 0, length: bytes.length };
}

export function trimmed(bytes: Uint8Array): Enumerable {
  const { length } = bytes;
  const start = skipZeros(bytes, 0, length);
  return { bytes, start, length: length - start };
}

export function pair(left: Enumerable, right: Enumerable): Pair {
  return { left, right, length: Math.max(left.length, right.length) };
}

/** The byte `place` places above the least significant. */
export function byteAt({ bytes, length }: Enumerable, place: number): number {
  return place < length ? bytes[bytes.length - 1 - place] : 0;
}

/** A new array of the `width` least significant bytes, with `fill` where the array has none. */
export function toWidth({ bytes }: Enumerable, width: number, fill = 0): Bytes {
  const extra = bytes.length - width;
  return extra < 0 ? extend(bytes, -extra, 0, fill) : bytes.slice(extra);
}

/**
 * One side of a whole pair at the width of `out`, which is zeros of the pair's length. At most one
 * side is shorter, so it is laid out in `out` itself, and mixed widths cost no second array.
 */
export function alignedIn(out: Bytes, { bytes, length }: Enumerable): Uint8Array {
  if (length === out.length) return bytes;
  out.set(bytes, out.length - length);
  return out;
}
