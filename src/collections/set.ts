import { isObject } from '../checks.js';
import { type FixedBytes, adopt, bytesOf } from '../fixed-bytes.js';
import { OWN_PROPERTIES } from '../interop/collection.js';
import { INSPECT, type InspectArguments, previewCollection } from '../interop/console.js';
import { checkFunction, checkIterable } from '../items.js';
import { iterate } from './iterator.js';
import type { Key } from './key.js';
import { Table } from './table.js';

/**
 * A `Set` keyed by content. A key is any `BytesLike`, and comes back as a `FixedBytes`. Keys match
 * by `exactly`, so `00 01` and `01` are two. What is not bytes is refused, and changes nothing.
 * `FixedBytesSet<TxHash>` takes and gives only that kind.
 *
 * @example
 * const seen = new FixedBytesSet(['c0ff', [0xc0, 0xff], '00c0ff']);
 * seen.size; // => 2
 * seen.has(Uint8Array.of(0xc0, 0xff)); // => true
 */
export class FixedBytesSet<K extends FixedBytes = FixedBytes> implements Iterable<K> {
  readonly #table = new Table<never>();

  /** Starts with these keys, if any. */
  constructor(keys?: Iterable<Key<K>> | null) {
    Object.defineProperties(this, OWN_PROPERTIES);
    for (const key of checkIterable(keys ?? [], 'keys')) this.add(key);
  }

  /** Adds a copy of the key, unless it is here. */
  add(key: Key<K>): this {
    this.#table.insert(bytesOf(key, 'key'));
    return this;
  }

  /** The number of keys. */
  get size(): number {
    return this.#table.size;
  }

  /** Whether the key is here. */
  has(key: Key<K>): boolean {
    return this.#table.find(bytesOf(key, 'key')) >= 0;
  }

  /** Removes the key, and says whether it was here. */
  delete(key: Key<K>): boolean {
    return this.#table.delete(bytesOf(key, 'key'));
  }

  /** Removes every key, and frees their memory. */
  clear(): void {
    this.#table.clear();
  }

  /** The keys, in insertion order. */
  keys(): IterableIterator<K> {
    return iterate(this.#table.cursor(), (entry) => this.#keyAt(entry));
  }

  /** The same as `keys`. */
  values(): IterableIterator<K> {
    return this.keys();
  }

  /** `[key, key]` pairs, as a native `Set` gives. */
  entries(): IterableIterator<[K, K]> {
    return iterate(this.#table.cursor(), (entry) => {
      const key = this.#keyAt(entry);
      return [key, key];
    });
  }

  /** The same as `keys`. */
  [Symbol.iterator](): IterableIterator<K> {
    return this.keys();
  }

  /** Calls `callback` for each key, in insertion order. */
  forEach(callback: (value: K, key: K, set: this) => void, thisArg?: unknown): void {
    checkFunction(callback, 'callback');
    for (const key of this) callback.call(thisArg, key, key, this);
  }

  /**
   * A new set of these keys, then the other's.
   *
   * @example
   * new FixedBytesSet(['01', '02']).union(['03', '01']).toJSON(); // => ['01', '02', '03']
   */
  union(other: Keys<K>): FixedBytesSet<K> {
    const result = this.#filter(() => true);
    for (const key of keysIn(other)) result.add(key);
    return result;
  }

  /**
   * A new set of the keys that the other has too, in this set's order.
   *
   * @example
   * new FixedBytesSet(['01', '02']).intersection(['03', '01']).toJSON(); // => ['01']
   */
  intersection(other: Keys<K>): FixedBytesSet<K> {
    const table = FixedBytesSet.#tableOf(other);
    return this.#filter((key) => table.find(key) >= 0);
  }

  /**
   * A new set of the keys that the other lacks, in this set's order.
   *
   * @example
   * new FixedBytesSet(['01', '02']).difference(['03', '01']).toJSON(); // => ['02']
   */
  difference(other: Keys<K>): FixedBytesSet<K> {
    const table = FixedBytesSet.#tableOf(other);
    return this.#filter((key) => table.find(key) < 0);
  }

  /** The keys as hex, which the constructor reads back. */
  toJSON(): string[] {
    return Array.from(this, (key) => key.toHex());
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'FixedBytesSet';
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return previewCollection(this, how);
  }

  #keyAt(entry: number): K {
    return adopt(this.#table.keyAt(entry)) as K;
  }

  #filter(keep: (key: Uint8Array) => boolean): FixedBytesSet<K> {
    const result = new FixedBytesSet<K>();
    for (const key of iterate(this.#table.cursor(), (entry) => this.#table.keyAt(entry))) {
      if (keep(key)) result.#table.insert(key);
    }
    return result;
  }

  static #tableOf(other: Keys<FixedBytes>): Table<never> {
    return (other instanceof FixedBytesSet ? other : new FixedBytesSet(keysIn(other))).#table;
  }
}

/** Any iterable of keys. Of a map, as in the native set methods, the keys count. */
type Keys<K> = Iterable<Key<K>> | { has(key: never): boolean; keys(): Iterable<Key<K>> };

function keysIn<K>(other: Keys<K>): Iterable<Key<K>> {
  const isSetLike = isObject(other) && 'has' in other && typeof other.keys === 'function';
  return checkIterable(isSetLike ? other.keys() : (other as Iterable<Key<K>>), 'other');
}
