import { checkArray, checkFunction } from '../../checks/arguments.js';
import { checkIterable } from '../../checks/iterables.js';
import type { FixedBytes } from '../../fixed-bytes.js';
import { COLLECTION_PROPERTIES } from '../../interop/collection.js';
import { INSPECT, type InspectArguments, previewCollection } from '../../interop/console.js';
import { toValue } from '../../kinds/resolve-kind.js';
import { iterate } from '../iterator.js';
import { type Key, borrowKey } from '../key-types.js';
import { insertKey, valueOfKey } from './entries.js';
import { Table } from './table.js';

/**
 * A `Map` keyed by content, with keys as in `FixedBytesSet`.
 *
 * @example
 * const names = new FixedBytesMap([['c0ff', 'coffee']]);
 * names.get(FixedBytes.from([0xc0, 0xff])); // => 'coffee'
 */
export class FixedBytesMap<V, K extends FixedBytes = FixedBytes> implements Iterable<[K, V]> {
  readonly #table = new Table<V>();

  /** Starts with these `[key, value]` pairs, if any. */
  constructor(entries?: Iterable<readonly [Key<K>, V]> | null) {
    Object.defineProperties(this, COLLECTION_PROPERTIES);
    for (const entry of checkIterable(entries ?? [], 'entries')) {
      checkArray(entry, 'each entry');
      this.set(entry[0], entry[1]);
    }
  }

  /** The key's value, or `undefined`. */
  get(key: Key<K>): V | undefined {
    const entry = this.#table.find(borrowKey(key));
    return entry < 0 ? undefined : this.#table.values[entry];
  }

  /** Sets the key's value. A key that is here keeps its place in the order. */
  set(key: Key<K>, value: V): this {
    // Inserting may replace the array of values, so it comes first.
    const entry = insertKey(this.#table, key);
    this.#table.values[entry] = value;
    return this;
  }

  /**
   * The key's value. If the key is not here, `value` is set first.
   *
   * @example
   * new FixedBytesMap([['01', 'a']]).getOrInsert('01', 'b'); // => 'a'
   */
  getOrInsert(key: Key<K>, value: V): V {
    const { size } = this.#table;
    const entry = insertKey(this.#table, key);
    if (this.#table.size > size) this.#table.values[entry] = value;
    return this.#table.values[entry];
  }

  /** As `getOrInsert`, but calls `compute` with the key, and only if that is not here. */
  getOrInsertComputed(key: Key<K>, compute: (key: K) => V): V {
    checkFunction(compute, 'compute');
    // A value, so that `compute` cannot change the key.
    const held = toValue(key, 'key') as K;
    const found = this.#table.find(borrowKey(held));
    if (found >= 0) return this.#table.values[found];
    const value = compute(held);
    const entry = insertKey(this.#table, held);
    return (this.#table.values[entry] = value);
  }

  /** The number of keys. */
  get size(): number {
    return this.#table.size;
  }

  /** Whether the key is here. */
  has(key: Key<K>): boolean {
    return this.#table.find(borrowKey(key)) >= 0;
  }

  /** Removes the key, and says whether it was here. */
  delete(key: Key<K>): boolean {
    return this.#table.delete(borrowKey(key));
  }

  /** Removes every key, and frees their memory. */
  clear(): void {
    this.#table.clear();
  }

  /** The keys, in insertion order. */
  keys(): IterableIterator<K> {
    return iterate(this.#table.cursor(), (entry) => this.#keyAt(entry));
  }

  /** The values, in insertion order. */
  values(): IterableIterator<V> {
    return iterate(this.#table.cursor(), (entry) => this.#table.values[entry]);
  }

  /** `[key, value]` pairs, in insertion order. */
  entries(): IterableIterator<[K, V]> {
    return iterate(this.#table.cursor(), (entry) => [
      this.#keyAt(entry),
      this.#table.values[entry],
    ]);
  }

  /** The same as `entries`. */
  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries();
  }

  /** Calls `callback` for each entry, in insertion order. */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction(callback, 'callback');
    for (const [key, value] of this) callback.call(thisArg, value, key, this);
  }

  /** `[text, value]` pairs, with each key as in a set's `toJSON`. */
  toJSON(): [string, V][] {
    return Array.from(this, ([key, value]) => [key.toJSON(), value]);
  }

  /**
   * Without this, mysql2 would send `'[object FixedBytesMap]'`.
   * @internal
   */
  toSqlString(): never {
    throw new TypeError(
      'an SQL parameter must be a value, a set or an index, got a FixedBytesMap; pass [...map.keys()]',
    );
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'FixedBytesMap';
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return previewCollection(this, how);
  }

  #keyAt(entry: number): K {
    return valueOfKey(this.#table, entry) as K;
  }
}
