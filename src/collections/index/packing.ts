// Makes the array of an index: from ids one by one, or from two other indexes.

import { outOfRange, tooLong } from '../../checks.js';
import { glance } from '../../fixed-bytes.js';
import { ownBytes } from '../../input.js';
import { checkIterable } from '../../items.js';
import { dataView } from '../../kernels/bytes.js';
import { MAX_PACKED_LENGTH, compareRecords, copyRecord, shrink } from '../../kernels/records.js';
import type { SortedRecords } from './sorted-records.js';

function checkRoom(length: number): number {
  if (length > MAX_PACKED_LENGTH) throw tooLong('an index', `${length} or more`, MAX_PACKED_LENGTH);
  return length;
}

/** How many items an array or a set says that it holds. It only decides the first allocation. */
function expectedCount(ids: object): number {
  const count: unknown = Array.isArray(ids) ? ids.length : (ids as { size?: unknown }).size;
  return Number.isInteger(count) ? Math.max(0, count as number) : 0;
}

/** The ids end to end, each copied as it comes. */
export function packIds(ids: Iterable<unknown>, width: number): Uint8Array {
  let packed = new Uint8Array(checkRoom(expectedCount(checkIterable(ids, 'ids')) * width));
  let used = 0;
  for (const id of ids) {
    const bytes = glance(id) ?? ownBytes(id, `ids[${used / width}]`, 'refused', width);
    if (bytes.length !== width)
      throw outOfRange(`ids[${used / width}]`, `${width} bytes`, bytes.length);
    if (used + width > packed.length) {
      const larger = new Uint8Array(Math.min(checkRoom(used + width) + used, MAX_PACKED_LENGTH));
      larger.set(packed);
      packed = larger;
    }
    packed.set(bytes, used);
    used += width;
  }
  return packed.subarray(0, used);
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
