// A hash table of byte strings in insertion order, packed into typed arrays.
//
// Entries are appended, and a deleted one stays as a hole until the next rebuild. `slots` finds
// them by hash, with linear probing.

import { outOfRange } from '../checks.js';
import { type Bytes, dataView, staged } from '../kernels/bytes.js';
import { type HashKey, halfSipHash } from '../kernels/hash.js';
import { MAX_PACKED_LENGTH, matchBits } from '../kernels/records.js';
import { tableKey } from './table-key.js';

/** A map's values live in one JavaScript array, and V8 aborts when that nears twice this. */
const MAX_KEYS = 2 ** 26;
const MIN_CAPACITY = 4;
/** A smaller table is not worth shrinking. */
const SHRINK_ABOVE = 32;

export class Table<V> {
  /** The value of each entry. A set leaves it empty. */
  values: V[] = [];
  #size = 0;
  /** Entries, holes included. */
  #used = 0;
  #liveBytes = 0;
  /** Pairs of a hash and its entry plus one; zero marks a free slot. A power of two long. */
  #slots = new Int32Array(2);
  /** The keys, end to end. Entry `i` lies from `offsets[i]` to `offsets[i + 1]`. */
  #keys = new Uint8Array(0);
  #keysView = dataView(this.#keys);
  #offsets = new Int32Array(1);
  /**
   * A number for each entry that only ever rises, negated once it is deleted. By it an iterator
   * finds its place again after a rebuild, so the table need not know its iterators.
   */
  #serials = new Float64Array(0);
  #lastSerial = 0;
  /** The hash of the key last probed for. */
  #hash = 0;
  /** The key that the slots were hashed under. */
  #hashKey: HashKey | undefined;

  get size(): number {
    return this.#size;
  }

  /** The key's entry, or -1. */
  find(key: Uint8Array): number {
    // Probing may replace the slots, so it comes first.
    const slot = this.#probe(key);
    return this.#slots[slot + 1] - 1;
  }

  /** The key's entry, which is new if the key is. */
  insert(key: Uint8Array): number {
    let slot = this.#probe(key);
    if (this.#slots[slot + 1] !== 0) return this.#slots[slot + 1] - 1;

    const full = this.#used === this.#serials.length;
    if (full || this.#offsets[this.#used] + key.length > this.#keys.length) {
      this.#makeRoom(key.length);
      slot = this.#probe(key);
    }
    const entry = this.#used++;
    const start = this.#offsets[entry];
    this.#keys.set(key, start);
    this.#offsets[entry + 1] = start + key.length;
    this.#serials[entry] = ++this.#lastSerial;
    this.#slots[slot] = this.#hash;
    this.#slots[slot + 1] = entry + 1;
    this.#size++;
    this.#liveBytes += key.length;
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
    if (this.#serials.length > Math.max(SHRINK_ABOVE, this.#size * 8)) this.#rebuild(0);
    return true;
  }

  clear(): void {
    this.#size = this.#used = this.#liveBytes = 0;
    this.values = [];
    this.#slots = new Int32Array(2);
    this.#rebuild(0);
  }

  /** A copy of an entry's key. */
  keyAt(entry: number): Bytes {
    return this.#keys.slice(this.#offsets[entry], this.#offsets[entry + 1]);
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
    let low = 0;
    for (let high = this.#used; low < high;) {
      const middle = (low + high) >>> 1;
      if (Math.abs(this.#serials[middle]) <= serial) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The slot that holds the key, or the free one where it belongs. */
  #probe(key: Uint8Array): number {
    const hashKey = tableKey();
    if (hashKey !== this.#hashKey) this.#rehash(hashKey);
    const view = staged(key);
    const { length } = key;
    const hash = (this.#hash = halfSipHash(hashKey, view, 0, length));
    const slots = this.#slots;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1] - 1;
      if (entry < 0 || (slots[slot] === hash && this.#holds(entry, view, length))) return slot;
    }
  }

  #rehash(hashKey: HashKey): void {
    const [old, offsets] = [this.#slots, this.#offsets];
    const slots = new Int32Array(old.length);
    for (let i = 0; i < old.length; i += 2) {
      const next = old[i + 1];
      if (next !== 0)
        old[i] = halfSipHash(hashKey, this.#keysView, offsets[next - 1], offsets[next]);
    }
    refill(slots, old);
    this.#slots = slots;
    this.#hashKey = hashKey;
  }

  #holds(entry: number, key: DataView, length: number): boolean {
    const start = this.#offsets[entry];
    if (this.#offsets[entry + 1] - start !== length) return false;
    return matchBits(this.#keysView, start, key, 0, length) === length * 8;
  }

  #makeRoom(keyLength: number): void {
    if (this.#size === MAX_KEYS)
      throw outOfRange('a collection', `at most ${MAX_KEYS} keys`, 'more');
    const needed = this.#liveBytes + keyLength;
    if (needed > MAX_PACKED_LENGTH) {
      throw outOfRange("a collection's keys", `at most ${MAX_PACKED_LENGTH} bytes`, needed);
    }
    this.#rebuild(keyLength);
  }

  /** Closes the holes, and leaves room for as much again as is live. */
  #rebuild(extraBytes: number): void {
    if (this.#size < this.#used) this.#closeHoles();
    const capacity = Math.min(Math.max(MIN_CAPACITY, this.#size * 2), MAX_KEYS);
    const room = this.#liveBytes + Math.max(this.#liveBytes, extraBytes);

    // All is allocated before anything is replaced, so running out of memory loses nothing.
    const keys = new Uint8Array(Math.min(room, MAX_PACKED_LENGTH));
    const offsets = new Int32Array(capacity + 1);
    const serials = new Float64Array(capacity);
    const slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(capacity * 1.5)));
    keys.set(this.#keys.subarray(0, this.#liveBytes));
    offsets.set(this.#offsets.subarray(0, this.#size + 1));
    serials.set(this.#serials.subarray(0, this.#size));
    refill(slots, this.#slots);
    this.#keys = keys;
    this.#keysView = dataView(keys);
    this.#offsets = offsets;
    this.#serials = serials;
    this.#slots = slots;
  }

  #closeHoles(): void {
    const [offsets, serials, slots] = [this.#offsets, this.#serials, this.#slots];
    // What a slot holds for each entry afterwards, by what it holds now. Zero stays zero.
    const renumbered = new Int32Array(this.#used + 1);
    this.values = this.values.filter((_, entry) => serials[entry] > 0);
    let count = 0;
    for (let entry = 0, start = 0; entry < this.#used; entry++) {
      const end = offsets[entry + 1];
      if (serials[entry] > 0) {
        this.#keys.copyWithin(offsets[count], start, end);
        serials[count] = serials[entry];
        offsets[count + 1] = offsets[count] + end - start;
        renumbered[entry + 1] = ++count;
      }
      start = end;
    }
    for (let i = 1; i < slots.length; i += 2) slots[i] = renumbered[slots[i]];
    this.#used = count;
  }
}

function refill(slots: Int32Array, old: Int32Array): void {
  const mask = slots.length - 2;
  for (let i = 0; i < old.length; i += 2) {
    if (old[i + 1] === 0) continue;
    let slot = old[i] & mask;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = old[i];
    slots[slot + 1] = old[i + 1];
  }
}

/** Moves later slots back over the gap, so that probes need no tombstones and stay short. */
function freeSlot(slots: Int32Array, freed: number): void {
  const mask = slots.length - 2;
  let gap = freed;
  for (let slot = (gap + 2) & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
    const fromHome = (slot - (slots[slot] & mask)) & mask;
    if (fromHome >= ((slot - gap) & mask)) {
      slots[gap] = slots[slot];
      slots[gap + 1] = slots[slot + 1];
      gap = slot;
    }
  }
  slots[gap + 1] = 0;
}
