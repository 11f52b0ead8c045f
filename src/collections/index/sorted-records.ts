// Searches in sorted, distinct records. A key is a view that begins with one id of their width.

import { dataView } from '../../kernels/bytes.js';
import { compareRecords, countMatchingBits, wordAt } from '../../kernels/records.js';
import { temporaryView } from '../../kernels/scratch.js';

/** With at least so many ids for each entry of the table, it costs about a byte an id. */
const IDS_PER_ENTRY = 3;

/** Finds the few ids that begin as a key does, by the word after the bytes that all ids share. */
interface FirstBits {
  /** How many bytes all ids share. */
  readonly offset: number;
  /** The first and the last id's word there. */
  readonly low: number;
  readonly high: number;
  readonly shift: number;
  /** The rank of the first id with each `(word - low) >>> shift`, and then the size. */
  readonly ranks: Int32Array;
}

export interface SortedRecords {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly width: number;
  readonly size: number;
  /** Made by the first search. */
  table: FirstBits | undefined;
}

export function sortedRecords(bytes: Uint8Array, width: number): SortedRecords {
  return { bytes, view: dataView(bytes), width, size: bytes.length / width, table: undefined };
}

function makeTable({ bytes, view, width, size }: SortedRecords): FirstBits {
  const offset = countMatchingBits(view, 0, view, bytes.length - width, width) >> 3;
  const wordOf = (rank: number): number =>
    wordAt(bytes, rank * width + offset, (rank + 1) * width) >>> 0;
  const [low, high] = [wordOf(0), wordOf(size - 1)];
  let shift = 0;
  while (shift < 31 && (high - low) >>> shift > size / IDS_PER_ENTRY) shift++;
  const ranks = new Int32Array(((high - low) >>> shift) + 2);
  for (let rank = 0; rank < size; rank++) ranks[((wordOf(rank) - low) >>> shift) + 1]++;
  for (let i = 1; i < ranks.length; i++) ranks[i] += ranks[i - 1];
  return { offset, low, high, shift, ranks };
}

/** The rank of an id of the right width. If it is not here, the complement of its lower bound. */
export function search(records: SortedRecords, id: Uint8Array): number {
  const { view, width, size } = records;
  if (size === 0) return -1;
  const { offset, low, high, shift, ranks } = (records.table ??= makeTable(records));
  const key = temporaryView(id);
  const word = wordAt(id, offset, width) >>> 0;
  const outside =
    compareRecords(key, 0, view, 0, offset) || (word < low ? -1 : word > high ? 1 : 0);
  if (outside !== 0) return outside < 0 ? -1 : ~size;

  const entry = (word - low) >>> shift;
  let start = ranks[entry];
  for (let end = ranks[entry + 1]; start < end;) {
    const middle = (start + end) >>> 1;
    const side = compareRecords(view, middle * width + offset, key, offset, width - offset);
    if (side === 0) return middle;
    if (side < 0) start = middle + 1;
    else end = middle;
  }
  return ~start;
}

/** How many ids come before `id`; where `inclusive`, with `id` itself. */
export function countBelow(records: SortedRecords, id: Uint8Array, inclusive: boolean): number {
  const rank = search(records, id);
  return rank < 0 ? ~rank : rank + Number(inclusive);
}

/** The most leading bits that `id` shares with another id here, or -1 if there is no other. */
export function mostSharedBits(records: SortedRecords, id: Uint8Array): number {
  const { view, width, size } = records;
  const sharedWith = (rank: number): number =>
    rank >= 0 && rank < size
      ? countMatchingBits(view, rank * width, temporaryView(id), 0, width)
      : -1;
  const found = search(records, id);
  const below = found < 0 ? ~found : found;
  return Math.max(sharedWith(below - 1), sharedWith(found < 0 ? below : below + 1));
}

/**
 * The ranks of the `count` ids nearest to `target` by XOR. A range of sorted ids is a subtree: it
 * forks at the first bit in which its ends differ, and all on the target's side of that are nearer.
 */
export function nearestRanks(records: SortedRecords, target: Uint8Array, count: number): number[] {
  const { bytes, view, width, size } = records;
  const found: number[] = [];
  const ranges = size > 0 ? [0, size - 1] : [];
  while (ranges.length > 0 && found.length < count) {
    const last = ranges.pop() as number;
    const first = ranges.pop() as number;
    if (first === last) {
      found.push(first);
      continue;
    }
    const fork = countMatchingBits(view, first * width, view, last * width, width);
    const [at, mask] = [fork >> 3, 0x80 >> (fork & 7)];
    let [zero, one] = [first, last];
    while (one - zero > 1) {
      const middle = (zero + one) >>> 1;
      if (bytes[middle * width + at] & mask) one = middle;
      else zero = middle;
    }
    if (target[at] & mask) ranges.push(first, zero, one, last);
    else ranges.push(one, last, first, zero);
  }
  return found;
}
