// Sorts items by keys of any length. No value is made for a key: a value lends its own array, and
// other short keys are copied side by side, since `key` may hand out one buffer again and again.

import { MAX_LENGTH } from '../checks/limits.js';
import { orderKey } from '../endian/order.js';
import { isLocalValue } from '../fixed-bytes.js';
import { shortUint8Array, toOwnedBytes } from '../input/bytes.js';
import { internalBytes, internalOrderKey } from '../input/private-access.js';
import { ON_HEAP_LENGTH } from '../kernels/bytes.js';
import { wordAt } from '../kernels/records.js';
import { type Sort, WORD_LENGTH, makeSort, sortByWords } from './key-sort.js';
import { SIGN, sortByOrderKeys } from './value-sort.js';

/** The most bytes in one array of copied keys. */
const SHELF_LENGTH = 1 << 20;

export interface Arrangement<T> {
  keyOf: (item: T) => unknown;
  /** What a message calls a key. */
  name: string;
  byValue: boolean;
  descending: boolean;
}

/** A new array of the items in the order of their keys. Equal keys keep their order. */
export function sortItems<T>(items: readonly T[], arrangement: Arrangement<T>): T[] {
  const count = items.length;
  // One array holds the keys' arrays, and then the result. A copy is faster to overwrite than holes.
  const slots: unknown[] = items.slice();
  const keys = {
    arrays: slots as Uint8Array[],
    spans: new Int32Array(count * 2),
    longest: MAX_LENGTH,
  };
  const sort = makeSort(keys, arrangement.descending);
  gatherKeys(sort, items, arrangement);
  if (arrangement.byValue) sortByOrderKeys(sort, count);
  else sortByWords(sort, count, WORD_LENGTH);
  return putInOrder(slots as T[], items, sort.column.indexes);
}

/** Also loads each key's first word. That places most random ids with no second look. */
function gatherKeys<T>(
  sort: Sort,
  items: readonly T[],
  { keyOf, name, byValue }: Arrangement<T>,
): void {
  const { arrays, spans } = sort;
  const { words, indexes } = sort.column;
  const flip = byValue ? sort.flip ^ SIGN : sort.flip;
  let shelf = new Uint8Array(0);
  let used = 0;
  for (let i = 0; i < items.length; i++) {
    const key = keyOf(items[i]);
    indexes[i] = i;
    if (isLocalValue(key)) {
      const own = (arrays[i] = internalBytes(key));
      if (!byValue) spans[i * 2 + 1] = own.length;
      words[i] = (byValue ? internalOrderKey(key) : wordAt(own, 0, own.length)) ^ flip;
      continue;
    }
    let bytes = shortUint8Array(key) ?? toOwnedBytes(key, name);
    let [start, end] = [0, bytes.length];
    if (end > 0 && end <= ON_HEAP_LENGTH) {
      if (used + end > shelf.length) {
        shelf = new Uint8Array(Math.min(SHELF_LENGTH, (items.length - i) * ON_HEAP_LENGTH));
        used = 0;
      }
      shelf.set(bytes, used);
      bytes = shelf;
      start = used;
      end = used += end;
    }
    spans[i * 2] = start;
    spans[i * 2 + 1] = end;
    arrays[i] = bytes;
    words[i] = (byValue ? orderKey(bytes, start, end) : wordAt(bytes, start, end)) ^ flip;
  }
}

function putInOrder<T>(out: T[], items: readonly T[], indexes: Uint32Array): T[] {
  for (let i = 0; i < out.length; i++) out[i] = items[indexes[i]];
  return out;
}
