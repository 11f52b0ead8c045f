import { checkCount, checkInteger, checkSliceBound } from '../../checks/arguments.js';
import { outOfRangeError, wrongTypeError } from '../../checks/errors.js';
import { unwrapOrThrow } from '../../checks/failure.js';
import { checkIterable, reportedSize } from '../../checks/iterables.js';
import { isObject } from '../../checks/types.js';
import { tryExactWidth } from '../../endian/width.js';
import type { FixedBytes } from '../../fixed-bytes.js';
import { type BytesLike, borrowBytes, borrowPrefix } from '../../input/bytes.js';
import { COLLECTION_PROPERTIES, sqlList } from '../../interop/collection.js';
import { INSPECT, type InspectArguments, previewCollection } from '../../interop/console.js';
import { type Bytes, copy, withPrefixBits } from '../../kernels/bytes.js';
import { MAX_PACKED_LENGTH } from '../../kernels/records.js';
import { wrapWithKind } from '../../kinds/formatted-value.js';
import type {
  Formatted,
  FormattedKind,
  FormattedValue,
  Kind,
  KindValue,
  NotOfAnotherKind,
} from '../../kinds/types.js';
import { sortRecords } from '../../sort/record-sort.js';
import { encodeHex } from '../../text/hex/digits.js';
import { iterate } from '../iterator.js';
import type { Query, Uninferred } from '../key-types.js';
import { type LineOptions, LineRule } from './lines/line-parser.js';
import { type LineSource, readLines } from './lines/line-splitter.js';
import { type Kept, Packer, merge } from './id-collector.js';
import { type Shape, checkShape, readId } from './id-type.js';
import {
  type SortedRecords,
  countBelow,
  mostSharedBits,
  nearestRanks,
  search,
  sortedRecords,
} from './sorted-records.js';
import { type Series, drain, orClose } from './sources.js';

/** What an index of `K` can be asked about. A kind with a format reads text too. */
type Id<K> = Query<K> | (K extends Formatted ? string : never);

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
  readonly #shape: Shape;

  /** The bytes in each id. */
  readonly width: K['length'];

  private constructor(permit: symbol, bytes: Uint8Array, shape: Shape) {
    if (permit !== CONSTRUCT) {
      throw new TypeError('FixedBytesIndex has no public constructor; use FixedBytesIndex.from');
    }
    this.#records = sortedRecords(bytes, shape.width);
    this.#shape = shape;
    this.width = shape.width;
    Object.freeze(Object.defineProperties(this, COLLECTION_PROPERTIES));
  }

  /**
   * Reads the ids once, sorts them and drops duplicates. `shape` is a width, or a kind, which then
   * types the ids, and with a format reads their text. An id of another width is a `RangeError` that
   * gives its position.
   */
  static from<Name extends string, N extends number>(
    ids: Iterable<NotOfAnotherKind<Uninferred<Name>>>,
    shape: FormattedKind<Name, N>,
  ): FixedBytesIndex<FormattedValue<Name, N>>;
  static from<Name extends string, N extends number>(
    ids: Iterable<NotOfAnotherKind<Uninferred<Name>>>,
    shape: Kind<Name, N>,
  ): FixedBytesIndex<KindValue<Name, N>>;
  static from<N extends number>(ids: Iterable<BytesLike>, shape: N): FixedBytesIndex<FixedBytes<N>>;
  static from(ids: Iterable<BytesLike>, shape: number | Kind): FixedBytesIndex {
    const checked = checkShape(shape);
    const packer = new Packer(checked, reportedSize(checkIterable(ids, 'ids')));
    for (const id of ids) packer.add(id);
    return FixedBytesIndex.#sort(packer.packed(), checked);
  }

  /**
   * Copies binary ids that lie end to end in any order, as in an Arrow column or what `toBytes` gave.
   * A text file needs `fromLines`: here its characters would be taken for ids. `MAX_LENGTH` does not
   * apply. A ragged end is a `RangeError`.
   *
   * @example
   * FixedBytesIndex.fromBytes(Uint8Array.of(9, 9, 0, 1), 2).toJSON(); // => ['0001', '0909']
   */
  static fromBytes<Name extends string, N extends number>(
    bytes: BytesLike,
    shape: FormattedKind<Name, N>,
  ): FixedBytesIndex<FormattedValue<Name, N>>;
  static fromBytes<Name extends string, N extends number>(
    bytes: BytesLike,
    shape: Kind<Name, N>,
  ): FixedBytesIndex<KindValue<Name, N>>;
  static fromBytes<N extends number>(bytes: BytesLike, shape: N): FixedBytesIndex<FixedBytes<N>>;
  static fromBytes(bytes: BytesLike, shape: number | Kind): FixedBytesIndex {
    const checked = checkShape(shape);
    const { width } = checked;
    const source = borrowBytes(bytes, 'bytes', MAX_PACKED_LENGTH);
    if (source.length % width !== 0) {
      const got = `${source.length} bytes, with ${source.length % width} left over`;
      throw outOfRangeError('bytes', `whole ids of ${width} bytes`, got);
    }
    return FixedBytesIndex.#sort(source, checked);
  }

  /**
   * As `from`, for an async or plain iterable, such as a database's cursor or a CSV parser's rows. On
   * any error it closes the source.
   *
   * @example
   * async function* rows() { yield* ['c0ff', '00ee']; }
   * (await FixedBytesIndex.fromAsync(rows(), 2)).toJSON(); // => ['00ee', 'c0ff']
   */
  static fromAsync<Name extends string, N extends number>(
    ids: Series<NotOfAnotherKind<Uninferred<Name>>>,
    shape: FormattedKind<Name, N>,
  ): Promise<FixedBytesIndex<FormattedValue<Name, N>>>;
  static fromAsync<Name extends string, N extends number>(
    ids: Series<NotOfAnotherKind<Uninferred<Name>>>,
    shape: Kind<Name, N>,
  ): Promise<FixedBytesIndex<KindValue<Name, N>>>;
  static fromAsync<N extends number>(
    ids: Series<BytesLike>,
    shape: N,
  ): Promise<FixedBytesIndex<FixedBytes<N>>>;
  static async fromAsync(ids: unknown, shape: unknown): Promise<FixedBytesIndex> {
    const packer = orClose(ids, () => new Packer(checkShape(shape)));
    await drain(ids, 'ids', (id) => {
      packer.add(id);
    });
    return FixedBytesIndex.#sort(packer.packed(), packer.shape);
  }

  /**
   * Reads a text with one id a line: a string, bytes, or pieces of bytes from a stream. It is UTF-8, or
   * UTF-16 as its first two bytes show, and lines end with LF, CRLF or CR.
   *
   * A line's id is its first field, without blanks and quotes around it, up to white space or one of
   * `,;:|`; or else the whole line. Skipped are the first `skip` lines, lines of nothing but blanks,
   * quotes and those marks, and comments: `#` and then a blank, another `#` or the end. Any other line
   * goes to `otherLine`, or without that is a `SyntaxError` with its number. A line more than 1 MiB
   * longer than its id is a `RangeError`. On any error it closes the source.
   *
   * @example
   * const text = 'id,size\nc0ff,12\n# old\n00ee,3\n';
   * (await FixedBytesIndex.fromLines(text, 2, { skip: 1 })).toJSON(); // => ['00ee', 'c0ff']
   */
  static fromLines<Name extends string, N extends number>(
    source: LineSource,
    shape: FormattedKind<Name, N>,
    options?: LineOptions,
  ): Promise<FixedBytesIndex<FormattedValue<Name, N>>>;
  static fromLines<Name extends string, N extends number>(
    source: LineSource,
    shape: Kind<Name, N>,
    options?: LineOptions,
  ): Promise<FixedBytesIndex<KindValue<Name, N>>>;
  static fromLines<N extends number>(
    source: LineSource,
    shape: N,
    options?: LineOptions,
  ): Promise<FixedBytesIndex<FixedBytes<N>>>;
  static async fromLines(
    source: unknown,
    shape: unknown,
    options?: unknown,
  ): Promise<FixedBytesIndex> {
    const packer = orClose(source, () => new Packer(checkShape(shape)));
    await readLines(
      source,
      packer,
      orClose(source, () => new LineRule(packer, options)),
    );
    return FixedBytesIndex.#sort(packer.packed(), packer.shape);
  }

  /** The number of ids. */
  get size(): number {
    return this.#records.size;
  }

  /** The id of this rank, as `Array#at`: from the end if negative, and `undefined` out of range. */
  at(index: number): K | undefined {
    if (typeof index !== 'number') throw wrongTypeError('index', 'a number', index);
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
  has(id: Id<K>): boolean {
    return this.indexOf(id) >= 0;
  }

  /** The id's rank, or -1. So payloads can lie in an array beside the index. */
  indexOf(id: Id<K>): number {
    const bytes = unwrapOrThrow(readId(this.#shape, id, 'id'));
    return bytes.length === this.width ? Math.max(-1, search(this.#records, bytes)) : -1;
  }

  /** How many ids come before these bytes, which may have any width. */
  lowerBound(id: Id<K>): number {
    return this.#countBefore(id, false);
  }

  /** As `lowerBound`, but with the id itself. So it is the rank at which the next page begins. */
  upperBound(id: Id<K>): number {
    return this.#countBefore(id, true);
  }

  /**
   * A new index of the ids that begin so. Text is read as by `startsWith`. `bits` takes only
   * the prefix's first bits; more than it has is a `RangeError`.
   *
   * @example
   * FixedBytesIndex.from(['c0ff', 'c0de', 'd000'], 2).withPrefix('c0f').toJSON(); // => ['c0ff']
   */
  withPrefix(prefix: BytesLike, bits?: number): FixedBytesIndex<K> {
    const [bytes, given] = borrowPrefix(prefix, 'prefix');
    const count = bits === undefined ? given : checkInteger(bits, 'bits', given);
    if (count > this.width * 8) return this.slice(0, 0);
    return this.slice(
      countBelow(this.#records, withPrefixBits(bytes, count, this.width, 0), false),
      countBelow(this.#records, withPrefixBits(bytes, count, this.width, 0xff), true),
    );
  }

  /**
   * The shortest hex prefix, of at least `minDigits`, that no other id here has. `id` has the width,
   * and need not be here.
   *
   * @example
   * FixedBytesIndex.from(['c0ffee', 'c0ff00'], 3).abbreviate('c0ffee'); // => 'c0ffe'
   */
  abbreviate(id: Id<K>, minDigits = 4): string {
    const bytes = this.#ofWidth(id, 'id');
    const least = checkCount(minDigits, 'minDigits');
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
  nearest(target: Id<K>, count: number): K[] {
    const bytes = this.#ofWidth(target, 'target');
    return nearestRanks(this.#records, bytes, checkCount(count)).map((rank) => this.#idAt(rank));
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

  /** Each id's `toJSON`, which `from` reads back, given the same shape. */
  toJSON(): string[] {
    const write = this.#shape.kind?.write ?? encodeHex;
    return Array.from({ length: this.size }, (_, rank) => write(this.#bytesAt(rank)));
  }

  /** The ids' `toSqlString`, with commas between, as for `IN (?)` in mysql2's `query`. */
  toSqlString(): string {
    return sqlList(this);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'FixedBytesIndex';
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return previewCollection(this, how);
  }

  static #sort(ids: Uint8Array, shape: Shape): FixedBytesIndex {
    return new FixedBytesIndex(CONSTRUCT, sortRecords(ids, shape.width), shape);
  }

  #rankAt(index: number): number {
    const whole = Math.trunc(index) || 0;
    return whole < 0 ? whole + this.size : whole;
  }

  #bytesAt(rank: number): Uint8Array {
    return this.#records.bytes.slice(rank * this.width, (rank + 1) * this.width);
  }

  #idAt(rank: number): K {
    return wrapWithKind(this.#shape.kind, this.#bytesAt(rank)) as K;
  }

  #ofWidth(id: unknown, name: string): Uint8Array {
    return unwrapOrThrow(tryExactWidth(readId(this.#shape, id, name), this.width, name));
  }

  #countBefore(id: unknown, inclusive: boolean): number {
    const bytes = unwrapOrThrow(readId(this.#shape, id, 'id'));
    const atWidth = withPrefixBits(bytes, bytes.length * 8, this.width, 0);
    // An id comes after every prefix of its own, and before all that goes on from it.
    return countBelow(
      this.#records,
      atWidth,
      bytes.length === this.width ? inclusive : bytes.length > this.width,
    );
  }

  #with(bytes: Uint8Array): FixedBytesIndex<K> {
    return new FixedBytesIndex(CONSTRUCT, bytes, this.#shape);
  }

  #merge(other: unknown, kept: Kept): FixedBytesIndex<K> {
    if (!isObject(other) || !(#records in other))
      throw wrongTypeError('other', 'a FixedBytesIndex', other);
    const { width } = other.#records;
    if (width !== this.width)
      throw outOfRangeError('other', `an index of width ${this.width}`, width);
    return this.#with(merge(this.#records, other.#records, kept));
  }
}

Object.freeze(FixedBytesIndex.prototype);
Object.freeze(FixedBytesIndex);
