// What other libraries see of a set, a map or an index.

import { orUndefined } from '../checks/failure.js';
import { missingContents } from '../value/interop.js';

interface HasHex {
  toHex(): string;
}

/** A key of a set or an index, or a `[key, value]` entry of a map. */
type Item<K> = K | [K, unknown];

const keyOf = (item: Item<string>): string => (typeof item === 'string' ? item : item[0]);

/** Uses hex even for keys of a kind, because one string can mean different bytes in two formats. */
const withHexKey = (item: Item<HasHex>): Item<string> =>
  Array.isArray(item) ? [item[0].toHex(), item[1]] : item.toHex();

/**
 * The own properties of every collection. Its keys are private, so without these it would look empty.
 *
 * - `notCloneable` is a symbol, which makes `structuredClone` throw.
 * - `contents` lists the items in key order, for deep-equality functions to compare.
 *
 * All collections share one getter. A new getter for each collection would give each its own hidden
 * class in V8, which is slow.
 */
export const COLLECTION_PROPERTIES: PropertyDescriptorMap = {
  notCloneable: {
    value: Symbol.for('a FixedBytes collection: send toJSON() instead'),
    enumerable: true,
  },
  contents: {
    enumerable: true,
    get(this: Iterable<Item<HasHex>> & { size?: number }): Item<string>[] | symbol {
      // On a copy, `size` is missing, or throws because the private fields are missing.
      if (orUndefined(() => this.size) === undefined) return missingContents();
      return Array.from(this, withHexKey).sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
    },
  },
};

/** Literals are joined in batches, because a separate string takes several times its length in memory. */
const LITERALS_PER_BATCH = 4096;

/** Returns the ids as SQL literals, separated by commas. */
export function sqlList(ids: Iterable<{ toSqlString(): string }>): string {
  const batches: string[] = [];
  const literals: string[] = [];
  for (const id of ids) {
    if (literals.length === LITERALS_PER_BATCH) batches.push(literals.splice(0).join(', '));
    literals.push(id.toSqlString());
  }
  return [...batches, ...literals].join(', ');
}
