// The hash table behind both `FixedBytesSet` and `FixedBytesMap`.
//
// It stores keys in insertion order in typed arrays, so a key needs no JavaScript object. There are
// three parts:
//
// - `#keys` holds the bytes of all keys, end to end.
// - An entry is an index into the parallel arrays `#spans`, `#serials`, `#kinds` and `values`.
// - `#slots` maps a key's hash to its entry (see `slots.ts`). The hash is HalfSipHash-1-3 with a secret
//   key, so an attacker cannot choose keys that collide.
//
// Inserting appends an entry and its key's bytes. Deleting leaves a hole in both. When the entries or
// the key bytes are full, or are mostly holes, they are compacted into a new array with room for twice
// what remains. The two are compacted separately, so that adding and deleting small keys does not
// repeatedly copy a large one.

import { outOfRangeError } from '../../checks/errors.js';
import { checkSize } from '../../checks/limits.js';
import { type Bytes, dataView } from '../../kernels/bytes.js';
import { type HashKey, halfSipHash } from '../../kernels/hash.js';
import { MAX_PACKED_LENGTH, copyRecord, countMatchingBits } from '../../kernels/records.js';
import { temporaryView } from '../../kernels/scratch.js';
import type { RuntimeKind } from '../../value/runtime-kind.js';
import { EntryKinds } from './entry-kinds.js';
import { tableHashSecret } from './hash-secret.js';
import { createSlots, freeSlot, reinsertSlots } from './slots.js';

/** A map's values are in one JavaScript array, and V8 aborts the process when an array nears twice this size. */
const MAX_KEYS = 2 ** 26;
const MIN_CAPACITY = 4;
/** Arrays this small are not worth shrinking. */
const MIN_SHRINK_CAPACITY = 32;
const MIN_SHRINK_BYTES = 4096;

export class Table<V> {
  /** The value of each entry. A set leaves it empty. */
  values: V[] = [];
  readonly #maxKeys: number;
  readonly #maxKeyBytes: number;
  #size = 0;
  /** The number of entries, including deleted ones. */
  #entryCount = 0;
  /** All entries before this index are deleted. */
  #firstLiveEntry = 0;
  #slots: Int32Array = new Int32Array(2);
  #keys = new Uint8Array(0);
  #keysView = dataView(this.#keys);
  #usedBytes = 0;
  #liveBytes = 0;
  /** The start and end offsets in `#keys` of each entry's key. */
  #spans = new Int32Array(0);
  /**
   * An increasing serial number for each entry, which is negated when the entry is deleted. Compacting
   * changes entry indexes but not serial numbers, so an iterator can find its position again, and the
   * table does not have to track its iterators.
   */
  #serials = new Float64Array(0);
  #lastSerial = 0;
  #kinds = new EntryKinds();
  /** The hash that the last call of `#probe` computed. */
  #lastHash = 0;
  /** The secret with which the hashes in `#slots` were computed. */
  #secret: HashKey | undefined;

  constructor(maxKeys = MAX_KEYS, maxKeyBytes = MAX_PACKED_LENGTH) {
    this.#maxKeys = maxKeys;
    this.#maxKeyBytes = maxKeyBytes;
  }

  get size(): number {
    return this.#size;
  }

  /** Returns the index of the key's entry, or -1. */
  find(key: Uint8Array): number {
    // Probe first, because probing may replace the `#slots` array.
    const slot = this.#probe(key);
    return this.#slots[slot + 1] - 1;
  }

  /** Returns the index of the key's entry. If the key is new, creates the entry with the given kind. */
  insert(key: Uint8Array, kind?: RuntimeKind): number {
    let slot = this.#probe(key);
    if (this.#slots[slot + 1] !== 0) return this.#slots[slot + 1] - 1;

    const { length } = key;
    if (this.#entryCount === this.#serials.length) {
      if (this.#size === this.#maxKeys)
        throw outOfRangeError('a collection', `at most ${this.#maxKeys} keys`, 'more');
      this.#compactEntries();
      slot = this.#probe(key);
    }
    if (this.#usedBytes + length > this.#keys.length) this.#compactKeys(length);
    this.#kinds.append(this.#entryCount, kind, this.#size);
    const entry = this.#entryCount++;
    this.#keys.set(key, this.#usedBytes);
    this.#spans[entry * 2] = this.#usedBytes;
    this.#spans[entry * 2 + 1] = this.#usedBytes += length;
    this.#serials[entry] = ++this.#lastSerial;
    this.#slots[slot] = this.#lastHash;
    this.#slots[slot + 1] = entry + 1;
    this.#size++;
    this.#liveBytes += length;
    return entry;
  }

  delete(key: Uint8Array): boolean {
    const slot = this.#probe(key);
    const entry = this.#slots[slot + 1] - 1;
    if (entry < 0) return false;
    freeSlot(this.#slots, slot);
    this.#serials[entry] *= -1;
    this.#kinds.markDeleted(entry);
    if (this.values.length > 0) (this.values as unknown[])[entry] = undefined;
    this.#size--;
    this.#liveBytes -= key.length;
    while (this.#firstLiveEntry < this.#entryCount && this.#serials[this.#firstLiveEntry] < 0)
      this.#firstLiveEntry++;
    this.#shrinkIfSparse();
    return true;
  }

  clear(): void {
    this.#size = this.#entryCount = this.#liveBytes = 0;
    this.values = [];
    this.#kinds = new EntryKinds();
    this.#slots = new Int32Array(2);
    this.#compactEntries();
    this.#compactKeys(0);
  }

  /** Returns a copy of an entry's key. */
  keyAt(entry: number): Bytes {
    return this.#keys.slice(this.#spans[entry * 2], this.#spans[entry * 2 + 1]);
  }

  kindAt(entry: number): RuntimeKind | undefined {
    return this.#kinds.at(entry);
  }

  /** Returns the kind that all the keys have, or `undefined` if there is no such kind or no key. */
  commonKind(): RuntimeKind | undefined {
    return this.#size === 0 ? undefined : this.#kinds.common();
  }

  /**
   * Returns a function that returns the next entry on each call, and -1 from the end onwards. Like the
   * iterator of a native `Map`, it visits keys that are added meanwhile, and skips deleted keys.
   */
  cursor(): () => number {
    let next = 0;
    let lastSerial = 0;
    return () => {
      if (lastSerial === Infinity) return -1;
      const wasCompacted =
        next > this.#entryCount || (next > 0 && Math.abs(this.#serials[next - 1]) !== lastSerial);
      if (wasCompacted || next === 0) next = this.#entryAfter(lastSerial);
      while (next < this.#entryCount && this.#serials[next] < 0) next++;
      lastSerial = next < this.#entryCount ? this.#serials[next] : Infinity;
      return lastSerial === Infinity ? -1 : next++;
    };
  }

  /** Finds the first entry whose serial number is greater than `serial`, by binary search. */
  #entryAfter(serial: number): number {
    let low = this.#firstLiveEntry;
    for (let high = this.#entryCount; low < high;) {
      const middle = (low + high) >>> 1;
      if (Math.abs(this.#serials[middle]) <= serial) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Returns the slot that refers to the key, or else the free slot where the key would be inserted. */
  #probe(key: Uint8Array): number {
    const secret = tableHashSecret();
    if (secret !== this.#secret) this.#rehash(secret);
    const view = temporaryView(key);
    const { length } = key;
    const hash = (this.#lastHash = halfSipHash(secret, view, 0, length));
    const slots = this.#slots;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1] - 1;
      if (entry < 0 || (slots[slot] === hash && this.#entryHasKey(entry, view, length)))
        return slot;
    }
  }

  #entryHasKey(entry: number, key: DataView, length: number): boolean {
    const start = this.#spans[entry * 2];
    if (this.#spans[entry * 2 + 1] - start !== length) return false;
    return countMatchingBits(this.#keysView, start, key, 0, length) === length * 8;
  }

  #rehash(secret: HashKey): void {
    const [old, spans] = [this.#slots, this.#spans];
    const slots = new Int32Array(old.length);
    for (let i = 0; i < old.length; i += 2) {
      const spanIndex = (old[i + 1] - 1) * 2;
      if (spanIndex >= 0)
        old[i] = halfSipHash(secret, this.#keysView, spans[spanIndex], spans[spanIndex + 1]);
    }
    this.#slots = reinsertSlots(slots, old);
    this.#secret = secret;
  }

  #shrinkIfSparse(): void {
    if (this.#serials.length > Math.max(MIN_SHRINK_CAPACITY, this.#size * 8))
      this.#compactEntries();
    if (this.#keys.length > Math.max(MIN_SHRINK_BYTES, this.#liveBytes * 4)) this.#compactKeys(0);
  }

  /** Removes the deleted entries, and makes room for twice the number of remaining entries. */
  #compactEntries(): void {
    // Allocate before changing anything, so that running out of memory leaves the table intact.
    const capacity = Math.min(Math.max(MIN_CAPACITY, this.#size * 2), this.#maxKeys);
    const spans = new Int32Array(capacity * 2);
    const serials = new Float64Array(capacity);
    const slots = createSlots(capacity);
    if (this.#size < this.#entryCount) this.#removeDeletedEntries();
    spans.set(this.#spans.subarray(0, this.#size * 2));
    serials.set(this.#serials.subarray(0, this.#size));
    this.#spans = spans;
    this.#serials = serials;
    this.#slots = reinsertSlots(slots, this.#slots);
    this.#firstLiveEntry = 0;
  }

  #removeDeletedEntries(): void {
    const [spans, serials, slots] = [this.#spans, this.#serials, this.#slots];
    // Maps the old entry number in a slot (index plus one) to the new one. A free slot's 0 maps to 0.
    const renumbered = new Int32Array(this.#entryCount + 1);
    this.values = this.values.filter((_, entry) => serials[entry] > 0);
    this.#kinds.compact((entry) => serials[entry] > 0);
    let count = 0;
    for (let entry = 0; entry < this.#entryCount; entry++) {
      if (serials[entry] < 0) continue;
      serials[count] = serials[entry];
      spans[count * 2] = spans[entry * 2];
      spans[count * 2 + 1] = spans[entry * 2 + 1];
      renumbered[entry + 1] = ++count;
    }
    for (let i = 1; i < slots.length; i += 2) slots[i] = renumbered[slots[i]];
    this.#entryCount = count;
  }

  /** Removes the bytes of deleted keys. Makes room for twice the remaining bytes, and for at least `extra` more. */
  #compactKeys(extra: number): void {
    const live = this.#liveBytes;
    checkSize(live + extra, "a collection's keys", this.#maxKeyBytes);
    const keys = new Uint8Array(Math.min(live + Math.max(live, extra), this.#maxKeyBytes));
    const [view, spans] = [dataView(keys), this.#spans];
    let end = 0;
    for (let entry = this.#firstLiveEntry; entry < this.#entryCount; entry++) {
      if (this.#serials[entry] < 0) continue;
      const length = spans[entry * 2 + 1] - spans[entry * 2];
      copyRecord(view, end, this.#keysView, spans[entry * 2], length);
      spans[entry * 2] = end;
      spans[entry * 2 + 1] = end += length;
    }
    this.#keys = keys;
    this.#keysView = view;
    this.#usedBytes = end;
  }
}
