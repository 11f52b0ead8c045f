// Searches in sorted, distinct records. A record's "rank" is its position in that order, from 0.
//
// A plain binary search over millions of records misses the CPU cache at almost every step. So the
// first search builds a lookup table. It skips the bytes that all the records share, reads the next
// 32-bit word of each record, and divides the range of those words into equal buckets. A search
// computes its bucket from the id, and runs a binary search only within that bucket. For evenly
// spread ids, such as hashes, a bucket has only a few records. For skewed ids, the worst case is a
// binary search over all of them.

import { dataView } from '../../kernels/bytes.js';
import { compareRecords, countMatchingBits, wordAt } from '../../kernels/records.js';
import { temporaryView } from '../../kernels/scratch.js';

/**
 * The smallest average number of ids in a bucket. A bucket takes 4 bytes in the table, so the table
 * costs about one byte for each id (bench: `index memory`).
 */
const MIN_IDS_PER_BUCKET = 3;

interface LookupTable {
  /** How many leading bytes all the ids share. An id's "word" is the four bytes after them. */
  readonly sharedBytes: number;
  /** The words of the first id and of the last id. */
  readonly minWord: number;
  readonly maxWord: number;
  /** An id's bucket is `(word - minWord) >>> shift`. */
  readonly shift: number;
  /** The rank at which each bucket starts. One more entry at the end holds the number of ids. */
  readonly bucketStarts: Int32Array;
}

export interface SortedRecords {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** The number of bytes in each record. */
  readonly width: number;
  /** The number of records. */
  readonly size: number;
  /** Built by the first search, so an index that is never searched does not pay for it. */
  table: LookupTable | undefined;
}

/** Wraps bytes that already hold sorted, distinct records. The bytes are not copied. */
export function wrapSortedRecords(bytes: Uint8Array, width: number): SortedRecords {
  return { bytes, view: dataView(bytes), width, size: bytes.length / width, table: undefined };
}

function buildLookupTable({ bytes, view, width, size }: SortedRecords): LookupTable {
  // In sorted records, a prefix that the first and the last record share is shared by all.
  const sharedBytes = countMatchingBits(view, 0, view, bytes.length - width, width) >> 3;
  const wordOf = (rank: number): number =>
    wordAt(bytes, rank * width + sharedBytes, (rank + 1) * width) >>> 0;
  const [minWord, maxWord] = [wordOf(0), wordOf(size - 1)];
  let shift = 0;
  while (shift < 31 && (maxWord - minWord) >>> shift > size / MIN_IDS_PER_BUCKET) shift++;

  const bucketStarts = new Int32Array(((maxWord - minWord) >>> shift) + 2);
  for (let rank = 0; rank < size; rank++) bucketStarts[((wordOf(rank) - minWord) >>> shift) + 1]++;
  for (let i = 1; i < bucketStarts.length; i++) bucketStarts[i] += bucketStarts[i - 1];
  return { sharedBytes, minWord, maxWord, shift, bucketStarts };
}

/**
 * Returns the rank of `id`, which must have the records' width. If the id is absent, returns `~rank`
 * (a negative number) for the rank at which it would be inserted.
 */
export function findRank(records: SortedRecords, id: Uint8Array): number {
  const { view, width, size } = records;
  if (size === 0) return ~0;
  const { sharedBytes, minWord, maxWord, shift, bucketStarts } = (records.table ??=
    buildLookupTable(records));
  const idView = temporaryView(id);
  const word = wordAt(id, sharedBytes, width) >>> 0;
  // Negative if the id comes before all the buckets, and positive if it comes after them.
  const outsideOrder =
    compareRecords(idView, 0, view, 0, sharedBytes) ||
    (word < minWord ? -1 : word > maxWord ? 1 : 0);
  if (outsideOrder !== 0) return outsideOrder < 0 ? ~0 : ~size;

  const bucket = (word - minWord) >>> shift;
  const comparedBytes = width - sharedBytes;
  let start = bucketStarts[bucket];
  let end = bucketStarts[bucket + 1];
  while (start < end) {
    const middle = (start + end) >>> 1;
    const offset = middle * width + sharedBytes;
    const order = compareRecords(view, offset, idView, sharedBytes, comparedBytes);
    if (order === 0) return middle;
    if (order < 0) start = middle + 1;
    else end = middle;
  }
  return ~start;
}

/** Counts the records that are less than `id`. If `inclusive` is true, an equal record counts too. */
export function countBelow(records: SortedRecords, id: Uint8Array, inclusive: boolean): number {
  const rank = findRank(records, id);
  return rank < 0 ? ~rank : rank + Number(inclusive);
}

/**
 * Returns the length in bits of the longest prefix that `id` shares with a different record, or -1
 * if there is no different record. Only the id's two neighbours in the order need to be compared.
 */
export function longestSharedPrefixBits(records: SortedRecords, id: Uint8Array): number {
  const { view, width, size } = records;
  const bitsSharedWith = (rank: number): number =>
    rank >= 0 && rank < size
      ? countMatchingBits(view, rank * width, temporaryView(id), 0, width)
      : -1;
  const rank = findRank(records, id);
  const previousRank = (rank < 0 ? ~rank : rank) - 1;
  const nextRank = rank < 0 ? ~rank : rank + 1;
  return Math.max(bitsSharedWith(previousRank), bitsSharedWith(nextRank));
}

/**
 * Returns the ranks of the `count` records nearest to `target` by XOR distance, nearest first.
 *
 * Sorted records form an implicit binary trie. A range of records branches at the first bit in which
 * its first and last record differ. Every record that matches the target in that bit is nearer than
 * every record that does not. So a depth-first walk that takes the matching branch first visits the
 * records in order of distance.
 */
export function nearestRanks(records: SortedRecords, target: Uint8Array, count: number): number[] {
  const { bytes, view, width, size } = records;
  const ranks: number[] = [];
  // The ranges still to visit. Each range is two numbers: its first rank and its last rank.
  const stack = size > 0 ? [0, size - 1] : [];
  while (stack.length > 0 && ranks.length < count) {
    const last = stack.pop() as number;
    const first = stack.pop() as number;
    if (first === last) {
      ranks.push(first);
      continue;
    }
    const branchBit = countMatchingBits(view, first * width, view, last * width, width);
    const [byteOffset, bitMask] = [branchBit >> 3, 0x80 >> (branchBit & 7)];
    // Binary search for the two adjacent records between which that bit changes from 0 to 1.
    let [lastZero, firstOne] = [first, last];
    while (firstOne - lastZero > 1) {
      const middle = (lastZero + firstOne) >>> 1;
      if (bytes[middle * width + byteOffset] & bitMask) firstOne = middle;
      else lastZero = middle;
    }
    // Push the nearer branch last, so that it is visited first.
    if (target[byteOffset] & bitMask) stack.push(first, lastZero, firstOne, last);
    else stack.push(firstOne, last, first, lastZero);
  }
  return ranks;
}
