// Sorts records, and drops duplicates. The records themselves are dealt into buckets that fit the
// cache; only there are their indexes sorted, and the records gathered in that order.

import { dataView } from '../kernels/bytes.js';
import {
  compareRecords,
  copyRecord,
  countMatchingBits,
  shrink,
  swapRecords,
} from '../kernels/records.js';
import { PREFIX_WINDOW, type Sort, makeSort, sortByWords } from './key-sort.js';
import { type Column, countsToOffsets } from './word-sort.js';

const DIGIT_BITS = 9;

/** Two radix passes. A bucket that fits the cache has few ties after so many bits. */
const WORD_BITS = 22;

/** More bytes or more records than this are dealt into buckets. Each record takes 32 bytes to sort. */
const CACHED_LENGTH = 1 << 20;
const CACHED_COUNT = 1 << 16;

interface Job {
  readonly width: number;
  readonly out: Uint8Array;
  readonly outView: DataView;
  /** The bytes of `out` that are final. */
  done: number;
  /** A copy of the bucket in hand, which frees its place in `out`. */
  readonly held: Uint8Array;
  sort: Sort;
}

/** Records in `out` that agree in their first `known` bits. */
interface Bucket {
  readonly start: number;
  readonly end: number;
  readonly known: number;
}

/**
 * The distinct records of `source` in order, in a new array. Beside that it needs only what fits the
 * cache, and a smaller array if many duplicates were dropped.
 */
export function sortRecords(source: Uint8Array, width: number): Uint8Array {
  const out = new Uint8Array(source.length);
  const outView = dataView(out);
  const sortedLength = copyIfSorted(outView, dataView(source), width);
  if (sortedLength >= 0) return shrink(out, sortedLength);
  const held = new Uint8Array(Math.min(source.length, CACHED_LENGTH, CACHED_COUNT * width));
  const job = { width, out, outView, done: 0, held, sort: sortFor(held, width, 0) };
  const all = { start: 0, end: source.length, known: 0 };
  if (source.length <= held.length) {
    finish(job, source, 0);
  } else {
    // The lowest bucket is last, and so is taken first.
    const buckets = deal(job, all, dataView(source));
    for (let bucket; (bucket = buckets.pop());) buckets.push(...advance(job, bucket));
  }
  return shrink(out, job.done);
}

/** A sort whose keys are the first `count` records of `held`, whatever is copied there. */
function sortFor(held: Uint8Array, width: number, count: number): Sort {
  const spans = new Int32Array(count * 2);
  for (let i = 0; i < count; i++) {
    spans[i * 2] = i * width;
    spans[i * 2 + 1] = (i + 1) * width;
  }
  return makeSort(
    { arrays: new Array<Uint8Array>(count).fill(held), spans, longest: width },
    false,
  );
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

/** Writes a bucket's records in order, or if it is too large, gives the buckets that it is dealt into. */
function advance(job: Job, bucket: Bucket): Bucket[] {
  const { width, out, outView } = job;
  const { start, end, known } = bucket;
  if (known >= width * 8 || end - start === width) {
    copyRecord(outView, job.done, outView, start, width);
    job.done += width;
  } else if (end - start <= job.held.length) {
    finish(job, out.subarray(start, end), known);
  } else {
    return deal(job, bucket, outView);
  }
  return [];
}

/** Parts a bucket's records, which lie in `from`, by their next digit. The highest bucket comes first. */
function deal(job: Job, bucket: Bucket, from: DataView): Bucket[] {
  const { width, outView } = job;
  const places = new Int32Array(1 << DIGIT_BITS);
  const shared = countDigits(from, bucket, width, places);
  countsToOffsets(places, places.length, bucket.start);
  const ends = places.map((_, digit) =>
    digit + 1 < places.length ? places[digit + 1] : bucket.end,
  );
  const buckets: Bucket[] = [];
  for (let digit = places.length - 1; digit >= 0; digit--) {
    const [start, end] = [places[digit], ends[digit]];
    if (end > start) buckets.push({ start, end, known: shared + DIGIT_BITS });
  }
  if (from !== outView) copyToBuckets(outView, from, width, shared, places);
  else if (buckets.length > 1) swapToBuckets(outView, width, shared, places, ends);
  return buckets;
}

/**
 * In one pass, finds how many leading bits all the records share, within the window, and counts the
 * bytes of those with each digit after these bits.
 */
function countDigits(records: DataView, bucket: Bucket, width: number, counts: Int32Array): number {
  const { start, end } = bucket;
  const offset = bucket.known >> 3;
  let compared = Math.min(width - offset, PREFIX_WINDOW);
  // At least the last bit is left to the digit.
  let shared = (offset + compared) * 8 - 1;
  for (let at = start; at < end; at += width) {
    const same =
      shared &&
      offset * 8 + countMatchingBits(records, start + offset, records, at + offset, compared);
    if (same < shared) {
      moveCounts(counts, bitsAt(records, start, width, same, DIGIT_BITS), shared - same);
      shared = same;
      // Whole words, where the width has them, are quicker to compare than fewer bytes.
      compared = Math.min(compared, ((shared - offset * 8 + 31) >> 5) * 4);
    }
    counts[bitsAt(records, at, width, shared, DIGIT_BITS)] += width;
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

/** `places` has where each digit's bucket starts. */
function copyToBuckets(
  out: DataView,
  records: DataView,
  width: number,
  shared: number,
  places: Int32Array,
): void {
  for (let at = 0, end = records.byteLength; at < end; at += width) {
    const digit = bitsAt(records, at, width, shared, DIGIT_BITS);
    const place = places[digit];
    places[digit] = place + width;
    copyRecord(out, place, records, at, width);
  }
}

/** The same in place. Each swap settles one record, so parting a few strays from the rest moves few. */
function swapToBuckets(
  records: DataView,
  width: number,
  shared: number,
  places: Int32Array,
  ends: Int32Array,
): void {
  for (let bucket = 0; bucket < places.length; bucket++) {
    for (let at = places[bucket]; at < ends[bucket]; at = places[bucket]) {
      const digit = bitsAt(records, at, width, shared, DIGIT_BITS);
      if (digit !== bucket) swapRecords(records, at, places[digit], width);
      places[digit] += width;
    }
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

/** Writes records that fit the cache, and agree in their first `known` bits, in order. */
function finish(job: Job, records: Uint8Array, known: number): void {
  const { width, held } = job;
  const count = records.length / width;
  const view = dataView(held);
  held.set(records);
  if (job.sort.column.words.length < count)
    job.sort = sortFor(held, width, Math.min(count * 2, Math.floor(held.length / width)));
  const { words, indexes } = job.sort.column;
  for (let i = 0, at = 0; i < count; i++, at += width) {
    words[i] = bitsAt(view, at, width, known, WORD_BITS);
    indexes[i] = i;
  }
  sortByWords(job.sort, count, (known + WORD_BITS) >> 3);
  gather(job, view, job.sort.column, count);
}

/** Equal records have equal words. */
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
