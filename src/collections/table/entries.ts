// Converts between the keys that users pass and the entries of a table, keeping each key's kind.

import type { FixedBytes } from '../../fixed-bytes.js';
import { borrowBytes, bytesWithoutCopy } from '../../input/bytes.js';
import { checkUnambiguous } from '../../kinds/ambiguous-text.js';
import { createValue } from '../../kinds/formatted-value.js';
import { kindOfInput } from '../../kinds/resolve-kind.js';
import type { Table } from './table.js';

/** Throws if `key` is a string that is ambiguous for the kind of the table's keys. */
export function checkKeyText<V>(table: Table<V>, key: unknown): void {
  if (typeof key === 'string') checkUnambiguous(table.commonKind(), key, 'key', 'bytes');
}

/** Borrows the bytes of a key that is about to be compared with the keys of `table`. */
export function borrowKey<V>(table: Table<V>, key: unknown): Uint8Array {
  checkKeyText(table, key);
  return bytesWithoutCopy(key) ?? borrowBytes(key, 'key');
}

/** Returns the index of the key's entry, or -1. */
export function findKey<V>(table: Table<V>, key: unknown): number {
  return table.find(borrowKey(table, key));
}

/** Returns the index of the key's entry, and creates the entry if the key is new. */
export function insertKey<V>(table: Table<V>, key: unknown): number {
  // Finding the kind can run user code, so do it before borrowing the bytes.
  const kind = kindOfInput(key);
  return table.insert(borrowKey(table, key), kind);
}

/** Returns an entry's key as a new value, with the kind that it was added with. */
export function keyOfEntry<V>(table: Table<V>, entry: number): FixedBytes {
  return createValue(table.kindAt(entry), table.keyAt(entry));
}
