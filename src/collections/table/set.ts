import { checkFunction } from '../../checks/arguments.js';
import { checkIterable } from '../../checks/iterables.js';
import type { FixedBytes } from '../../fixed-bytes.js';
import { kindOfInput } from '../../kinds/resolve-kind.js';
import { INSPECT, type InspectArguments, previewCollection } from '../../value/console.js';
import { COLLECTION_PROPERTIES, sqlList } from '../interop.js';
import { iterate } from '../iterator.js';
import type { Key } from '../key-types.js';
import { borrowKey, checkKeyText, findKey, insertKey, keyOfEntry } from './entries.js';
import {
  type ByteKeyedCollection,
  type Keys,
  isByteKeyedCollection,
  keysOfOperand,
} from './set-operand.js';
import { Table } from './table.js';

/**
 * A set that compares keys by their bytes. A native `Set` compares objects by identity, so it
 * cannot be used for values.
 *
 * A key may be any {@link BytesLike}, and is copied when it is added. It is returned as a
 * `FixedBytes`, with the kind that it had when it was first added. Leading zeros count, so `00 01`
 * and `01` are different keys. Write `new FixedBytesSet<TxHash>()` to accept and return only one
 * kind.
 *
 * A string key is read as hex. Any method that takes a key throws if the key is not valid bytes,
 * and leaves the set unchanged. If all the keys have one kind with a format, a string that is that
 * kind's text and means something different as hex causes a `TypeError`.
 *
 * @example
 * const seen = new FixedBytesSet(['c0ff', [0xc0, 0xff], '00c0ff']);
 * seen.size; // => 2
 * seen.has(Uint8Array.of(0xc0, 0xff)); // => true
 */
export class FixedBytesSet<K extends FixedBytes = FixedBytes> implements Iterable<K> {
  readonly #table = new Table<never>();

  /** Creates a set, and adds the given keys. */
  constructor(keys?: Iterable<Key<K>> | null) {
    Object.defineProperties(this, COLLECTION_PROPERTIES);
    for (const key of checkIterable(keys ?? [], 'keys')) this.add(key);
  }

  /**
   * Adds a copy of the key, unless the set already has it. Returns the set.
   *
   * @throws RangeError if the set would exceed 2^26 keys, or 2 GiB of keys.
   */
  add(key: Key<K>): this {
    insertKey(this.#table, key);
    return this;
  }

  /** The number of keys. */
  get size(): number {
    return this.#table.size;
  }

  /** Tests whether the set has the key. */
  has(key: Key<K>): boolean {
    return findKey(this.#table, key) >= 0;
  }

  /** Removes the key. Returns `true` if the set had it. */
  delete(key: Key<K>): boolean {
    return this.#table.delete(borrowKey(this.#table, key));
  }

  /** Removes all keys, and frees their memory. */
  clear(): void {
    this.#table.clear();
  }

  /** Iterates over the keys in insertion order. */
  keys(): IterableIterator<K> {
    return iterate(this.#table.cursor(), (entry) => this.#keyAt(entry));
  }

  /** Iterates over the keys in insertion order, like `keys`. */
  values(): IterableIterator<K> {
    return this.keys();
  }

  /** Iterates over `[key, key]` pairs, as a native `Set` does. */
  entries(): IterableIterator<[K, K]> {
    return iterate(this.#table.cursor(), (entry) => {
      const key = this.#keyAt(entry);
      return [key, key];
    });
  }

  /** Iterates over the keys in insertion order, like `keys`. */
  [Symbol.iterator](): IterableIterator<K> {
    return this.keys();
  }

  /** Calls `callback` for each key, in insertion order. */
  forEach(callback: (value: K, key: K, set: this) => void, thisArg?: unknown): void {
    checkFunction(callback, 'callback');
    for (const key of this) callback.call(thisArg, key, key, this);
  }

  /**
   * Returns a new set with this set's keys, followed by the other keys.
   *
   * In all the set operations, `other` may be any iterable of keys. It may also be a map or a
   * set-like object, in which case its `keys()` are used.
   *
   * @example
   * new FixedBytesSet(['01', '02']).union(['03', '01']).toJSON(); // => ['01', '02', '03']
   */
  union(other: Keys<K>): FixedBytesSet<K> {
    return this.#addOperandTo(
      this.#filter(() => true),
      other,
    );
  }

  /**
   * Returns a new set of the keys that are also in `other`, in this set's order.
   *
   * This differs from the native method in two ways. The order never depends on which set is
   * smaller. And the `has` method of another library's set is never called, because it would not
   * compare by bytes. If `other` is one of this library's collections, only the smaller of the two
   * is iterated.
   *
   * @example
   * new FixedBytesSet(['01', '02']).intersection(['03', '01']).toJSON(); // => ['01']
   */
  intersection(other: Keys<K>): FixedBytesSet<K> {
    if (this.#isLargerByteKeyed(other)) return this.#filter((key) => other.has(key));
    // Read all the other keys before looking any up. Reading them can run user code, which could
    // modify this set and renumber its entries.
    const others = this.#toByteKeyed(other);
    const entries = new Int32Array(Math.min(this.size, others.size));
    let count = 0;
    for (const key of keysOfOperand(others)) {
      const entry = findKey(this.#table, key);
      if (entry >= 0) entries[count++] = entry;
    }
    const result = new FixedBytesSet<K>();
    for (const entry of entries.subarray(0, count).sort()) {
      result.#table.insert(this.#table.keyAt(entry), this.#table.kindAt(entry));
    }
    return result;
  }

  /**
   * Returns a new set of the keys that are not in `other`, in this set's order.
   *
   * @example
   * new FixedBytesSet(['01', '02']).difference(['03', '01']).toJSON(); // => ['02']
   */
  difference(other: Keys<K>): FixedBytesSet<K> {
    const others = this.#toByteKeyed(other);
    return this.#filter((key) => !others.has(key));
  }

  /**
   * Returns a new set of the keys that are in exactly one of the two. This set's keys come first.
   *
   * @example
   * new FixedBytesSet(['01', '02']).symmetricDifference(['03', '01']).toJSON(); // => ['02', '03']
   */
  symmetricDifference(other: Keys<K>): FixedBytesSet<K> {
    const result = this.#filter(() => true);
    for (const key of keysOfOperand(other)) {
      const kind = kindOfInput(key);
      const bytes = borrowKey(this.#table, key);
      if (this.#table.find(bytes) >= 0) result.#table.delete(bytes);
      else result.#table.insert(bytes, kind);
    }
    return result;
  }

  /** Tests whether every key of this set is in `other`. */
  isSubsetOf(other: Keys<K>): boolean {
    const others = this.#toByteKeyed(other);
    return this.size <= others.size && !some(this.#keyCopies(), (key) => !others.has(key));
  }

  /** Tests whether every key of `other` is in this set. */
  isSupersetOf(other: Keys<K>): boolean {
    if (this.#isLargerByteKeyed(other)) return false;
    return !some(keysOfOperand(other), (key) => findKey(this.#table, key) < 0);
  }

  /** Tests whether this set and `other` have no key in common. */
  isDisjointFrom(other: Keys<K>): boolean {
    return this.#isLargerByteKeyed(other)
      ? !some(this.#keyCopies(), (key) => other.has(key))
      : !some(keysOfOperand(other), (key) => findKey(this.#table, key) >= 0);
  }

  /**
   * Returns the `toJSON()` of each key. The constructor can read hex strings back. If the keys have
   * a kind with a format, convert the strings first: `new FixedBytesSet(texts.map(UserId.from))`.
   */
  toJSON(): string[] {
    return Array.from(this, (key) => key.toJSON());
  }

  /**
   * Returns the keys as SQL literals separated by commas. mysql2's `query` calls this method, for
   * example for `IN (?)`.
   */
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
    return keyOfEntry(this.#table, entry) as K;
  }

  /** Adds the keys of `other` to `target`. Strings are also checked against this set's kind. */
  #addOperandTo<T extends FixedBytes>(target: FixedBytesSet<T>, other: unknown): FixedBytesSet<T> {
    for (const key of keysOfOperand(other)) {
      checkKeyText(this.#table, key);
      insertKey(target.#table, key);
    }
    return target;
  }

  /** Returns `other`, or a copy of it, as a collection whose `has` compares bytes. */
  #toByteKeyed(other: unknown): ByteKeyedCollection {
    return isByteKeyedCollection(other) ? other : this.#addOperandTo(new FixedBytesSet(), other);
  }

  #keyCopies(): Iterable<Uint8Array> {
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

  /**
   * Returns `true` if it is both correct and cheaper to iterate over this set and call `other.has`.
   */
  #isLargerByteKeyed(other: unknown): other is ByteKeyedCollection {
    return isByteKeyedCollection(other) && this.size < other.size;
  }
}

function some<T>(items: Iterable<T>, test: (item: T) => boolean): boolean {
  for (const item of items) if (test(item)) return true;
  return false;
}
