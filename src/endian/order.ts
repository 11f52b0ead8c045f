// Numeric order, and the two small integers that let most comparisons skip reading the arrays.
//
// Every value stores an order key and a tiebreak key. Together they hold the value's effective length
// and its first 54 significant bits. If either key differs between two values, the keys decide the
// order. If both are equal, `compareValues` has to compare the bytes.

import { type Ordering, compareFrom, sign } from '../kernels/compare.js';
import { wordAt } from '../kernels/records.js';
import { skipZeros, trimmed } from './enumerables.js';

/** The greatest effective length that fits in the 7 length bits of an order key. */
const MAX_KEYED_LENGTH = 126;

/** The order key of every value that is longer than `MAX_KEYED_LENGTH`. */
const LONG_VALUE_KEY = 0x3fffffff;

/** Subtracted from the length, so that keys use the negative half of the 31-bit range too. */
const LENGTH_BIAS = 64;

/** The number of significant bytes that an order key holds. */
export const KEYED_BYTES = 3;

/** Compares two arrays as unsigned numbers, ignoring leading zeros. */
export function compareValues(a: Uint8Array, b: Uint8Array): Ordering {
  // Keep this function small. V8 inlines `compareTo` only while it and everything that it calls fit
  // in the inlining budget (benchmark: `compareTo`).
  const difference = a.length - b.length;
  const aExtra = difference > 0 ? difference : 0;
  const bExtra = aExtra - difference;
  // The longer array is greater, unless its extra bytes are all leading zeros.
  if (difference !== 0 && trimmed(difference > 0 ? a : b).start < aExtra + bExtra)
    return sign(difference);
  return compareFrom(a, aExtra, b, bExtra);
}

/**
 * Returns the order key of the number in `bytes[from, end)`: its effective length, followed by its
 * first three significant bytes. A smaller key means a smaller number. The key fits in a signed
 * 31-bit integer, which JavaScript engines store inside an object without allocating.
 */
export function orderKey(bytes: Uint8Array, from: number, end: number): number {
  const start = skipZeros(bytes, from, end);
  const length = end - start;
  if (length > MAX_KEYED_LENGTH) return LONG_VALUE_KEY;
  const first = length > 0 ? bytes[start] : 0;
  const second = length > 1 ? bytes[start + 1] : 0;
  const third = length > 2 ? bytes[start + 2] : 0;
  return ((length - LENGTH_BIAS) << 24) | (first << 16) | (second << 8) | third;
}

/**
 * Returns the 30 bits that follow those in the order key. Ids with a common prefix usually start
 * with a 48-bit timestamp, as UUIDv7 does, and the two keys together cover all of it.
 */
export function tiebreakKey(bytes: Uint8Array, key: number): number {
  const length = keyedLength(key);
  return length === undefined
    ? 0
    : wordAt(bytes, bytes.length - length + KEYED_BYTES, bytes.length) >>> 2;
}

/** Returns the effective length stored in an order key, or `undefined` if the value was too long. */
export function keyedLength(key: number): number | undefined {
  return key === LONG_VALUE_KEY ? undefined : (key >> 24) + LENGTH_BIAS;
}
