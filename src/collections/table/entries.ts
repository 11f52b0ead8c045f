// Converts between the keys that users pass and the entries of a table, keeping each key's kind.

import type { FixedBytes } from '../../fixed-bytes.js';
import { borrowBytes, bytesWithoutCopy } from '../../input/bytes.js';
import { wrapWithKind } from '../../kinds/formatted-value.js';
import { kindOfInput } from '../../kinds/resolve-kind.js';
import type { Table } from './table.js';

export function borrowKey(key: unknown): Uint8Array {
  return bytesWithoutCopy(key) ?? borrowBytes(key, 'key');
}

/** Returns the index of the key's entry, and creates the entry if the key is new. */
export function insertKey<V>(table: Table<V>, key: unknown): number {
  // Finding the kind can run user code, so do it before borrowing the bytes.
  const kind = kindOfInput(key);
  return table.insert(borrowKey(key), kind);
}

/** Returns an entry's key as a new value, with the kind that it was added with. */
export function keyOfEntry<V>(table: Table<V>, entry: number): FixedBytes {
  return wrapWithKind(table.kindAt(entry), table.keyAt(entry));
}
