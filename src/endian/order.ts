import { type Ordering, compareFrom, sign } from '../kernels/compare.js';
import { wordAt } from '../kernels/records.js';
import { skipZeros, trimmed } from './enumerables.js';

/** The longest effective length that the 7 bits of an order key can tell from the next. */
const LONGEST_KEYED = 126;
const TOO_LONG = 0x3fffffff;

/** How many significant bytes an order key holds. */
export const KEYED_BYTES = 3;

/** Compares as unsigned numbers, whatever the widths. */
export function compareValues(a: Uint8Array, b: Uint8Array): Ordering {
  let aStart = 0;
  let bStart = 0;
  if (a.length !== b.length) {
    const left = trimmed(a);
    const right = trimmed(b);
    const longer = left.length - right.length;
    if (longer !== 0) return sign(longer);
    aStart = left.start;
    bStart = right.start;
  }
  // V8 inlines `compareTo` only while it and all that it calls stay small (bench: `compareTo`).
  return compareFrom(a, aStart, b, bStart);
}

/**
 * A summary of a value such that a smaller key means a smaller value: the effective length, then
 * the first three significant bytes. Equal keys decide nothing. It fits a signed 31-bit integer,
 * which engines store in the object itself.
 */
export function orderKey(bytes: Uint8Array, from: number, end: number): number {
  const start = skipZeros(bytes, from, end);
  const length = end - start;
  if (length > LONGEST_KEYED) return TOO_LONG;
  const first = length > 0 ? bytes[start] : 0;
  const second = length > 1 ? bytes[start + 1] : 0;
  const third = length > 2 ? bytes[start + 2] : 0;
  return ((length - 64) << 24) | (first << 16) | (second << 8) | third;
}

/**
 * Orders values whose order keys are equal, by the 30 bits that follow. With them the keys hold all
 * of a 48-bit time, which is how ids that begin alike mostly begin.
 */
export function tieKey(bytes: Uint8Array, key: number): number {
  const length = keyedLength(key);
  return length === undefined
    ? 0
    : wordAt(bytes, bytes.length - length + KEYED_BYTES, bytes.length) >>> 2;
}

/** The effective length of the values with this order key, if it tells. */
export function keyedLength(key: number): number | undefined {
  return key === TOO_LONG ? undefined : (key >> 24) + 64;
}
