// Sorts records, and drops duplicates. The records themselves are dealt into buckets that fit the
// cache; only there are their indexes sorted, and the records gathered in that order.

import { dataView } from '../kernels/bytes.js';
import { compareRecords, copyRecord, matchBits, shrink } from '../kernels/records.js';
import { type Sort, makeSort, sortByWords } from './radix.js';
import { type Column, countsToPlaces } from './word-sort.js';

const DIGIT_BITS = 9;

/** Two radix passes. A bucket that fits the cache has few ties after so many bits. */
const WORD_BITS = 22;

/** More bytes than this are dealt into buckets. */
const CACHED_LENGTH = 1 << 20;

/**
 * A bucket that is still too large is dealt again, but each deal moves whole records, and one that
 * only parts a few strays from the rest gains nothing. After so many, the indexes are sorted.
 */
const MOST_DEALS = 4;

interface Job {
  readonly width: number;
  readonly out: Uint8Array;
  readonly outView: DataView;
  /** The bytes of `out` that are final. */
  done: number;
  /** A copy of the bucket in hand, which frees its place in `out`. */
  held: Uint8Array;
  sort: Sort;
}

/** The distinct records of `source` in order, in a new array. */
export function sortRecords(source: Uint8Array, width: number): Uint8Array {
  const out = new Uint8Array(source.length);
  const outView = dataView(out);
  const sortedLength = copyIfSorted(outView, dataView(source), width);
  if (sortedLength >= 0) return shrink(out, sortedLength);
  const job = { width, out, outView, done: 0, held: new Uint8Array(0), sort: sortFor(0, width) };
  emit(job, source, 0, 0, MOST_DEALS);
  return shrink(out, job.done);
}

function sortFor(count: number, width: number): Sort {
  return makeSort({ arrays: [], spans: new Int32Array(0), width }, count, false, false);
}

/** How many bytes it wrote, or -1 at the first record out of order. */
function copyIfSorted(out: DataView, source: DataView, width: number): number {
  let done = 0;
  for (let at = 0, end = source.byteLength; at < end; at += width) {
    const side = at === 0 ? 1 : compareRecords(source, at, source, at - width, width);
    if (side < 0) return -1;
    if (side === 0) continue;
    copyRecord(out, done, source, at, width);
    done += width;
  }
  return done;
}

/**
 * Writes records that agree in their first `known` bits, in order. As many bytes of `out` are free
 * for them from `start` on.
 */
function emit(job: Job, records: Uint8Array, start: number, known: number, deals: number): void {
  const { width } = job;
  const view = dataView(records);
  if (known >= width * 8) {
    copyRecord(job.outView, job.done, view, 0, width);
    job.done += width;
  } else if (records.length <= CACHED_LENGTH || deals === 0) {
    gather(job, view, orderOf(job, records, view, known), records.length / width);
  } else {
    const places = new Int32Array(1 << DIGIT_BITS);
    const shared = countDigits(view, width, places);
    if (shared === width * 8) {
      emit(job, records, start, shared, 0);
      return;
    }
    countsToPlaces(places, places.length, start);
    deal(job, view, shared, places);
    let from = start;
    for (const end of places) {
      if (end > from) emit(job, hold(job, from, end), from, shared + DIGIT_BITS, deals - 1);
      from = end;
    }
  }
}

/**
 * In one pass, finds how many leading bits all the records share, and counts the bytes of those with
 * each digit after these bits.
 */
function countDigits(records: DataView, width: number, counts: Int32Array): number {
  let shared = width * 8;
  let compared = width;
  for (let at = 0, end = records.byteLength; at < end; at += width) {
    const same = shared && matchBits(records, 0, records, at, compared);
    if (same < shared) {
      moveCounts(counts, bitsAt(records, 0, width, same, DIGIT_BITS), shared - same);
      shared = same;
      // Whole words, where the width has them, are quicker to compare than fewer bytes.
      compared = Math.min(width, ((shared + 31) >> 5) * 4);
    }
    counts[shared < width * 8 ? bitsAt(records, at, width, shared, DIGIT_BITS) : 0] += width;
  }
  return shared;
}

/** Digits now begin `earlier` bits sooner. In those bits, all counted so far are as `firstDigit`. */
function moveCounts(counts: Int32Array, firstDigit: number, earlier: number): void {
  const shift = Math.min(earlier, DIGIT_BITS);
  const top = firstDigit & -(1 << (DIGIT_BITS - shift));
  const old = counts.slice();
  counts.fill(0);
  old.forEach((count, digit) => (counts[top | (digit >> shift)] += count));
}

/** Copies each record to its bucket, which moves each of `places` to its bucket's end. */
function deal(
  { width, outView }: Job,
  records: DataView,
  shared: number,
  places: Int32Array,
): void {
  for (let at = 0, end = records.byteLength; at < end; at += width) {
    const digit = bitsAt(records, at, width, shared, DIGIT_BITS);
    const place = places[digit];
    places[digit] = place + width;
    copyRecord(outView, place, records, at, width);
  }
}

/** `count` bits, at most 25, of the record at `at`, after its first `skip`. */
function bitsAt(records: DataView, at: number, width: number, skip: number, count: number): number {
  // Where the record ends within four bytes, the word is read from further back.
  const offset = Math.min(skip >> 3, width - 4);
  const word =
    offset >= 0
      ? records.getInt32(at + offset) << (skip - offset * 8)
      : shortWord(records, at, width) << skip;
  return word >>> (32 - count);
}

function shortWord(records: DataView, at: number, width: number): number {
  let word = 0;
  for (let i = 0; i < width; i++) word |= records.getUint8(at + i) << (24 - i * 8);
  return word;
}

function hold(job: Job, start: number, end: number): Uint8Array {
  if (job.held.length < end - start) job.held = new Uint8Array(end - start);
  job.held.set(job.out.subarray(start, end));
  return job.held.subarray(0, end - start);
}

/** The indexes of the records in their order. Equal records have equal words. */
function orderOf(job: Job, records: Uint8Array, view: DataView, shared: number): Column {
  const { width } = job;
  const count = records.length / width;
  if (job.sort.column.words.length < count) job.sort = sortFor(count, width);
  const { words, indexes } = job.sort.column;
  for (let i = 0, at = 0; i < count; i++, at += width) {
    words[i] = bitsAt(view, at, width, shared, WORD_BITS);
    indexes[i] = i;
  }
  job.sort.arrays[0] = records;
  sortByWords(job.sort, count, (shared + WORD_BITS) >> 3);
  return job.sort.column;
}

function gather(job: Job, records: DataView, { words, indexes }: Column, count: number): void {
  const { width, outView } = job;
  let { done } = job;
  for (let i = 0; i < count; i++) {
    const at = indexes[i] * width;
    const mayRepeat = i > 0 && words[i] === words[i - 1];
    if (mayRepeat && compareRecords(records, at, outView, done - width, width) === 0) continue;
    copyRecord(outView, done, records, at, width);
    done += width;
  }
  job.done = done;
}
