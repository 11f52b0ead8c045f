// Sorts records (ids of one width, stored back to back) and removes duplicates.
//
// Sorting only the indexes of millions of records would miss the CPU cache on almost every access.
// So the sort has two stages:
//
// 1. Partition. The records themselves are moved into 512 buckets, by the first 9 bits (the "digit")
//    after the prefix that they all share. The first partition copies from the input to the output
//    array. A bucket that is still too large for the cache is partitioned again, in place.
// 2. Sort each small bucket. The bucket is copied to a scratch array, key-sort.ts sorts its indexes,
//    and its distinct records are appended to the finished part of the output.
//
// Buckets are processed in ascending order, and removing duplicates only shortens them. The finished
// part of the output therefore never overwrites a bucket that is still waiting.

import { dataView } from '../kernels/bytes.js';
import {
  compareRecords,
  copyRecord,
  countMatchingBits,
  shrink,
  swapRecords,
} from '../kernels/records.js';
import { type KeySort, PREFIX_WINDOW_BYTES, createKeySort, sortKeysByBytes } from './key-sort.js';
import { type WordColumn, countsToOffsets } from './word-sort.js';

/**
 * A partition writes to all its buckets in turn, so more buckets mean more cache misses. 512 are
 * enough for one partition to divide ten million random 32-byte ids into buckets that fit the cache.
 */
const DIGIT_BITS = 9;

/**
 * How many bits of each record a small bucket is first sorted by. `sortWords` handles 22 bits in two
 * passes, and they leave few ties among the at most 2^16 records of a small bucket.
 */
const FIRST_WORD_BITS = 22;

/**
 * A bucket within both limits is "small": it is sorted without further partitions. 1 MiB is about
 * the size of an L2 cache. The count is limited too, because sorting needs 32 bytes of bookkeeping
 * for each record, however narrow the records are.
 */
const MAX_SMALL_BUCKET_BYTES = 1 << 20;
const MAX_SMALL_BUCKET_RECORDS = 1 << 16;

/** The state of a sort in progress. See `KeySort` for why it is not a class. */
interface RecordSort {
  readonly width: number;
  readonly output: Uint8Array;
  readonly outputView: DataView;
  /** How many bytes at the start of `output` hold their final records. */
  finishedBytes: number;
  /** A copy of the small bucket that is being sorted, so that its range of `output` can be reused. */
  readonly scratch: Uint8Array;
  /** Sorts the records in `scratch`. It is reused for all buckets, and replaced when it is too short. */
  keySort: KeySort;
}

/** The records at the byte offsets `[start, end)`, which all share their first `knownBits` bits. */
interface Bucket {
  readonly start: number;
  readonly end: number;
  readonly knownBits: number;
}

/** How a range of records is divided into buckets. */
interface Partition {
  /** The buckets that are not empty, in descending order, so that `pop` returns the lowest. */
  readonly buckets: Bucket[];
  /** How many leading bits all the records share. The digit follows these bits. */
  readonly sharedBits: number;
  /** For each digit, the next free byte offset in its bucket. Moving a record advances it. */
  readonly offsets: Int32Array;
  /** For each digit, the byte offset at which its bucket ends. */
  readonly ends: Int32Array;
}

/**
 * Returns the distinct records of all the chunks in ascending order, in a new array. Each chunk must
 * hold whole records, and together they must not exceed `MAX_PACKED_LENGTH`.
 *
 * Apart from the new array, the sort needs a few MiB of scratch space. If it removed many duplicates,
 * it also copies the result to a shorter array.
 */
export function sortRecords(chunks: readonly Uint8Array[], width: number): Uint8Array {
  const totalBytes = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  const views = chunks.filter((chunk) => chunk.length > 0).map(dataView);
  const output = new Uint8Array(totalBytes);
  const outputView = dataView(output);
  const copiedBytes = copyIfSorted(outputView, views, width);
  if (copiedBytes >= 0) return shrink(output, copiedBytes);

  const scratch = new Uint8Array(
    Math.min(totalBytes, MAX_SMALL_BUCKET_BYTES, MAX_SMALL_BUCKET_RECORDS * width),
  );
  const keySort = createScratchSort(scratch, width, 0);
  const sort = { width, output, outputView, finishedBytes: 0, scratch, keySort };
  if (chunks.length === 1 && totalBytes <= scratch.length) {
    sortSmallBucket(sort, chunks[0], 0);
  } else {
    const partition = planPartition(views, 0, 0, width);
    for (const view of views) copyToBuckets(outputView, view, width, partition);
    const stack = partition.buckets;
    for (let bucket; (bucket = stack.pop());) stack.push(...processBucket(sort, bucket));
  }
  return shrink(output, sort.finishedBytes);
}

/** Creates a sort whose keys are the first `count` records of `scratch`, whatever is copied there. */
function createScratchSort(scratch: Uint8Array, width: number, count: number): KeySort {
  const bounds = new Int32Array(count * 2);
  for (let i = 0; i < count; i++) {
    bounds[i * 2] = i * width;
    bounds[i * 2 + 1] = (i + 1) * width;
  }
  const arrays = new Array<Uint8Array>(count).fill(scratch);
  return createKeySort({ arrays, bounds, maxKeyBytes: width }, false);
}

/**
 * Copies the distinct records of input that is already sorted, and returns the number of bytes
 * written. Returns -1 as soon as it finds a record that is out of order.
 */
function copyIfSorted(output: DataView, chunks: readonly DataView[], width: number): number {
  let writtenBytes = 0;
  for (const chunk of chunks) {
    for (let offset = 0, end = chunk.byteLength; offset < end; offset += width) {
      const order =
        writtenBytes === 0 ? 1 : compareRecords(chunk, offset, output, writtenBytes - width, width);
      if (order < 0) return -1;
      if (order === 0) continue;
      copyRecord(output, writtenBytes, chunk, offset, width);
      writtenBytes += width;
    }
  }
  return writtenBytes;
}

/**
 * Appends a bucket's distinct records to the finished output, and returns no buckets. If the bucket
 * is too large for that, partitions it and returns the new buckets instead.
 */
function processBucket(sort: RecordSort, bucket: Bucket): Bucket[] {
  const { width, output, outputView } = sort;
  const { start, end, knownBits } = bucket;
  const hasOneDistinctRecord = knownBits >= width * 8 || end - start === width;
  if (hasOneDistinctRecord) {
    copyRecord(outputView, sort.finishedBytes, outputView, start, width);
    sort.finishedBytes += width;
  } else if (end - start <= sort.scratch.length) {
    sortSmallBucket(sort, output.subarray(start, end), knownBits);
  } else {
    const records = dataView(output.subarray(start, end));
    const partition = planPartition([records], start, knownBits, width);
    if (partition.buckets.length > 1) swapToBuckets(outputView, width, partition);
    return partition.buckets;
  }
  return [];
}

/**
 * Computes the buckets for records that share their first `knownBits` bits. The first bucket starts
 * at `outputOffset`. No chunk may be empty. The records are not moved.
 */
function planPartition(
  chunks: readonly DataView[],
  outputOffset: number,
  knownBits: number,
  width: number,
): Partition {
  const byteCounts = new Int32Array(1 << DIGIT_BITS);
  const sharedBits = countDigits(chunks, knownBits, width, byteCounts);
  const offsets = byteCounts.slice();
  countsToOffsets(offsets, offsets.length, outputOffset);
  const ends = offsets.map((offset, digit) => offset + byteCounts[digit]);
  const buckets: Bucket[] = [];
  for (let digit = offsets.length - 1; digit >= 0; digit--) {
    const [start, end] = [offsets[digit], ends[digit]];
    if (end > start) buckets.push({ start, end, knownBits: sharedBits + DIGIT_BITS });
  }
  return { buckets, sharedBits, offsets, ends };
}

/**
 * Returns how many leading bits all the records share, looking no further than
 * `PREFIX_WINDOW_BYTES` past the known prefix. In the same pass, it fills `byteCounts` with the
 * total size of the records that have each digit after those bits.
 */
function countDigits(
  chunks: readonly DataView[],
  knownBits: number,
  width: number,
  byteCounts: Int32Array,
): number {
  // Every record is compared with the first record of the first chunk.
  const first = chunks[0];
  const knownBytes = knownBits >> 3;
  let comparedBytes = Math.min(width - knownBytes, PREFIX_WINDOW_BYTES);
  // Leave at least one bit for the digit, even if all the records are equal.
  let sharedBits = (knownBytes + comparedBytes) * 8 - 1;
  for (const chunk of chunks) {
    for (let offset = 0, end = chunk.byteLength; offset < end; offset += width) {
      const matchingBits =
        sharedBits &&
        knownBytes * 8 +
          countMatchingBits(first, knownBytes, chunk, offset + knownBytes, comparedBytes);
      if (matchingBits < sharedBits) {
        const firstDigit = readBits(first, 0, width, matchingBits, DIGIT_BITS);
        shiftCounts(byteCounts, firstDigit, sharedBits - matchingBits);
        sharedBits = matchingBits;
        // Round up to whole 32-bit words, which are faster to compare than single bytes.
        comparedBytes = Math.min(comparedBytes, ((sharedBits - knownBytes * 8 + 31) >> 5) * 4);
      }
      byteCounts[readBits(chunk, offset, width, sharedBits, DIGIT_BITS)] += width;
    }
  }
  return sharedBits;
}

/**
 * Corrects the counts after the shared prefix has become `lostBits` shorter, which moves the digit
 * that many bits earlier. All the records counted so far match the first record in those bits, so
 * the top of their new digit is the top of `firstDigit`, the first record's new digit.
 */
function shiftCounts(counts: Int32Array, firstDigit: number, lostBits: number): void {
  const shift = Math.min(lostBits, DIGIT_BITS);
  const topBits = firstDigit & -(1 << (DIGIT_BITS - shift));
  const oldCounts = counts.slice();
  counts.fill(0);
  oldCounts.forEach((count, digit) => (counts[topBits | (digit >> shift)] += count));
}

/** Copies each record to its digit's bucket. */
function copyToBuckets(
  output: DataView,
  records: DataView,
  width: number,
  { sharedBits, offsets }: Partition,
): void {
  for (let offset = 0, end = records.byteLength; offset < end; offset += width) {
    const digit = readBits(records, offset, width, sharedBits, DIGIT_BITS);
    const targetOffset = offsets[digit];
    offsets[digit] = targetOffset + width;
    copyRecord(output, targetOffset, records, offset, width);
  }
}

/**
 * Like `copyToBuckets`, but in place (as in American flag sort). Each swap puts one record into its
 * bucket for good, so separating a few outliers from all the other records takes few swaps.
 */
function swapToBuckets(
  records: DataView,
  width: number,
  { sharedBits, offsets, ends }: Partition,
): void {
  for (let bucket = 0; bucket < offsets.length; bucket++) {
    for (let offset = offsets[bucket]; offset < ends[bucket]; offset = offsets[bucket]) {
      const digit = readBits(records, offset, width, sharedBits, DIGIT_BITS);
      if (digit !== bucket) swapRecords(records, offset, offsets[digit], width);
      offsets[digit] += width;
    }
  }
}

/**
 * Reads `bitCount` bits (at most 25), starting at `bitOffset` in the record at `recordOffset`. Bits
 * past the end of the record are read as zeros.
 */
function readBits(
  records: DataView,
  recordOffset: number,
  width: number,
  bitOffset: number,
  bitCount: number,
): number {
  // Near the end of the record, read its last four bytes, so as not to read into the next record.
  const byteOffset = Math.min(bitOffset >> 3, width - 4);
  const word =
    byteOffset >= 0
      ? records.getInt32(recordOffset + byteOffset) << (bitOffset - byteOffset * 8)
      : readShortRecord(records, recordOffset, width) << bitOffset;
  return word >>> (32 - bitCount);
}

/** Reads a record of fewer than four bytes into the high bytes of a word. */
function readShortRecord(records: DataView, recordOffset: number, width: number): number {
  let word = 0;
  for (let i = 0; i < width; i++) word |= records.getUint8(recordOffset + i) << (24 - i * 8);
  return word;
}

/** Sorts records that fit in the scratch array, and appends the distinct ones to the output. */
function sortSmallBucket(sort: RecordSort, records: Uint8Array, knownBits: number): void {
  const { width, scratch } = sort;
  const count = records.length / width;
  const scratchView = dataView(scratch);
  scratch.set(records);
  if (sort.keySort.column.words.length < count) {
    // Allow for twice as many records, so that a slightly larger bucket needs no new allocation.
    const capacity = Math.min(count * 2, Math.floor(scratch.length / width));
    sort.keySort = createScratchSort(scratch, width, capacity);
  }
  const { words, indexes } = sort.keySort.column;
  for (let i = 0, offset = 0; i < count; i++, offset += width) {
    words[i] = readBits(scratchView, offset, width, knownBits, FIRST_WORD_BITS);
    indexes[i] = i;
  }
  sortKeysByBytes(sort.keySort, count, (knownBits + FIRST_WORD_BITS) >> 3);
  appendDistinct(sort, scratchView, sort.keySort.column, count);
}

/** Appends records to the output in the order of a sorted column, and skips duplicates. */
function appendDistinct(
  sort: RecordSort,
  records: DataView,
  { words, indexes }: WordColumn,
  count: number,
): void {
  const { width, outputView } = sort;
  let { finishedBytes } = sort;
  for (let i = 0; i < count; i++) {
    const offset = indexes[i] * width;
    // Equal records have equal words, so most records need no full comparison.
    const isDuplicate =
      i > 0 &&
      words[i] === words[i - 1] &&
      compareRecords(records, offset, outputView, finishedBytes - width, width) === 0;
    if (isDuplicate) continue;
    copyRecord(outputView, finishedBytes, records, offset, width);
    finishedBytes += width;
  }
  sort.finishedBytes = finishedBytes;
}
