import {
  checkBitCount,
  checkInteger,
  checkSliceBound,
  isObject,
  MAX_LENGTH,
  outOfRange,
  wrongType,
} from '../../checks.js';
import { type FixedBytes, adopt, bytesOf } from '../../fixed-bytes.js';
import { type BytesLike, borrowBytes, readPrefix } from '../../input.js';
import { OWN_PROPERTIES } from '../../interop/collection.js';
import { INSPECT, type InspectArguments, previewCollection } from '../../interop/console.js';
import { type Bytes, copy, withBitsFrom } from '../../kernels/bytes.js';
import { encodeHex } from '../../text/hex-digits.js';
import { MAX_PACKED_LENGTH } from '../../kernels/records.js';
import type { Kind, KindValue, NotOfAnotherKind } from '../../kinds/kind.js';
import { sortRecords } from '../../sort/record-sort.js';
import { iterate } from '../iterator.js';
import { type Query, type Uninferred, keyBytes } from '../key.js';
import { type Kept, merge, packIds } from './packing.js';
import {
  type SortedRecords,
  countBelow,
  mostSharedBits,
  nearestRanks,
  search,
  sortedRecords,
} from './sorted-records.js';

/** Only this module holds it, so only this module can construct. */
const CONSTRUCT = Symbol();

/**
 * A frozen, sorted set of ids of one width, end to end in one array of less than 2 GiB. An id costs
 * its width and about a byte more, and becomes an object only when it is asked for. The order is
 * that of `compareBytes`.
 *
 * @example
 * const ids = FixedBytesIndex.from(['c0ff', '00ee', 'c0de', 'c0ff'], 2);
 * ids.toJSON(); // => ['00ee', 'c0de', 'c0ff']
 * ids.indexOf('c0de'); // => 1
 */
export class FixedBytesIndex<K extends FixedBytes = FixedBytes> implements Iterable<K> {
  readonly #records: SortedRecords;

  /** The bytes in each id. */
  readonly width: K['length'];

  private constructor(permit: symbol, bytes: Uint8Array, width: number) {
    if (permit !== CONSTRUCT) {
      throw new TypeError('FixedBytesIndex has no public constructor; use FixedBytesIndex.from');
    }
    this.#records = sortedRecords(bytes, width);
    this.width = width;
    Object.freeze(Object.defineProperties(this, OWN_PROPERTIES));
  }

  /**
   * Reads the ids once, sorts them and drops duplicates. `shape` is a width, or a kind, which then
   * types the ids. An id of another width is a `RangeError` that gives its position.
   */
  static from<Name extends string, N extends number>(
    ids: Iterable<NotOfAnotherKind<Uninferred<Name>>>,
    shape: Kind<Name, N>,
  ): FixedBytesIndex<KindValue<Name, N>>;
  static from<N extends number>(ids: Iterable<BytesLike>, shape: N): FixedBytesIndex<FixedBytes<N>>;
  static from(ids: Iterable<BytesLike>, shape: number | Kind): FixedBytesIndex {
    const width = widthOf(shape);
    return new FixedBytesIndex(CONSTRUCT, sortRecords(packIds(ids, width), width), width);
  }

  /**
   * Copies ids that lie end to end in any order, as in a file or an Arrow column. `MAX_LENGTH` does
   * not apply. A ragged end is a `RangeError`.
   *
   * @example
   * FixedBytesIndex.fromBytes(Uint8Array.of(9, 9, 0, 1), 2).toJSON(); // => ['0001', '0909']
   */
  static fromBytes<Name extends string, N extends number>(
    bytes: BytesLike,
    shape: Kind<Name, N>,
  ): FixedBytesIndex<KindValue<Name, N>>;
  static fromBytes<N extends number>(bytes: BytesLike, shape: N): FixedBytesIndex<FixedBytes<N>>;
  static fromBytes(bytes: BytesLike, shape: number | Kind): FixedBytesIndex {
    const width = widthOf(shape);
    const source = borrowBytes(bytes, 'bytes', MAX_PACKED_LENGTH);
    if (source.length % width !== 0) {
      const got = `${source.length} bytes, with ${source.length % width} left over`;
      throw outOfRange('bytes', `whole ids of ${width} bytes`, got);
    }
    return new FixedBytesIndex(CONSTRUCT, sortRecords(source, width), width);
  }

  /** The number of ids. */
  get size(): number {
    return this.#records.size;
  }

  /** The id of this rank, as `Array#at`: from the end if negative, and `undefined` out of range. */
  at(index: number): K | undefined {
    if (typeof index !== 'number') throw wrongType('index', 'a number', index);
    const rank = this.#rankAt(index);
    return rank >= 0 && rank < this.size ? this.#idAt(rank) : undefined;
  }

  /** The ids, in order. */
  [Symbol.iterator](): IterableIterator<K> {
    let rank = 0;
    return iterate(
      () => (rank < this.size ? rank++ : -1),
      (next) => this.#idAt(next),
    );
  }

  /** A new index of some of the ids, chosen as by `Array#slice`. */
  slice(start?: number, end?: number): FixedBytesIndex<K> {
    const placeOf = (bound: number): number => Math.max(0, this.#rankAt(bound)) * this.width;
    const from = placeOf(checkSliceBound(start, 'start') ?? 0);
    return this.#with(
      this.#records.bytes.slice(from, placeOf(checkSliceBound(end, 'end') ?? Infinity)),
    );
  }

  /** Whether the id is here. Bytes of another width never are. */
  has(id: Query<K>): boolean {
    return this.indexOf(id) >= 0;
  }

  /** The id's rank, or -1. So payloads can lie in an array beside the index. */
  indexOf(id: Query<K>): number {
    const bytes = keyBytes(id, 'id');
    return bytes.length === this.width ? Math.max(-1, search(this.#records, bytes)) : -1;
  }

  /** How many ids come before these bytes, which may have any width. */
  lowerBound(id: Query<K>): number {
    const bytes = bytesOf(id, 'id');
    const atWidth = withBitsFrom(bytes, bytes.length * 8, this.width, 0);
    return countBelow(this.#records, atWidth, bytes.length > this.width);
  }

  /**
   * A new index of the ids that begin so. Text may have an odd count of digits. `bits` takes only
   * the prefix's first bits; more than it has is a `RangeError`.
   *
   * @example
   * FixedBytesIndex.from(['c0ff', 'c0de', 'd000'], 2).withPrefix('c0f').toJSON(); // => ['c0ff']
   */
  withPrefix(prefix: BytesLike, bits?: number): FixedBytesIndex<K> {
    const [bytes, given] = readPrefix(prefix, 'prefix');
    const count = bits === undefined ? given : checkInteger(bits, 'bits', given);
    if (count > this.width * 8) return this.slice(0, 0);
    return this.slice(
      countBelow(this.#records, withBitsFrom(bytes, count, this.width, 0), false),
      countBelow(this.#records, withBitsFrom(bytes, count, this.width, 0xff), true),
    );
  }

  /**
   * The shortest hex prefix, of at least `minDigits`, that no other id here has. `id` has the width,
   * and need not be here.
   *
   * @example
   * FixedBytesIndex.from(['c0ffee', 'c0ff00'], 3).abbreviate('c0ffee'); // => 'c0ffe'
   */
  abbreviate(id: Query<K>, minDigits = 4): string {
    const bytes = this.#ofWidth(id, 'id');
    const least = checkBitCount(minDigits, 'minDigits');
    const needed = (mostSharedBits(this.#records, bytes) >> 2) + 1;
    return encodeHex(bytes).slice(0, Math.max(least, needed));
  }

  /**
   * Up to `count` ids, nearest first by XOR distance, at the cost of about `count` searches.
   * `target` has the width.
   *
   * @example
   * FixedBytesIndex.from(['7f', '80', 'c0'], 1).nearest('81', 2).map(String); // => ['80', 'C0']
   */
  nearest(target: Query<K>, count: number): K[] {
    const bytes = this.#ofWidth(target, 'target');
    return nearestRanks(this.#records, bytes, checkBitCount(count)).map((rank) => this.#idAt(rank));
  }

  /** A new index of the ids in either, made in one pass. Another width is a `RangeError`. */
  union(other: FixedBytesIndex<K>): FixedBytesIndex<K> {
    return this.#merge(other, { left: true, both: true, right: true });
  }

  /** As `union`, of the ids in both. */
  intersection(other: FixedBytesIndex<K>): FixedBytesIndex<K> {
    return this.#merge(other, { left: false, both: true, right: false });
  }

  /** As `union`, of the ids that the other lacks. */
  difference(other: FixedBytesIndex<K>): FixedBytesIndex<K> {
    return this.#merge(other, { left: true, both: false, right: false });
  }

  /** A fresh array of the ids end to end, with no header, which `fromBytes` reads back. */
  toBytes(): Bytes {
    return copy(this.#records.bytes);
  }

  /** The ids as hex, which `from` reads back. */
  toJSON(): string[] {
    return Array.from({ length: this.size }, (_, rank) => encodeHex(this.#bytesAt(rank)));
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'FixedBytesIndex';
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return previewCollection(this, how);
  }

  #rankAt(index: number): number {
    const whole = Math.trunc(index) || 0;
    return whole < 0 ? whole + this.size : whole;
  }

  #bytesAt(rank: number): Uint8Array {
    return this.#records.bytes.slice(rank * this.width, (rank + 1) * this.width);
  }

  #idAt(rank: number): K {
    return adopt(this.#bytesAt(rank)) as K;
  }

  #ofWidth(id: unknown, name: string): Uint8Array {
    const bytes = bytesOf(id, name);
    if (bytes.length !== this.width) throw outOfRange(name, `${this.width} bytes`, bytes.length);
    return bytes;
  }

  #with(bytes: Uint8Array): FixedBytesIndex<K> {
    return new FixedBytesIndex(CONSTRUCT, bytes, this.width);
  }

  #merge(other: unknown, kept: Kept): FixedBytesIndex<K> {
    if (!isObject(other) || !(#records in other))
      throw wrongType('other', 'a FixedBytesIndex', other);
    const { width } = other.#records;
    if (width !== this.width) throw outOfRange('other', `an index of width ${this.width}`, width);
    return this.#with(merge(this.#records, other.#records, kept));
  }
}

Object.freeze(FixedBytesIndex.prototype);
Object.freeze(FixedBytesIndex);

function widthOf(shape: unknown): number {
  const width = isObject(shape) && '~standard' in shape ? (shape as Kind).length : shape;
  if (typeof width !== 'number') throw wrongType('shape', 'a width or a kind', shape);
  return checkInteger(width, 'shape', MAX_LENGTH, 1);
}
