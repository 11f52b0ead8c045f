// Collects the ids of a new index, in memory proportional to the number of distinct ids.
//
// New ids are appended, unsorted, to a list of chunks. "Compacting" sorts those pending ids, removes
// their duplicates, and merges them into an array of the distinct ids so far. The collector compacts
// at the end of the load, and earlier whenever both of these conditions hold:
//
// - At least half of the stored ids are duplicates, according to distinct-counter.ts. Input without
//   duplicates therefore pays for only one sort, and for no merge.
// - There are at least as many pending ids as sorted ids. A merge therefore costs at most twice as
//   much as the ids that caused it, and the total time stays linear even if the estimate is wrong.

import { unwrapOrThrow } from '../../checks/failure.js';
import { bytesWithoutCopy } from '../../input/bytes.js';
import { MAX_PACKED_LENGTH } from '../../kernels/records.js';
import { sortRecords } from '../../sort/record-sort.js';
import { DistinctCounter } from './distinct-counter.js';
import { type IdType, tryBorrowId } from './id-type.js';
import { UNION, mergeRecords } from './merge-records.js';

/**
 * The size of a full chunk. A chunk of 1 MiB is still in the CPU cache when it is counted, and the
 * sort handles it without a partition. The first chunk starts smaller, and doubles up to this size.
 * If an id is wider than this, each chunk holds one id.
 */
const CHUNK_BYTES = 1 << 20;

/**
 * The collector also compacts before the stored ids pass the size limit of an index, because only a
 * merge can tell whether the distinct ids pass it. Close to the limit, it still collects this many
 * bytes first. Otherwise it would merge 2 GiB for every few ids.
 */
const MIN_PENDING_BYTES_AT_LIMIT = 128 << 20;

const NO_IDS = new Uint8Array(0);

/** Receives the ids that the line reader finds. */
export interface IdSink {
  readonly idType: IdType;
  /** How many ids have been added, including duplicates. */
  readonly addedCount: number;
  /** Copies one id, or up to 1 MiB of ids that are stored back to back. They are not validated. */
  addRecords(records: Uint8Array): void;
}

export class IdCollector implements IdSink {
  readonly idType: IdType;
  /** The distinct ids from before the last compaction, in ascending order. */
  #sortedIds: Uint8Array = NO_IDS;
  /** The full chunks since the last compaction, and their total size. */
  #pendingChunks: Uint8Array[] = [];
  #pendingBytes = 0;
  /** The chunk that is being filled, and how much of it is in use. */
  #chunk: Uint8Array;
  #usedBytes = 0;
  /** The size of all the ids that were added before the current chunk, including duplicates. */
  #earlierBytes = 0;
  /** Created when the first chunk is full, so that small loads do not pay for it. */
  #counter: DistinctCounter | undefined;

  /** `expectedCount` only sizes the first chunk. It may be wrong, or count many duplicates. */
  constructor(idType: IdType, expectedCount = 0) {
    this.idType = idType;
    this.#chunk = new Uint8Array(Math.min(expectedCount * idType.width, CHUNK_BYTES));
  }

  get addedCount(): number {
    return (this.#earlierBytes + this.#usedBytes) / this.idType.width;
  }

  /** Validates and copies one id. An error names the id by its position. */
  add(id: unknown): void {
    const bytes = bytesWithoutCopy(id);
    this.addRecords(
      bytes?.length === this.idType.width
        ? bytes
        : unwrapOrThrow(tryBorrowId(this.idType, id, `ids[${this.addedCount}]`)),
    );
  }

  addRecords(records: Uint8Array): void {
    if (this.#usedBytes + records.length > this.#chunk.length) {
      const hasFullSize = this.#chunk.length >= Math.max(CHUNK_BYTES, this.idType.width);
      if (hasFullSize) this.#startNextChunk();
      else this.#growChunk(this.#usedBytes + records.length);
    }
    this.#chunk.set(records, this.#usedBytes);
    this.#usedBytes += records.length;
  }

  /** Ends the load, and returns the distinct ids in ascending order, stored back to back. */
  toSortedBytes(): Uint8Array {
    this.#moveChunkToPending();
    this.#compact();
    return this.#sortedIds;
  }

  #growChunk(neededBytes: number): void {
    const larger = new Uint8Array(Math.max(neededBytes, Math.min(neededBytes * 2, CHUNK_BYTES)));
    larger.set(this.#chunk);
    this.#chunk = larger;
  }

  #startNextChunk(): void {
    const counter = (this.#counter ??= new DistinctCounter());
    counter.add(this.#moveChunkToPending(), this.idType.width);
    // Compacting copies the ids out of the current chunk, which can then be filled again.
    if (this.#shouldCompact(counter.estimate())) this.#compact();
    else this.#chunk = new Uint8Array(this.#chunk.length);
  }

  /** Adds the used part of the current chunk to the pending chunks, and returns that part. */
  #moveChunkToPending(): Uint8Array {
    const records = this.#chunk.subarray(0, this.#usedBytes);
    this.#pendingChunks.push(records);
    this.#pendingBytes += records.length;
    this.#earlierBytes += records.length;
    this.#usedBytes = 0;
    return records;
  }

  #shouldCompact(estimatedDistinctCount: number): boolean {
    const sortedBytes = this.#sortedIds.length;
    const storedBytes = sortedBytes + this.#pendingBytes;
    const isNearLimit = storedBytes + this.#chunk.length > MAX_PACKED_LENGTH;
    if (isNearLimit) return this.#pendingBytes >= MIN_PENDING_BYTES_AT_LIMIT;
    const isHalfDuplicates = storedBytes >= 2 * estimatedDistinctCount * this.idType.width;
    return isHalfDuplicates && this.#pendingBytes >= sortedBytes;
  }

  #compact(): void {
    const { width } = this.idType;
    const newIds = sortRecords(this.#pendingChunks, width);
    this.#pendingChunks = [];
    this.#pendingBytes = 0;
    this.#sortedIds =
      this.#sortedIds.length === 0 ? newIds : mergeRecords(this.#sortedIds, newIds, width, UNION);
  }
}
