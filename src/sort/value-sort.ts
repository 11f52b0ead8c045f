// A stable sort of keys by numeric value, which ignores leading zero bytes.
//
// The first pass sorts by "order key": a 31-bit summary of a key's significant length and its first
// significant bytes (see `orderKey` in endian/order.ts). That pass decides the position of most keys.
// Keys that tie have the same number of significant bytes, so their numeric order is the byte order
// of those bytes. Their bounds are narrowed to leave out the leading zeros, and key-sort.ts does the
// rest.

import { KEYED_BYTES, keyedLength } from '../endian/order.js';
import { effectiveLength } from '../endian/width.js';
import { type KeySort, pushTie, resolveTies, sortRange } from './key-sort.js';

/** Order keys are signed and the column is unsigned. Flipping the sign bit preserves their order. */
export const SIGN_BIT = 1 << 31;

/**
 * The end bound of a key whose bounds were never set. Such a key fills its whole array. The length
 * of the array is read only if the key ties, because reading it costs a cache miss for each value.
 */
const END_NOT_SET = 0;

/**
 * Sorts the first `count` keys. The caller must have loaded their order keys into the column, XORed
 * with `SIGN_BIT` and with the sort's `directionMask`.
 */
export function sortKeysByValue(sort: KeySort, count: number): void {
  sortRange(sort, 0, count, onEqualOrderKeys, 0);
  resolveTies(sort);
}

function onEqualOrderKeys(sort: KeySort, start: number, end: number): void {
  const { arrays, directionMask } = sort;
  const { words, indexes } = sort.column;
  const significantBytes = keyedLength(words[start] ^ directionMask ^ SIGN_BIT);
  if (significantBytes === undefined) {
    // These keys are too long for an order key to record their length, so sort them by length
    // first. A key this long never shares its array with other keys.
    for (let i = start; i < end; i++) {
      words[i] = effectiveLength(arrays[indexes[i]]) ^ directionMask;
    }
    sortRange(sort, start, end, onEqualLengths, 0);
  } else if (significantBytes > KEYED_BYTES) {
    pushTieWithoutLeadingZeros(sort, start, end, significantBytes, KEYED_BYTES);
  }
}

function onEqualLengths(sort: KeySort, start: number, end: number): void {
  const significantBytes = sort.column.words[start] ^ sort.directionMask;
  pushTieWithoutLeadingZeros(sort, start, end, significantBytes, 0);
}

/**
 * Narrows each key of a tie to its last `significantBytes` bytes, and pushes the tie. The first
 * `knownBytes` of those bytes are equal in all the keys.
 */
function pushTieWithoutLeadingZeros(
  sort: KeySort,
  start: number,
  end: number,
  significantBytes: number,
  knownBytes: number,
): void {
  const { arrays, bounds } = sort;
  const { indexes } = sort.column;
  for (let i = start; i < end; i++) {
    const keyIndex = indexes[i];
    const endSlot = keyIndex * 2 + 1;
    if (bounds[endSlot] === END_NOT_SET) bounds[endSlot] = arrays[keyIndex].length;
    bounds[keyIndex * 2] = bounds[endSlot] - significantBytes;
  }
  pushTie(sort, start, end, knownBytes);
}
