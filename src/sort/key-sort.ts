// Sorts keys by their bytes, four at a time: a range is sorted by one word from each key, and only its
// ties go on to the next word. The ties wait on a list, not on the call stack. The keys stay where they
// are; the result is the order of the column's indexes.

import { countMatchingBytes } from '../kernels/compare.js';
import { wordAt } from '../kernels/records.js';
import { type Column, makeColumn, sortWords } from './word-sort.js';

export const WORD_LENGTH = 4;

/** How many bytes one step looks ahead for a shared prefix. So a look that fails late stays cheap. */
export const PREFIX_WINDOW = 64;

/** Where the bytes of each key lie. */
export interface SortKeys {
  /** The array that holds each key. Many may share one. */
  readonly arrays: Uint8Array[];
  /** The start and the end of each key in its array, side by side. */
  readonly spans: Int32Array;
  /** No key is longer, so keys that agree in so many bytes are equal. */
  readonly longest: number;
}

/**
 * A sort under way. Not a class: V8 forgets a class's shape, and all code optimised for it, when a
 * full collection finds no instance, and between two sorts there is none.
 */
export interface Sort extends SortKeys {
  /** XORed into every word. Inverting the words reverses the order and keeps it stable. */
  readonly flip: number;
  readonly column: Column;
  readonly spare: Column;
  /** The start and the end of each range that is still tied, and how many bytes its keys agree in. */
  readonly ties: number[];
}

/** What becomes of a run of equal words. */
type OnTie = (sort: Sort, start: number, end: number, known: number) => void;

export function makeSort({ arrays, spans, longest }: SortKeys, descending: boolean): Sort {
  const [column, spare] = [makeColumn(arrays.length), makeColumn(arrays.length)];
  return { arrays, spans, longest, flip: descending ? -1 : 0, column, spare, ties: [] };
}

/** Orders the first `count` keys. Those whose words in the column are equal agree in `known` bytes. */
export function sortByWords(sort: Sort, count: number, known: number): void {
  split(sort, 0, count, tie, known);
  settleTies(sort);
}

/** Sorts a range by its words, and passes on each run of equal words. */
export function split(sort: Sort, start: number, end: number, onTie: OnTie, known: number): void {
  sortWords(sort.column, sort.spare, start, end);
  const { words } = sort.column;
  let from = start;
  for (let to = start + 1; to <= end; to++) {
    if (to < end && words[to] === words[from]) continue;
    if (to - from > 1) onTie(sort, from, to, known);
    from = to;
  }
}

/** Notes a range whose keys agree in `known` bytes. */
export function tie(sort: Sort, start: number, end: number, known: number): void {
  if (known < sort.longest) sort.ties.push(start, end, known);
}

export function settleTies(sort: Sort): void {
  const { ties } = sort;
  while (ties.length > 0) {
    const known = ties.pop() as number;
    const end = ties.pop() as number;
    refine(sort, ties.pop() as number, end, known);
  }
}

const startOf = (sort: Sort, key: number): number => sort.spans[key * 2];
const endOf = (sort: Sort, key: number): number => sort.spans[key * 2 + 1];

/** Of the key at this place in the column. Below zero where a word was filled up with zeros. */
function bytesLeft(sort: Sort, place: number, known: number): number {
  const key = sort.column.indexes[place];
  return endOf(sort, key) - startOf(sort, key) - known;
}

/** Skips what a tied range's keys share, and splits it by the word that follows. */
function refine(sort: Sort, start: number, end: number, known: number): void {
  const { arrays, flip } = sort;
  const { words, indexes } = sort.column;
  const first = arrays[indexes[start]];
  const firstAt = startOf(sort, indexes[start]) + known;
  let fewestLeft = bytesLeft(sort, start, known);
  let shared = Math.max(0, Math.min(PREFIX_WINDOW, fewestLeft));

  // Each key is fetched once, both to find the shared prefix and to load the word after it. When
  // the prefix turns out shorter, which is mostly at once, the earlier words are loaded again.
  let staleEnd = start + 1;
  for (let i = start + 1; i < end; i++) {
    const key = indexes[i];
    const bytes = arrays[key];
    const at = startOf(sort, key) + known;
    const left = endOf(sort, key) - at;
    if (left < fewestLeft) fewestLeft = left;
    const same = shared && countMatchingBytes(first, firstAt, bytes, at, Math.min(shared, left));
    if (same < shared) {
      shared = same;
      staleEnd = i;
    }
    words[i] = wordAt(bytes, at + shared, at + left) ^ flip;
  }
  const agreed = known + shared;

  if (fewestLeft <= shared) {
    splitOffEnded(sort, start, end, agreed);
    return;
  }
  for (let i = start; i < staleEnd; i++) {
    const key = indexes[i];
    words[i] = wordAt(arrays[key], startOf(sort, key) + agreed, endOf(sort, key)) ^ flip;
  }
  split(sort, start, end, tie, agreed + WORD_LENGTH);
}

/** A key that has ended is a prefix of all longer ones in its range, and so comes before them. */
function splitOffEnded(sort: Sort, start: number, end: number, known: number): void {
  for (let i = start; i < end; i++) {
    // All that go on get one word. None ended more than a word ago, so no word is below zero.
    const rank = Math.min(bytesLeft(sort, i, known), 1) + WORD_LENGTH;
    sort.column.words[i] = rank ^ sort.flip;
  }
  split(sort, start, end, tieUnlessEnded, known);
}

function tieUnlessEnded(sort: Sort, start: number, end: number, known: number): void {
  if (bytesLeft(sort, start, known) > 0) tie(sort, start, end, known);
}
