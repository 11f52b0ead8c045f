// Makes the array of an index: from ids one by one, or from two other indexes.

import { unwrapOrThrow } from '../../checks/failure.js';
import { tooLongError } from '../../checks/limits.js';
import { tryExactWidth } from '../../endian/width.js';
import { bytesWithoutCopy } from '../../input/bytes.js';
import { dataView } from '../../kernels/bytes.js';
import { MAX_PACKED_LENGTH, compareRecords, copyRecord, shrink } from '../../kernels/records.js';
import { type Shape, readId } from './id-type.js';
import type { SortedRecords } from './sorted-records.js';

function checkRoom(length: number): number {
  if (length > MAX_PACKED_LENGTH)
    throw tooLongError('an index', `${length} or more`, MAX_PACKED_LENGTH);
  return length;
}

/** Ids end to end, each copied as it comes. */
export class Packer {
  readonly shape: Shape;
  #bytes: Uint8Array;
  #used = 0;

  /** `expected` is a count of ids, which only decides the first allocation. */
  constructor(shape: Shape, expected = 0) {
    this.shape = shape;
    this.#bytes = new Uint8Array(checkRoom(expected * shape.width));
  }

  /** Reads an id. Without a `name`, a message gives its position. */
  add(id: unknown, name?: string): void {
    const { width } = this.shape;
    const own = bytesWithoutCopy(id);
    if (own?.length === width) {
      this.append(own);
      return;
    }
    const called = name ?? `ids[${this.#used / width}]`;
    this.append(unwrapOrThrow(tryExactWidth(readId(this.shape, id, called), width, called)));
  }

  /** Copies whole ids that need no check. */
  append(ids: Uint8Array): void {
    const needed = this.#used + ids.length;
    if (needed > this.#bytes.length) {
      const larger = new Uint8Array(Math.min(checkRoom(needed) + this.#used, MAX_PACKED_LENGTH));
      larger.set(this.#bytes.subarray(0, this.#used));
      this.#bytes = larger;
    }
    this.#bytes.set(ids, this.#used);
    this.#used = needed;
  }

  isEmpty(): boolean {
    return this.#used === 0;
  }

  packed(): Uint8Array {
    return this.#bytes.subarray(0, this.#used);
  }
}

/** Which ids a merge keeps: those only on the left, those on both sides, those only on the right. */
export interface Kept {
  readonly left: boolean;
  readonly both: boolean;
  readonly right: boolean;
}

export function merge(a: SortedRecords, b: SortedRecords, { left, both, right }: Kept): Uint8Array {
  const { width, view: aView } = a;
  const bView = b.view;
  const aEnd = a.bytes.length;
  const bEnd = b.bytes.length;
  const most = right ? aEnd + bEnd : left ? aEnd : Math.min(aEnd, bEnd);
  const out = new Uint8Array(Math.min(most, MAX_PACKED_LENGTH));
  const outView = dataView(out);
  let i = 0;
  let j = 0;
  let done = 0;
  while (i < aEnd ? j < bEnd || left : j < bEnd && right) {
    const side = i === aEnd ? 1 : j === bEnd ? -1 : compareRecords(aView, i, bView, j, width);
    if (side < 0 ? left : side > 0 ? right : both) {
      checkRoom(done + width);
      copyRecord(outView, done, side > 0 ? bView : aView, side > 0 ? j : i, width);
      done += width;
    }
    if (side <= 0) i += width;
    if (side >= 0) j += width;
  }
  return shrink(out, done);
}
