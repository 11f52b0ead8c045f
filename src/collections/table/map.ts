import { checkArray, checkFunction } from '../../checks/arguments.js';
import { checkIterable } from '../../checks/iterables.js';
import type { FixedBytes } from '../../fixed-bytes.js';
import { toValue } from '../../kinds/resolve-kind.js';
import { INSPECT, type InspectArguments, previewCollection } from '../../value/console.js';
import { COLLECTION_PROPERTIES } from '../interop.js';
import { iterate } from '../iterator.js';
import type { Key } from '../key-types.js';
import { borrowKey, checkKeyText, findKey, insertKey, keyOfEntry } from './entries.js';
import { Table } from './table.js';

/**
 * A map that compares keys by their bytes. Keys follow the same rules as in {@link FixedBytesSet}.
 * Values are stored by reference.
 *
 * The type parameters are `<Value, Key>`, which is the opposite order from a native `Map`.
 *
 * @example
 * const names = new FixedBytesMap([['c0ff', 'coffee']]);
 * names.get(FixedBytes.from([0xc0, 0xff])); // => 'coffee'
 */
export class FixedBytesMap<V, K extends FixedBytes = FixedBytes> implements Iterable<[K, V]> {
  readonly #table = new Table<V>();

  /** Creates a map, and adds the given `[key, value]` pairs. */
  constructor(entries?: Iterable<readonly [Key<K>, V]> | null) {
    Object.defineProperties(this, COLLECTION_PROPERTIES);
    for (const entry of checkIterable(entries ?? [], 'entries')) {
      checkArray(entry, 'each entry');
      this.set(entry[0], entry[1]);
    }
  }

  /** Returns the value for the key, or `undefined` if the map does not have the key. */
  get(key: Key<K>): V | undefined {
    const entry = findKey(this.#table, key);
    return entry < 0 ? undefined : this.#table.values[entry];
  }

  /**
   * Sets the value for the key, and returns the map. An existing key keeps its position in the
   * order.
   *
   * @throws RangeError if the map would exceed 2^26 keys, or 2 GiB of keys.
   */
  set(key: Key<K>, value: V): this {
    // Insert first, because inserting may replace the `values` array.
    const entry = insertKey(this.#table, key);
    this.#table.values[entry] = value;
    return this;
  }

  /**
   * Returns the value for the key. If the map does not have the key, first inserts it with `value`.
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

  /**
   * Returns the value for the key. If the map does not have the key, first inserts it with the
   * result of `compute(key)`.
   */
  getOrInsertComputed(key: Key<K>, compute: (key: K) => V): V {
    checkFunction(compute, 'compute');
    checkKeyText(this.#table, key);
    // Convert the key to an immutable value, so that `compute` cannot change it.
    const keyValue = toValue(key, 'key') as K;
    const found = findKey(this.#table, keyValue);
    if (found >= 0) return this.#table.values[found];
    const value = compute(keyValue);
    const entry = insertKey(this.#table, keyValue);
    return (this.#table.values[entry] = value);
  }

  /** The number of keys. */
  get size(): number {
    return this.#table.size;
  }

  /** Tests whether the map has the key. */
  has(key: Key<K>): boolean {
    return findKey(this.#table, key) >= 0;
  }

  /** Removes the key and its value. Returns `true` if the map had the key. */
  delete(key: Key<K>): boolean {
    return this.#table.delete(borrowKey(this.#table, key));
  }

  /** Removes all entries, and frees their memory. */
  clear(): void {
    this.#table.clear();
  }

  /** Iterates over the keys in insertion order. */
  keys(): IterableIterator<K> {
    return iterate(this.#table.cursor(), (entry) => this.#keyAt(entry));
  }

  /** Iterates over the values in insertion order. */
  values(): IterableIterator<V> {
    return iterate(this.#table.cursor(), (entry) => this.#table.values[entry]);
  }

  /** Iterates over `[key, value]` pairs in insertion order. */
  entries(): IterableIterator<[K, V]> {
    return iterate(this.#table.cursor(), (entry) => [
      this.#keyAt(entry),
      this.#table.values[entry],
    ]);
  }

  /** Iterates over `[key, value]` pairs in insertion order, like `entries`. */
  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries();
  }

  /** Calls `callback` for each entry, in insertion order. */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction(callback, 'callback');
    for (const [key, value] of this) callback.call(thisArg, value, key, this);
  }

  /**
   * Returns an array of `[key.toJSON(), value]` pairs. The constructor can read hex keys back. If
   * the keys have a kind with a format, convert each with the kind's `from` first.
   */
  toJSON(): [string, V][] {
    return Array.from(this, ([key, value]) => [key.toJSON(), value]);
  }

  /**
   * Throws, because mysql2 would otherwise send the string `'[object FixedBytesMap]'`.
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
    return keyOfEntry(this.#table, entry) as K;
  }
}
