// Sorts arbitrary items by keys of any length. This is the implementation of `sorted`.
//
// One pass over the items records where the bytes of each key are, and loads the key's first word.
// key-sort.ts or value-sort.ts then sorts the indexes, and a last pass puts the items in that order.
//
// No `FixedBytes` is created for a key. If a key already is one, the sort reads its private array.
// Every other key is copied, because the `key` callback may return the same buffer each time. Short
// keys are copied into shared arrays ("arenas"), which avoids an allocation for each key.

import { MAX_LENGTH } from '../checks/limits.js';
import { orderKey } from '../endian/order.js';
import { isLocalValue } from '../fixed-bytes.js';
import { toOwnedBytes } from '../input/bytes.js';
import { shortUint8Array } from '../input/memory.js';
import { internalBytes, internalOrderKey } from '../input/private-access.js';
import { ON_HEAP_LENGTH } from '../kernels/bytes.js';
import { wordAt } from '../kernels/records.js';
import { type KeySort, WORD_BYTES, createKeySort, sortKeysByBytes } from './key-sort.js';
import { SIGN_BIT, sortKeysByValue } from './value-sort.js';

/**
 * The size of an arena. The total size of the keys is not known in advance, so arenas are allocated
 * as needed. At 1 MiB there are few allocations, and little of the last arena is wasted.
 */
const MAX_ARENA_BYTES = 1 << 20;

/** The validated options of a sort or a binary search. */
export interface Arrangement<T> {
  /** Returns the key of an item. The result has not been validated. */
  keyOf: (item: T) => unknown;
  /** What an error message calls a key. */
  name: string;
  /** Whether keys are ordered by numeric value. Otherwise they are ordered byte by byte. */
  byValue: boolean;
  descending: boolean;
}

/** Returns a new array of the items, ordered by their keys. Items with equal keys keep their order. */
export function sortItems<T>(items: readonly T[], arrangement: Arrangement<T>): T[] {
  const count = items.length;
  // This array first holds the array of each key, and is then reused for the result. It starts as a
  // copy of `items`, because V8 overwrites a packed array faster than an array with holes.
  const slots: unknown[] = items.slice();
  const keys = {
    arrays: slots as Uint8Array[],
    bounds: new Int32Array(count * 2),
    maxKeyBytes: MAX_LENGTH,
  };
  const sort = createKeySort(keys, arrangement.descending);
  loadKeys(sort, items, arrangement);
  if (arrangement.byValue) sortKeysByValue(sort, count);
  else sortKeysByBytes(sort, count, WORD_BYTES);
  return writeInOrder(slots as T[], items, sort.column.indexes);
}

/**
 * Records where each key is stored, and loads its first word or its order key into the column. That
 * word decides the position of most random ids, so their bytes are never fetched again.
 */
function loadKeys<T>(
  sort: KeySort,
  items: readonly T[],
  { keyOf, name, byValue }: Arrangement<T>,
): void {
  const { arrays, bounds } = sort;
  const { words, indexes } = sort.column;
  const wordMask = byValue ? sort.directionMask ^ SIGN_BIT : sort.directionMask;
  let arena = new Uint8Array(0);
  let arenaUsedBytes = 0;
  for (let i = 0; i < items.length; i++) {
    const key = keyOf(items[i]);
    indexes[i] = i;
    if (isLocalValue(key)) {
      const array = (arrays[i] = internalBytes(key));
      // A sort by value sets the bounds later, and only for keys that tie. See `END_NOT_SET`.
      if (!byValue) bounds[i * 2 + 1] = array.length;
      words[i] = (byValue ? internalOrderKey(key) : wordAt(array, 0, array.length)) ^ wordMask;
      continue;
    }
    let array = shortUint8Array(key) ?? toOwnedBytes(key, name);
    let [start, end] = [0, array.length];
    if (end > 0 && end <= ON_HEAP_LENGTH) {
      if (arenaUsedBytes + end > arena.length) {
        arena = new Uint8Array(Math.min(MAX_ARENA_BYTES, (items.length - i) * ON_HEAP_LENGTH));
        arenaUsedBytes = 0;
      }
      arena.set(array, arenaUsedBytes);
      array = arena;
      start = arenaUsedBytes;
      end = arenaUsedBytes += end;
    }
    bounds[i * 2] = start;
    bounds[i * 2 + 1] = end;
    arrays[i] = array;
    words[i] = (byValue ? orderKey(array, start, end) : wordAt(array, start, end)) ^ wordMask;
  }
}

function writeInOrder<T>(output: T[], items: readonly T[], indexes: Uint32Array): T[] {
  for (let i = 0; i < output.length; i++) output[i] = items[indexes[i]];
  return output;
}
