import { WORD_THRESHOLD, dataView } from './bytes.js';

/** Less, equal or greater. */
export type Ordering = -1 | 0 | 1;

/** The sign of a 32-bit integer that is not zero. No branch: in a sort it would be a coin toss. */
export function sign(difference: number): -1 | 1 {
  return ((difference >> 31) | 1) as -1 | 1;
}

/** How many bytes match from `aStart` and `bStart` on, up to `count`. */
export function countMatchingBytes(
  a: Uint8Array,
  aStart: number,
  b: Uint8Array,
  bStart: number,
  count: number,
): number {
  let i = count < WORD_THRESHOLD ? 0 : matchWords(a, aStart, b, bStart, count);
  for (; i + 4 <= count; i += 4) {
    const p = aStart + i;
    const q = bStart + i;
    if ((a[p] ^ b[q]) | (a[p + 1] ^ b[q + 1]) | (a[p + 2] ^ b[q + 2]) | (a[p + 3] ^ b[q + 3]))
      break;
  }
  while (i < count && a[aStart + i] === b[bStart + i]) i++;
  return i;
}

/** As `matchLength`, in whole words only. */
function matchWords(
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

/** The order of `memcmp`, a prefix first, over what follows `aStart` and `bStart`. */
export function compareFrom(
  a: Uint8Array,
  aStart: number,
  b: Uint8Array,
  bStart: number,
): Ordering {
  const aLength = a.length - aStart;
  const bLength = b.length - bStart;
  const shorter = Math.min(aLength, bLength);
  const same = countMatchingBytes(a, aStart, b, bStart, shorter);
  const difference = same < shorter ? a[aStart + same] - b[bStart + same] : aLength - bLength;
  return difference && sign(difference);
}

export function compareBytes(a: Uint8Array, b: Uint8Array): Ordering {
  return compareFrom(a, 0, b, 0);
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && countMatchingBytes(a, 0, b, 0, a.length) === a.length;
}

export function sameBytesWithoutEarlyExit(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  let difference = 0;
  for (let i = 0; i < a.length; i++) difference |= a[i] ^ b[i];
  return difference === 0;
}

export function commonPrefixBits(a: Uint8Array, b: Uint8Array): number {
  const shorter = Math.min(a.length, b.length);
  const same = countMatchingBytes(a, 0, b, 0, shorter);
  return same * 8 + (same < shorter ? Math.clz32(a[same] ^ b[same]) - 24 : 0);
}

/** The least array that sorts after every array with this prefix, if there is one. */
export function prefixEnd(prefix: Uint8Array): Uint8Array | undefined {
  let last = prefix.length - 1;
  while (last >= 0 && prefix[last] === 0xff) last--;
  if (last < 0) return undefined;
  const out = prefix.slice(0, last + 1);
  out[last]++;
  return out;
}
