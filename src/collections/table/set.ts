import { checkFunction } from '../../checks/arguments.js';
import { checkIterable } from '../../checks/iterables.js';
import type { FixedBytes } from '../../fixed-bytes.js';
import { COLLECTION_PROPERTIES, sqlList } from '../../interop/collection.js';
import { INSPECT, type InspectArguments, previewCollection } from '../../interop/console.js';
import { kindOfInput } from '../../kinds/resolve-kind.js';
import { iterate } from '../iterator.js';
import { type Key, borrowKey } from '../key-types.js';
import { insertKey, valueOfKey } from './entries.js';
import { type ByContent, type Keys, isByContent, keysIn } from './set-operand.js';
import { Table } from './table.js';

/**
 * A `Set` keyed by content. A key is any `BytesLike`, and comes back as a `FixedBytes`, of the
 * kind that it was first added with. Text is always hex. Keys match by `exactly`,
 * so `00 01` and `01` are two. What is not bytes is refused, and changes nothing.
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
    Object.defineProperties(this, COLLECTION_PROPERTIES);
    for (const key of checkIterable(keys ?? [], 'keys')) this.add(key);
  }

  /** Adds a copy of the key, unless it is here. */
  add(key: Key<K>): this {
    insertKey(this.#table, key);
    return this;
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
   * A new set of these keys, then the other's. In all the set methods, the other is any iterable of
   * keys, or a map or a set-like, whose `keys()` is read.
   *
   * @example
   * new FixedBytesSet(['01', '02']).union(['03', '01']).toJSON(); // => ['01', '02', '03']
   */
  union(other: Keys<K>): FixedBytesSet<K> {
    const result = this.#filter(() => true);
    for (const key of keysIn(other)) insertKey(result.#table, key);
    return result;
  }

  /**
   * A new set of the keys that the other has too, always in this set's order, and without asking a
   * set-like's `has`, which would not go by content. ES2025 differs in both. Of two of our collections,
   * it walks the smaller.
   *
   * @example
   * new FixedBytesSet(['01', '02']).intersection(['03', '01']).toJSON(); // => ['01']
   */
  intersection(other: Keys<K>): FixedBytesSet<K> {
    if (this.#isSmallerThan(other)) return this.#filter((key) => other.has(key));
    // All are read before any is found: reading may run code that moves this set's entries.
    const others = byContent(other);
    const entries = new Int32Array(Math.min(this.size, others.size));
    let count = 0;
    for (const key of keysIn(others)) {
      const entry = this.#table.find(borrowKey(key));
      if (entry >= 0) entries[count++] = entry;
    }
    const result = new FixedBytesSet<K>();
    for (const entry of entries.subarray(0, count).sort()) {
      result.#table.insert(this.#table.keyAt(entry), this.#table.kindAt(entry));
    }
    return result;
  }

  /**
   * A new set of the keys that the other lacks, in this set's order.
   *
   * @example
   * new FixedBytesSet(['01', '02']).difference(['03', '01']).toJSON(); // => ['02']
   */
  difference(other: Keys<K>): FixedBytesSet<K> {
    const others = byContent(other);
    return this.#filter((key) => !others.has(key));
  }

  /**
   * A new set of the keys that only one of the two has: this set's, then the other's.
   *
   * @example
   * new FixedBytesSet(['01', '02']).symmetricDifference(['03', '01']).toJSON(); // => ['02', '03']
   */
  symmetricDifference(other: Keys<K>): FixedBytesSet<K> {
    const result = this.#filter(() => true);
    for (const key of keysIn(other)) {
      const kind = kindOfInput(key);
      const bytes = borrowKey(key);
      if (this.#table.find(bytes) >= 0) result.#table.delete(bytes);
      else result.#table.insert(bytes, kind);
    }
    return result;
  }

  /** Whether the other has every key of this set. */
  isSubsetOf(other: Keys<K>): boolean {
    const others = byContent(other);
    return this.size <= others.size && !some(this.#copies(), (key) => !others.has(key));
  }

  /** Whether this set has every key of the other. */
  isSupersetOf(other: Keys<K>): boolean {
    if (this.#isSmallerThan(other)) return false;
    return !some(keysIn(other), (key) => this.#table.find(borrowKey(key)) < 0);
  }

  /** Whether the two have no key in common. */
  isDisjointFrom(other: Keys<K>): boolean {
    return this.#isSmallerThan(other)
      ? !some(this.#copies(), (key) => other.has(key))
      : !some(keysIn(other), (key) => this.#table.find(borrowKey(key)) >= 0);
  }

  /**
   * Each key's `toJSON`. The constructor reads hex back; the text of a kind with a format goes through
   * the kind's `from` first.
   */
  toJSON(): string[] {
    return Array.from(this, (key) => key.toJSON());
  }

  /** The keys' `toSqlString`, with commas between, as for `IN (?)` in mysql2's `query`. */
  toSqlString(): string {
    return sqlList(this);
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
    return valueOfKey(this.#table, entry) as K;
  }

  #copies(): Iterable<Uint8Array> {
    return iterate(this.#table.cursor(), (entry) => this.#table.keyAt(entry));
  }

  #filter(keep: (key: Uint8Array) => boolean): FixedBytesSet<K> {
    const result = new FixedBytesSet<K>();
    const next = this.#table.cursor();
    for (let entry = next(); entry >= 0; entry = next()) {
      const [key, kind] = [this.#table.keyAt(entry), this.#table.kindAt(entry)];
      if (keep(key)) result.#table.insert(key, kind);
    }
    return result;
  }

  /** Whether it is both right and cheaper to walk this set, and ask the other. */
  #isSmallerThan(other: unknown): other is ByContent {
    return isByContent(other) && this.size < other.size;
  }
}

function byContent(other: unknown): ByContent {
  return isByContent(other) ? other : new FixedBytesSet(keysIn(other) as Iterable<FixedBytes>);
}

function some<T>(items: Iterable<T>, test: (item: T) => boolean): boolean {
  for (const item of items) if (test(item)) return true;
  return false;
}
