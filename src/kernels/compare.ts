// Comparisons in byte order (lexicographic order). Numeric order is in `endian/order.ts`.

import { WORD_THRESHOLD, dataView } from './bytes.js';

/** The result of a comparison: -1 for less, 0 for equal, 1 for greater. */
export type Ordering = -1 | 0 | 1;

/** Returns the sign of a nonzero 32-bit integer. It avoids a branch, which a sort would mispredict half the time. */
export function sign(difference: number): -1 | 1 {
  return ((difference >> 31) | 1) as -1 | 1;
}

/** Counts the leading bytes that two ranges of `count` bytes have in common. */
export function countMatchingBytes(
  a: Uint8Array,
  aStart: number,
  b: Uint8Array,
  bStart: number,
  count: number,
): number {
  let i = count < WORD_THRESHOLD ? 0 : countMatchingWordBytes(a, aStart, b, bStart, count);
  for (; i + 4 <= count; i += 4) {
    const aIndex = aStart + i;
    const bIndex = bStart + i;
    if (
      (a[aIndex] ^ b[bIndex]) |
      (a[aIndex + 1] ^ b[bIndex + 1]) |
      (a[aIndex + 2] ^ b[bIndex + 2]) |
      (a[aIndex + 3] ^ b[bIndex + 3])
    )
      break;
  }
  while (i < count && a[aStart + i] === b[bStart + i]) i++;
  return i;
}

/** Like `countMatchingBytes`, but compares only complete 32-bit words, so the result is a multiple of 4. */
function countMatchingWordBytes(
  a: Uint8Array,
  aStart: number,
  b: Uint8Array,
  bStart: number,
  count: number,
): number {
  const left = dataView(a);
  const right = dataView(b);
  let i = 0;
  while (i + 4 <= count && left.getInt32(aStart + i, true) === right.getInt32(bStart + i, true))
    i += 4;
  return i;
}

/** Compares the bytes from `aStart` and `bStart` to the end, like `memcmp`. A prefix sorts before a longer array. */
export function compareFrom(
  a: Uint8Array,
  aStart: number,
  b: Uint8Array,
  bStart: number,
): Ordering {
  const aLength = a.length - aStart;
  const bLength = b.length - bStart;
  const minLength = Math.min(aLength, bLength);
  const matching = countMatchingBytes(a, aStart, b, bStart, minLength);
  const difference =
    matching < minLength ? a[aStart + matching] - b[bStart + matching] : aLength - bLength;
  return difference && sign(difference);
}

export function compareBytes(a: Uint8Array, b: Uint8Array): Ordering {
  return compareFrom(a, 0, b, 0);
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && countMatchingBytes(a, 0, b, 0, a.length) === a.length;
}

/** Reads every byte, so that the time taken does not reveal where the arrays differ. */
export function sameBytesWithoutEarlyExit(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  let difference = 0;
  for (let i = 0; i < a.length; i++) difference |= a[i] ^ b[i];
  return difference === 0;
}

export function commonPrefixBits(a: Uint8Array, b: Uint8Array): number {
  const minLength = Math.min(a.length, b.length);
  const matching = countMatchingBytes(a, 0, b, 0, minLength);
  return matching * 8 + (matching < minLength ? Math.clz32(a[matching] ^ b[matching]) - 24 : 0);
}

/**
 * Returns the smallest array that sorts after every array that starts with `prefix`. Returns
 * `undefined` if the prefix is empty or all `FF`, because no such array exists.
 */
export function prefixEnd(prefix: Uint8Array): Uint8Array | undefined {
  let last = prefix.length - 1;
  while (last >= 0 && prefix[last] === 0xff) last--;
  if (last < 0) return undefined;
  const out = prefix.slice(0, last + 1);
  out[last]++;
  return out;
}
