// Orders keys by value. Their order keys place most of them. Those that tie have equally many
// significant bytes, so once their spans leave out the leading zeros, their bytes decide.

import { KEYED_BYTES, keyedLength } from '../endian/order.js';
import { effectiveLength } from '../endian/width.js';
import { type Sort, settleTies, split, tie } from './key-sort.js';

/** Flipping its sign bit gives a signed order key its unsigned order. */
export const SIGN = 1 << 31;

/**
 * The end of a span that was left as it was made. Such a key is the whole of its array, which is not
 * even measured unless it ties: that would cost a trip to memory for every value.
 */
const NOT_MEASURED = 0;

/** The column holds the order keys of the first `count` keys, with `SIGN` and `flip` applied. */
export function sortByOrderKeys(sort: Sort, count: number): void {
  split(sort, 0, count, tieByOrderKey, 0);
  settleTies(sort);
}

function tieByOrderKey(sort: Sort, start: number, end: number): void {
  const { words, indexes } = sort.column;
  const length = keyedLength(words[start] ^ sort.flip ^ SIGN);
  if (length !== undefined) {
    if (length > KEYED_BYTES) tieSignificant(sort, start, end, length, KEYED_BYTES);
    return;
  }
  // Too long for an order key to tell their lengths. Such keys have an array each.
  for (let i = start; i < end; i++) words[i] = effectiveLength(sort.arrays[indexes[i]]) ^ sort.flip;
  split(sort, start, end, tieByLength, 0);
}

function tieByLength(sort: Sort, start: number, end: number): void {
  tieSignificant(sort, start, end, sort.column.words[start] ^ sort.flip, 0);
}

/** Cuts each key to its last `length` bytes, of which the first `known` agree. */
function tieSignificant(
  sort: Sort,
  start: number,
  end: number,
  length: number,
  known: number,
): void {
  const { arrays, spans } = sort;
  const { indexes } = sort.column;
  for (let i = start; i < end; i++) {
    const key = indexes[i];
    if (spans[key * 2 + 1] === NOT_MEASURED) spans[key * 2 + 1] = arrays[key].length;
    spans[key * 2] = spans[key * 2 + 1] - length;
  }
  tie(sort, start, end, known);
}
