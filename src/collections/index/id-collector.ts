// Collects the ids of a new index as they arrive, in an array that doubles when it is full.

import { unwrapOrThrow } from '../../checks/failure.js';
import { bytesWithoutCopy } from '../../input/bytes.js';
import { MAX_PACKED_LENGTH } from '../../kernels/records.js';
import { sortRecords } from '../../sort/record-sort.js';
import { type IdType, tryBorrowId } from './id-type.js';
import { checkIndexBytes } from './merge-records.js';

export class IdCollector {
  readonly idType: IdType;
  #buffer: Uint8Array;
  #usedBytes = 0;

  /** `expectedCount` only decides the size of the first allocation. */
  constructor(idType: IdType, expectedCount = 0) {
    this.idType = idType;
    this.#buffer = new Uint8Array(checkIndexBytes(expectedCount * idType.width));
  }

  /** How many ids have been added, including duplicates. */
  get addedCount(): number {
    return this.#usedBytes / this.idType.width;
  }

  /** Validates and copies one id. Unless `name` is given, an error names the id by its position. */
  add(id: unknown, name?: string): void {
    const bytes = bytesWithoutCopy(id);
    this.addRecords(
      bytes?.length === this.idType.width
        ? bytes
        : unwrapOrThrow(tryBorrowId(this.idType, id, name ?? `ids[${this.addedCount}]`)),
    );
  }

  /** Copies one or more ids that are stored back to back and need no validation. */
  addRecords(records: Uint8Array): void {
    const neededBytes = this.#usedBytes + records.length;
    if (neededBytes > this.#buffer.length) {
      const capacity = Math.min(checkIndexBytes(neededBytes) + this.#usedBytes, MAX_PACKED_LENGTH);
      const larger = new Uint8Array(capacity);
      larger.set(this.#buffer.subarray(0, this.#usedBytes));
      this.#buffer = larger;
    }
    this.#buffer.set(records, this.#usedBytes);
    this.#usedBytes = neededBytes;
  }

  /** Returns the distinct ids in ascending order, stored back to back. */
  toSortedBytes(): Uint8Array {
    return sortRecords(this.#buffer.subarray(0, this.#usedBytes), this.idType.width);
  }
}
