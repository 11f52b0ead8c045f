// The table of both the set and the map: byte strings in insertion order, packed into typed arrays
// and found by HalfSipHash-1-3.
//
// Entries and their keys' bytes are appended, and deleting leaves a hole in each. The two are packed
// again apart, each when it is full or mostly holes, so small keys never pay for a large one.
// Packing leaves room for twice what is live.

import { outOfRangeError } from '../../checks/errors.js';
import { checkSize } from '../../checks/limits.js';
import { type Bytes, dataView } from '../../kernels/bytes.js';
import { type HashKey, halfSipHash } from '../../kernels/hash.js';
import { MAX_PACKED_LENGTH, copyRecord, countMatchingBits } from '../../kernels/records.js';
import { temporaryView } from '../../kernels/scratch.js';
import type { RuntimeKind } from '../../value/runtime-kind.js';
import { EntryKinds } from './entry-kinds.js';
import { tableHashSecret } from './hash-secret.js';
import { freeSlot, makeSlots, refill } from './slots.js';

/** A map's values live in one JavaScript array, and V8 aborts when that nears twice this. */
const MAX_KEYS = 2 ** 26;
const MIN_CAPACITY = 4;
/** Less room than this is not worth giving back. */
const SMALL_CAPACITY = 32;
const SMALL_ROOM = 4096;

export class Table<V> {
  /** The value of each entry. A set leaves it empty. */
  values: V[] = [];
  readonly #mostKeys: number;
  readonly #mostBytes: number;
  #size = 0;
  /** Entries, holes included. */
  #used = 0;
  /** No entry before this one is live. */
  #first = 0;
  #slots: Int32Array = new Int32Array(2);
  #keys = new Uint8Array(0);
  #keysView = dataView(this.#keys);
  #usedBytes = 0;
  #liveBytes = 0;
  /** Where each entry's key starts and ends. */
  #spans = new Int32Array(0);
  /**
   * A number for each entry that only ever rises, negated once it is deleted. By it an iterator
   * finds its place again after packing, so the table need not know its iterators.
   */
  #serials = new Float64Array(0);
  #lastSerial = 0;
  #kinds = new EntryKinds();
  /** The hash of the key last probed for. */
  #hash = 0;
  /** The key that the slots were hashed under. */
  #hashKey: HashKey | undefined;

  constructor(mostKeys = MAX_KEYS, mostBytes = MAX_PACKED_LENGTH) {
    this.#mostKeys = mostKeys;
    this.#mostBytes = mostBytes;
  }

  get size(): number {
    return this.#size;
  }

  /** The key's entry, or -1. */
  find(key: Uint8Array): number {
    // Probing may replace the slots, so it comes first.
    const slot = this.#probe(key);
    return this.#slots[slot + 1] - 1;
  }

  /** The key's entry, which is new, and of this kind, if the key is new. */
  insert(key: Uint8Array, kind?: RuntimeKind): number {
    let slot = this.#probe(key);
    if (this.#slots[slot + 1] !== 0) return this.#slots[slot + 1] - 1;

    const { length } = key;
    if (this.#used === this.#serials.length) {
      if (this.#size === this.#mostKeys)
        throw outOfRangeError('a collection', `at most ${this.#mostKeys} keys`, 'more');
      this.#packEntries();
      slot = this.#probe(key);
    }
    if (this.#usedBytes + length > this.#keys.length) this.#packKeys(length);
    this.#kinds.append(this.#used, kind, this.#size === 0);
    const entry = this.#used++;
    this.#keys.set(key, this.#usedBytes);
    this.#spans[entry * 2] = this.#usedBytes;
    this.#spans[entry * 2 + 1] = this.#usedBytes += length;
    this.#serials[entry] = ++this.#lastSerial;
    this.#slots[slot] = this.#hash;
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
    if (this.values.length > 0) (this.values as unknown[])[entry] = undefined;
    this.#size--;
    this.#liveBytes -= key.length;
    while (this.#first < this.#used && this.#serials[this.#first] < 0) this.#first++;
    this.#giveBackRoom();
    return true;
  }

  clear(): void {
    this.#size = this.#used = this.#liveBytes = 0;
    this.values = [];
    this.#kinds = new EntryKinds();
    this.#slots = new Int32Array(2);
    this.#packEntries();
    this.#packKeys(0);
  }

  /** A copy of an entry's key. */
  keyAt(entry: number): Bytes {
    return this.#keys.slice(this.#spans[entry * 2], this.#spans[entry * 2 + 1]);
  }

  kindAt(entry: number): RuntimeKind | undefined {
    return this.#kinds.at(entry);
  }

  /**
   * A function that gives each entry in turn, and -1 for ever after the last. As with a native
   * `Map`, it meets keys added meanwhile and skips those deleted.
   */
  cursor(): () => number {
    let next = 0;
    let seen = 0;
    return () => {
      if (seen === Infinity) return -1;
      const moved = next > this.#used || (next > 0 && Math.abs(this.#serials[next - 1]) !== seen);
      if (moved || next === 0) next = this.#entryAfter(seen);
      while (next < this.#used && this.#serials[next] < 0) next++;
      seen = next < this.#used ? this.#serials[next] : Infinity;
      return seen === Infinity ? -1 : next++;
    };
  }

  #entryAfter(serial: number): number {
    let low = this.#first;
    for (let high = this.#used; low < high;) {
      const middle = (low + high) >>> 1;
      if (Math.abs(this.#serials[middle]) <= serial) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The slot that holds the key, or the free one where it belongs. */
  #probe(key: Uint8Array): number {
    const hashKey = tableHashSecret();
    if (hashKey !== this.#hashKey) this.#rehash(hashKey);
    const view = temporaryView(key);
    const { length } = key;
    const hash = (this.#hash = halfSipHash(hashKey, view, 0, length));
    const slots = this.#slots;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1] - 1;
      if (entry < 0 || (slots[slot] === hash && this.#holds(entry, view, length))) return slot;
    }
  }

  #holds(entry: number, key: DataView, length: number): boolean {
    const start = this.#spans[entry * 2];
    if (this.#spans[entry * 2 + 1] - start !== length) return false;
    return countMatchingBits(this.#keysView, start, key, 0, length) === length * 8;
  }

  #rehash(hashKey: HashKey): void {
    const [old, spans] = [this.#slots, this.#spans];
    const slots = new Int32Array(old.length);
    for (let i = 0; i < old.length; i += 2) {
      const at = (old[i + 1] - 1) * 2;
      if (at >= 0) old[i] = halfSipHash(hashKey, this.#keysView, spans[at], spans[at + 1]);
    }
    this.#slots = refill(slots, old);
    this.#hashKey = hashKey;
  }

  #giveBackRoom(): void {
    if (this.#serials.length > Math.max(SMALL_CAPACITY, this.#size * 8)) this.#packEntries();
    if (this.#keys.length > Math.max(SMALL_ROOM, this.#liveBytes * 4)) this.#packKeys(0);
  }

  /** Closes the holes among the entries, and leaves room for as many again as are live. */
  #packEntries(): void {
    // All is allocated before anything is changed, so running out of memory loses nothing.
    const capacity = Math.min(Math.max(MIN_CAPACITY, this.#size * 2), this.#mostKeys);
    const spans = new Int32Array(capacity * 2);
    const serials = new Float64Array(capacity);
    const slots = makeSlots(capacity);
    if (this.#size < this.#used) this.#closeHoles();
    spans.set(this.#spans.subarray(0, this.#size * 2));
    serials.set(this.#serials.subarray(0, this.#size));
    this.#spans = spans;
    this.#serials = serials;
    this.#slots = refill(slots, this.#slots);
    this.#first = 0;
  }

  #closeHoles(): void {
    const [spans, serials, slots] = [this.#spans, this.#serials, this.#slots];
    // What a slot holds for each entry afterwards, by what it holds now. Zero stays zero.
    const renumbered = new Int32Array(this.#used + 1);
    this.values = this.values.filter((_, entry) => serials[entry] > 0);
    this.#kinds.keep((entry) => serials[entry] > 0);
    let count = 0;
    for (let entry = 0; entry < this.#used; entry++) {
      if (serials[entry] < 0) continue;
      serials[count] = serials[entry];
      spans[count * 2] = spans[entry * 2];
      spans[count * 2 + 1] = spans[entry * 2 + 1];
      renumbered[entry + 1] = ++count;
    }
    for (let i = 1; i < slots.length; i += 2) slots[i] = renumbered[slots[i]];
    this.#used = count;
  }

  /** Closes the holes among the keys, and leaves room for as much again, or for `extra` bytes. */
  #packKeys(extra: number): void {
    const live = this.#liveBytes;
    checkSize(live + extra, "a collection's keys", this.#mostBytes);
    const keys = new Uint8Array(Math.min(live + Math.max(live, extra), this.#mostBytes));
    const [view, spans] = [dataView(keys), this.#spans];
    let end = 0;
    for (let entry = this.#first; entry < this.#used; entry++) {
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
