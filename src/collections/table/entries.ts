// Keys into a table and out of it, with their kinds.

import type { FixedBytes } from '../../fixed-bytes.js';
import { wrapWithKind } from '../../kinds/formatted-value.js';
import { kindOfInput } from '../../kinds/resolve-kind.js';
import { borrowKey } from '../key-types.js';
import type { Table } from './table.js';

/** The key's entry, which is new if the key is. */
export function insertKey<V>(table: Table<V>, key: unknown): number {
  // This may run the caller's code, so it comes before the bytes are borrowed.
  const kind = kindOfInput(key);
  return table.insert(borrowKey(key), kind);
}

export function valueOfKey<V>(table: Table<V>, entry: number): FixedBytes {
  return wrapWithKind(table.kindAt(entry), table.keyAt(entry));
}
