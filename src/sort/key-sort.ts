// A stable sort of byte strings ("keys") of any length, in the order of `compareBytes`.
//
// It is a most-significant-digit radix sort whose digit is a 4-byte word. The caller loads one word
// from each key into a column, and `sortWords` sorts that column. A run of equal words is a "tie".
// For each tie, the sort skips the bytes that all its keys share, loads the next word of each key,
// and sorts that range again. Ties wait on an explicit stack, so long keys cannot overflow the call
// stack. The keys never move: the result is the order of the indexes in the column.

import { countMatchingBytes } from '../kernels/compare.js';
import { wordAt } from '../kernels/records.js';
import { type WordColumn, createColumn, sortWords } from './word-sort.js';

export const WORD_BYTES = 4;

/**
 * The most bytes that one step compares when it looks for a shared prefix. Without a limit, a step
 * could compare long keys in full, only to find that the last key differs in its first byte. 64
 * bytes is one cache line, and covers a SHA-512 hash in one step.
 */
export const PREFIX_WINDOW_BYTES = 64;

/** Where the bytes of each key are stored. */
export interface SortKeys {
  /** For each key, the array that contains it. Many keys may share an array. */
  readonly arrays: Uint8Array[];
  /** Key `i` starts at byte `bounds[2 * i]` of its array, and ends before `bounds[2 * i + 1]`. */
  readonly bounds: Int32Array;
  /** No key is longer than this, so keys that share this many bytes are equal. */
  readonly maxKeyBytes: number;
}

/**
 * The state of a sort in progress. It is not a class, because V8 discards a class's object shape,
 * and all code optimized for it, when a full garbage collection finds no instance. Between two
 * sorts there would be no instance.
 */
export interface KeySort extends SortKeys {
  /**
   * XORed into every word: 0 for ascending order, and all ones for descending order. Inverting the
   * words reverses the order and keeps the sort stable.
   */
  readonly directionMask: number;
  readonly column: WordColumn;
  readonly scratchColumn: WordColumn;
  /** The stack of unresolved ties. Each tie is three numbers: `start`, `end` and `knownBytes`. */
  readonly ties: number[];
}

/**
 * Handles the run of equal words at `[start, end)` of the column. Here and below, `knownBytes` is
 * the number of leading bytes that are known to be equal in all the keys of the range.
 */
type TieHandler = (sort: KeySort, start: number, end: number, knownBytes: number) => void;

export function createKeySort(keys: SortKeys, descending: boolean): KeySort {
  const { arrays, bounds, maxKeyBytes } = keys;
  return {
    arrays,
    bounds,
    maxKeyBytes,
    directionMask: descending ? -1 : 0,
    column: createColumn(arrays.length),
    scratchColumn: createColumn(arrays.length),
    ties: [],
  };
}

/**
 * Sorts the first `count` keys, whose words the caller has loaded into the column. Keys with equal
 * words must share their first `knownBytes` bytes.
 */
export function sortKeysByBytes(sort: KeySort, count: number, knownBytes: number): void {
  sortRange(sort, 0, count, pushTie, knownBytes);
  resolveTies(sort);
}

/** Sorts a range of the column by its words, and calls `onTie` for each run of equal words. */
export function sortRange(
  sort: KeySort,
  start: number,
  end: number,
  onTie: TieHandler,
  knownBytes: number,
): void {
  sortWords(sort.column, sort.scratchColumn, start, end);
  const { words } = sort.column;
  let runStart = start;
  for (let runEnd = start + 1; runEnd <= end; runEnd++) {
    if (runEnd < end && words[runEnd] === words[runStart]) continue;
    if (runEnd - runStart > 1) onTie(sort, runStart, runEnd, knownBytes);
    runStart = runEnd;
  }
}

/** Puts a tie on the stack, unless its keys are already known to be equal. */
export function pushTie(sort: KeySort, start: number, end: number, knownBytes: number): void {
  if (knownBytes < sort.maxKeyBytes) sort.ties.push(start, end, knownBytes);
}

/** Sorts the ties on the stack, and the ties that are found within them, until none is left. */
export function resolveTies(sort: KeySort): void {
  const { ties } = sort;
  while (ties.length > 0) {
    const knownBytes = ties.pop() as number;
    const end = ties.pop() as number;
    const start = ties.pop() as number;
    sortByNextWord(sort, start, end, knownBytes);
  }
}

const keyStart = (sort: KeySort, keyIndex: number): number => sort.bounds[keyIndex * 2];
const keyEnd = (sort: KeySort, keyIndex: number): number => sort.bounds[keyIndex * 2 + 1];

/**
 * Returns how many bytes follow the first `knownBytes` in the key at `position` of the column. The
 * result is negative if the key ended inside its last word, which was then padded with zeros.
 */
function remainingBytesAt(sort: KeySort, position: number, knownBytes: number): number {
  const keyIndex = sort.column.indexes[position];
  return keyEnd(sort, keyIndex) - keyStart(sort, keyIndex) - knownBytes;
}

/** Skips the bytes that all the keys of a tie share, and sorts the keys by the word that follows. */
function sortByNextWord(sort: KeySort, start: number, end: number, knownBytes: number): void {
  const { arrays, directionMask } = sort;
  const { words, indexes } = sort.column;
  const firstArray = arrays[indexes[start]];
  const firstOffset = keyStart(sort, indexes[start]) + knownBytes;
  let minRemainingBytes = remainingBytesAt(sort, start, knownBytes);
  let sharedBytes = Math.max(0, Math.min(PREFIX_WINDOW_BYTES, minRemainingBytes));

  // Fetching a key is likely to miss the cache, so one loop both measures the shared prefix and
  // loads the word after it. When a key shortens the prefix, the words loaded so far become stale
  // and are loaded again below. That usually happens within the first few keys.
  let staleEnd = start + 1;
  for (let i = start + 1; i < end; i++) {
    const keyIndex = indexes[i];
    const array = arrays[keyIndex];
    const offset = keyStart(sort, keyIndex) + knownBytes;
    const remainingBytes = keyEnd(sort, keyIndex) - offset;
    if (remainingBytes < minRemainingBytes) minRemainingBytes = remainingBytes;
    const comparedBytes = Math.min(sharedBytes, remainingBytes);
    const matchingBytes =
      sharedBytes && countMatchingBytes(firstArray, firstOffset, array, offset, comparedBytes);
    if (matchingBytes < sharedBytes) {
      sharedBytes = matchingBytes;
      staleEnd = i;
    }
    words[i] = wordAt(array, offset + sharedBytes, offset + remainingBytes) ^ directionMask;
  }
  const prefixBytes = knownBytes + sharedBytes;

  if (minRemainingBytes <= sharedBytes) {
    separateEndedKeys(sort, start, end, prefixBytes);
    return;
  }
  for (let i = start; i < staleEnd; i++) {
    const keyIndex = indexes[i];
    const offset = keyStart(sort, keyIndex) + prefixBytes;
    words[i] = wordAt(arrays[keyIndex], offset, keyEnd(sort, keyIndex)) ^ directionMask;
  }
  sortRange(sort, start, end, pushTie, prefixBytes + WORD_BYTES);
}

/**
 * Sorts a tie in which some keys have no bytes left. Such a key is a prefix of every longer key in
 * the tie, so the ended keys come first, ordered by length. The other keys remain tied.
 */
function separateEndedKeys(sort: KeySort, start: number, end: number, knownBytes: number): void {
  for (let i = start; i < end; i++) {
    // All keys that have bytes left get the same rank. No key ended more than one word ago, so
    // adding WORD_BYTES keeps the rank from being negative.
    const rank = Math.min(remainingBytesAt(sort, i, knownBytes), 1) + WORD_BYTES;
    sort.column.words[i] = rank ^ sort.directionMask;
  }
  sortRange(sort, start, end, pushTieUnlessEnded, knownBytes);
}

function pushTieUnlessEnded(sort: KeySort, start: number, end: number, knownBytes: number): void {
  if (remainingBytesAt(sort, start, knownBytes) > 0) pushTie(sort, start, end, knownBytes);
}
