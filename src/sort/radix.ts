// Sorts keys four bytes at a time: a range is sorted by one word from each key, and only its ties
// go on to the next word. The ties wait on a list, not on the call stack. The keys stay where they
// are; the result is the order of the column's indexes.

import { keyedLength } from '../endian/order.js';
import { effectiveLength } from '../endian/width.js';
import { matchLength } from '../kernels/compare.js';
import { wordAt } from '../kernels/records.js';
import { type Column, makeColumn, sortWords } from './word-sort.js';

/** How far one step looks for a shared prefix. A bound keeps a look that fails late cheap. */
const PREFIX_WINDOW = 64;

/** Flipping its sign bit gives a signed order key its unsigned order. */
export const SIGN = 1 << 31;

/** Where the bytes of each key lie. */
export interface Keys {
  /** The array that holds each key. */
  readonly arrays: Uint8Array[];
  /** The start and the end of each key in its array. An end of zero stands for the array's own. */
  readonly spans: Int32Array;
  /** Unless this is zero, the keys are records of this width in the first array, with no spans. */
  readonly width: number;
}

/**
 * A sort under way. Not a class: V8 forgets a class's shape, and all code optimised for it, when a
 * full collection finds no instance, and between two sorts there is none.
 */
export interface Sort extends Keys {
  /** Values line up at their ends, so their offsets count from there, and are negative. */
  readonly byValue: boolean;
  /** XORed into every word. Inverting the words reverses the order and keeps it stable. */
  readonly flip: number;
  readonly column: Column;
  readonly spare: Column;
  /** Start, end and offset of each range whose keys agree before that offset. */
  readonly ties: number[];
}

export function makeSort(
  { arrays, spans, width }: Keys,
  count: number,
  byValue: boolean,
  descending: boolean,
): Sort {
  const [column, spare] = [makeColumn(count), makeColumn(count)];
  return { arrays, spans, width, byValue, flip: descending ? -1 : 0, column, spare, ties: [] };
}

/** Orders the first `count` keys by value. The column holds their order keys, flipped. */
export function sortByOrderKeys(sort: Sort, count: number): void {
  split(sort, 0, count, tieByOrderKey, 0);
  refineAll(sort);
}

/** Orders them by their bytes. Keys whose words in the column are equal agree before `offset`. */
export function sortByWords(sort: Sort, count: number, offset: number): void {
  split(sort, 0, count, tie, offset);
  refineAll(sort);
}

const arrayOf = (sort: Sort, key: number): Uint8Array => sort.arrays[sort.width > 0 ? 0 : key];

const startOf = (sort: Sort, key: number): number =>
  sort.width > 0 ? key * sort.width : sort.spans[key * 2];

const endOf = (sort: Sort, key: number): number =>
  sort.width > 0 ? (key + 1) * sort.width : sort.spans[key * 2 + 1] || sort.arrays[key].length;

const placeOf = (sort: Sort, key: number, offset: number): number =>
  (sort.byValue ? endOf(sort, key) : startOf(sort, key)) + offset;

function bytesLeft(sort: Sort, place: number, offset: number): number {
  const key = sort.column.indexes[place];
  return endOf(sort, key) - placeOf(sort, key, offset);
}

/** Sorts a range by its words, and passes on each run of equal words. */
function split(sort: Sort, start: number, end: number, onTie: typeof tie, offset: number): void {
  sortWords(sort.column, sort.spare, start, end);
  const { words } = sort.column;
  let from = start;
  for (let to = start + 1; to <= end; to++) {
    if (to < end && words[to] === words[from]) continue;
    if (to - from > 1) onTie(sort, from, to, offset);
    from = to;
  }
}

function tie(sort: Sort, start: number, end: number, offset: number): void {
  // Keys of one width that have run out are equal.
  if (sort.width === 0 || offset < sort.width) sort.ties.push(start, end, offset);
}

/** Values too long for the order key to tell their lengths are first split by those. */
function tieByOrderKey(sort: Sort, start: number, end: number): void {
  const { words, indexes } = sort.column;
  const length = keyedLength(words[start] ^ sort.flip ^ SIGN);
  if (length !== undefined) {
    tie(sort, start, end, 0 - length);
    return;
  }
  // Keys so long have an array each.
  for (let i = start; i < end; i++)
    words[i] = effectiveLength(arrayOf(sort, indexes[i])) ^ sort.flip;
  split(sort, start, end, tieByLength, 0);
}

function tieByLength(sort: Sort, start: number, end: number): void {
  tie(sort, start, end, -(sort.column.words[start] ^ sort.flip));
}

function tieUnlessEnded(sort: Sort, start: number, end: number, offset: number): void {
  if (bytesLeft(sort, start, offset) > 0) tie(sort, start, end, offset);
}

function refineAll(sort: Sort): void {
  const { ties } = sort;
  while (ties.length > 0) {
    const offset = ties.pop() as number;
    const end = ties.pop() as number;
    refine(sort, ties.pop() as number, end, offset);
  }
}

function refine(sort: Sort, start: number, end: number, offset: number): void {
  const { flip } = sort;
  const { words, indexes } = sort.column;
  const first = arrayOf(sort, indexes[start]);
  const firstAt = placeOf(sort, indexes[start], offset);
  let shared = Math.max(0, Math.min(PREFIX_WINDOW, bytesLeft(sort, start, offset)));
  let fewestLeft = Math.min(PREFIX_WINDOW + 1, bytesLeft(sort, start, offset));

  // Each key is fetched once, both to find the shared prefix and to load the word after it. When
  // the prefix turns out shorter, which is mostly at once, the earlier words are loaded again.
  let stale = start + 1;
  for (let i = start + 1; i < end; i++) {
    const key = indexes[i];
    const bytes = arrayOf(sort, key);
    const at = placeOf(sort, key, offset);
    const left = endOf(sort, key) - at;
    if (left < fewestLeft) fewestLeft = left;
    const same = shared && matchLength(first, firstAt, bytes, at, Math.min(shared, left));
    if (same < shared) {
      shared = same;
      stale = i;
    }
    words[i] = wordAt(bytes, at + shared, at + left) ^ flip;
  }
  const next = offset + shared;

  if (fewestLeft <= shared) {
    // A key that has ended, at most four zero fills ago, is a prefix of all longer ones here.
    for (let i = start; i < end; i++) words[i] = (Math.min(bytesLeft(sort, i, next), 1) + 4) ^ flip;
    split(sort, start, end, tieUnlessEnded, next);
    return;
  }
  for (let i = start; i < stale; i++) {
    const key = indexes[i];
    words[i] = wordAt(arrayOf(sort, key), placeOf(sort, key, next), endOf(sort, key)) ^ flip;
  }
  split(sort, start, end, tie, next + 4);
}

export function makeRecordSort(records: Uint8Array, width: number, count: number): Sort {
  return makeSort({ arrays: [records], spans: new Int32Array(0), width }, count, false, false);
}
