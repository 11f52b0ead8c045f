import { checkCount, checkInteger, checkSliceBound } from '../../checks/arguments.js';
import { outOfRangeError, wrongTypeError } from '../../checks/errors.js';
import { unwrapOrThrow } from '../../checks/failure.js';
import { checkIterable, reportedSize } from '../../checks/iterables.js';
import { isObject } from '../../checks/types.js';
import { effectiveLength } from '../../endian/width.js';
import type { FixedBytes } from '../../fixed-bytes.js';
import {
  type BytesLike,
  borrowBytes,
  borrowPrefix,
  tryToImmutableBytes,
} from '../../input/bytes.js';
import { type Bytes, copy, withPrefixBits } from '../../kernels/bytes.js';
import { MAX_PACKED_LENGTH } from '../../kernels/records.js';
import { createValue } from '../../kinds/formatted-value.js';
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
import { INSPECT, type InspectArguments, previewCollection } from '../../value/console.js';
import { COLLECTION_PROPERTIES, sqlList } from '../interop.js';
import { iterate } from '../iterator.js';
import type { Query, Uninferred } from '../key-types.js';
import { closeOnError } from './close-source.js';
import { IdCollector } from './id-collector.js';
import {
  type IdType,
  resolveIdType,
  textWriterOf,
  tryBorrowId,
  tryBorrowQuery,
} from './id-type.js';
import { type LineOptions, LineParser } from './lines/line-parser.js';
import { type LineSource, readLines } from './lines/line-splitter.js';
import { writeLines } from './lines/line-writer.js';
import { DIFFERENCE, INTERSECTION, type MergeRule, UNION, mergeRecords } from './merge-records.js';
import { readSource } from './read-source.js';
import {
  type SortedRecords,
  countBelow,
  findRank,
  longestSharedPrefixBits,
  nearestRanks,
  wrapSortedRecords,
} from './sorted-records.js';
import { type Series, checkSeries } from './source-types.js';

/** What an index of `K` can be searched for. If `K` is a kind, that is its values, and its text if it has a format. Otherwise it is any bytes. */
type Id<K> = Query<K> | (K extends Formatted ? string : never);

/** The constructor requires this token, so JavaScript callers cannot create an unsorted index. */
const CONSTRUCTOR_TOKEN = Symbol();

/**
 * An immutable, sorted set of ids that all have the same width. Use it for millions
 * of ids. They are stored back to back in one array, so an id takes its width plus about one byte of
 * memory, and a `FixedBytes` is created only when you read an id.
 *
 * The ids are in the order of `FixedBytes.compareBytes`. Together they must be smaller than 2 GiB.
 *
 * @example
 * const ids = FixedBytesIndex.from(['c0ff', '00ee', 'c0de', 'c0ff'], 2);
 * ids.toJSON(); // => ['00ee', 'c0de', 'c0ff']
 * ids.indexOf('c0de'); // => 1
 */
export class FixedBytesIndex<K extends FixedBytes = FixedBytes> implements Iterable<K> {
  readonly #records: SortedRecords;
  readonly #idType: IdType;

  /** The number of bytes in each id. */
  readonly width: K['length'];

  private constructor(token: symbol, sortedBytes: Uint8Array, idType: IdType) {
    if (token !== CONSTRUCTOR_TOKEN) {
      throw new TypeError('FixedBytesIndex has no public constructor; use FixedBytesIndex.from');
    }
    this.#records = wrapSortedRecords(sortedBytes, idType.width);
    this.#idType = idType;
    this.width = idType.width;
    Object.freeze(Object.defineProperties(this, COLLECTION_PROPERTIES));
  }

  /**
   * Creates an index from an iterable of ids. The ids are copied and sorted, and duplicates are
   * removed. Memory use depends on the number of distinct ids, however often they repeat.
   *
   * @param shape - The width of the ids in bytes, or a kind. With a kind, the index returns values of
   * that kind. If the kind has a format, strings are read in that format instead of as hex.
   * @throws RangeError if an id has another width, or if the distinct ids take 2 GiB or more.
   * @throws SyntaxError if a string is not a valid id. An error about an id gives its position.
   * @throws TypeError if `ids` is not an iterable object, or if an id is neither bytes nor a string.
   * @example
   * FixedBytesIndex.from(['c0ff', '00ee', 'c0ff'], 2).toJSON(); // => ['00ee', 'c0ff']
   * FixedBytesIndex.from(['c0ff', 'ee'], 2); // throws RangeError: ids[1] must be 2 bytes, got 1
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
    const idType = resolveIdType(shape);
    const collector = new IdCollector(idType, reportedSize(checkIterable(ids, 'ids')));
    for (const id of ids) collector.add(id);
    return FixedBytesIndex.#fromCollector(collector);
  }

  /**
   * Creates an index from binary ids that are stored back to back in any order, such as an Arrow
   * column or the result of {@link FixedBytesIndex.toBytes}. The bytes are copied, and may be longer
   * than `MAX_LENGTH`.
   *
   * For a text file, use {@link FixedBytesIndex.fromLines}. This method would treat the characters of
   * the file as binary ids.
   *
   * @param shape - The width of the ids in bytes, or a kind.
   * @throws RangeError if the length of `bytes` is not a multiple of the width, or is 2 GiB or more.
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
    const idType = resolveIdType(shape);
    const { width } = idType;
    const source = borrowBytes(bytes, 'bytes', MAX_PACKED_LENGTH);
    if (source.length % width !== 0) {
      const got = `${source.length} bytes, with ${source.length % width} left over`;
      throw outOfRangeError('bytes', `a whole number of ${width}-byte ids`, got);
    }
    return new FixedBytesIndex(CONSTRUCTOR_TOKEN, sortRecords([source], width), idType);
  }

  /**
   * Creates an index from ids that arrive asynchronously, such as the rows of a database cursor or a
   * CSV parser. `ids` may be an async iterable, a web `ReadableStream` or an ordinary iterable. An id
   * that is a promise or another thenable is awaited. An array or a `Set` is read during the call, so
   * you may modify it afterwards. Memory use depends on the number of distinct ids.
   *
   * If loading fails, even because of a bad argument, the source is closed:
   * - An iterator's `return` method is called. If reading had started, the load waits up to 100 ms
   *   for that method before it rejects.
   * - A web stream is cancelled and unlocked. The load does not wait for the cancellation.
   * - A Node.js stream is destroyed. Node.js then destroys the streams that feed it through `map`,
   *   `filter` or `pipeline`.
   * - A `readline` interface is closed, and so is its input if that is a file stream with `autoClose`.
   *
   * These stay open, so close them yourself:
   * - a stream that feeds the source through `pipe` (use `pipeline` instead);
   * - on Node.js 20, a stream that feeds a generator through `compose` (use `pipeline` instead);
   * - any other input of a `readline` interface, such as a socket or `process.stdin`;
   * - a `readline` interface that is wrapped in a generator or in `Readable.from`;
   * - whatever a generator would have read, if a bad argument kept the generator from starting.
   *
   * @param shape - The width of the ids in bytes, or a kind.
   * @throws The promise rejects with the source's own error, or with the errors of
   * {@link FixedBytesIndex.from}.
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
    const collector = closeOnError(ids, () => new IdCollector(resolveIdType(shape)));
    await readSource(checkSeries(ids, 'ids'), {
      consume(id) {
        collector.add(id);
      },
      snapshot: (id, position) =>
        isObject(id) ? unwrapOrThrow(tryToImmutableBytes(id, `ids[${position}]`)) : id,
    });
    return FixedBytesIndex.#fromCollector(collector);
  }

  /**
   * Creates an index from text that has one id on each line. `source` may be a string, bytes, or a
   * stream or iterable of chunks of bytes. A string is the text itself, and never a path. Bytes are
   * read as UTF-8, unless the first two bytes indicate UTF-16. Lines may end with LF, CRLF or CR.
   *
   * The id is the first field of the line, without surrounding whitespace and quotes. A field ends at
   * whitespace or at one of the delimiters `,;:|`. If the first field is not an id, the whole line is
   * tried, so `c0 ff` and `c0:ff` are read too. Exactly two fields of different sizes, as in
   * `c0ffee 12`, are never joined into one id.
   *
   * These lines are skipped:
   * - the first `options.skip` lines;
   * - lines that contain only whitespace, quotes and delimiters;
   * - comments, which start with `#` followed by whitespace, another `#` or the end of the line.
   *
   * A string, bytes or an array of chunks is read during the call, so you may reuse the buffers
   * afterwards. `otherLine` may therefore be called before this method returns, and it must not modify
   * the source. Memory use depends on the number of distinct ids, not on the number of lines.
   *
   * If loading fails, the source is closed as described for {@link FixedBytesIndex.fromAsync}.
   *
   * @param shape - The width of the ids in bytes, or a kind.
   * @throws SyntaxError if any other line has no valid id, unless `options.otherLine` handles it. The
   * message gives the line number. Like every error here, it is reported by rejecting the promise.
   * @throws RangeError if a line is more than 1 MiB longer than its id, or if the distinct ids take
   * 2 GiB or more.
   * @throws TypeError if a chunk is not bytes, for example because the stream has an encoding.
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
    const collector = closeOnError(source, () => new IdCollector(resolveIdType(shape)));
    const parser = closeOnError(source, () => new LineParser(collector, options, source));
    await readLines(source, collector, parser);
    return FixedBytesIndex.#fromCollector(collector);
  }

  /**
   * Returns the number of distinct ids.
   *
   * @example
   * FixedBytesIndex.from(['01', '02', '01'], 1).size; // => 2
   */
  get size(): number {
    return this.#records.size;
  }

  /**
   * Returns the id at a position in the sorted order, or `undefined` if the position is out of range.
   * As with `Array#at`, a negative position counts from the end.
   *
   * @throws TypeError if `index` is not a number.
   * @example
   * const ids = FixedBytesIndex.from(['c0ff', '00ee'], 2);
   * ids.at(-1)?.toHex(); // => 'c0ff'
   * ids.at(2); // => undefined
   */
  at(index: number): K | undefined {
    if (typeof index !== 'number') throw wrongTypeError('index', 'a number', index);
    const rank = this.#toRank(index);
    return rank >= 0 && rank < this.size ? this.#idAt(rank) : undefined;
  }

  /**
   * Iterates over the ids in ascending order. Each step creates a new `FixedBytes`.
   *
   * @example
   * Array.from(FixedBytesIndex.from(['02', '01'], 1), (id) => id.toHex()); // => ['01', '02']
   */
  [Symbol.iterator](): IterableIterator<K> {
    let rank = 0;
    return iterate(
      () => (rank < this.size ? rank++ : -1),
      (next) => this.#idAt(next),
    );
  }

  /**
   * Returns a new index with a copy of the ids from position `start` up to, but not including,
   * position `end`. As with `Array#slice`, negative positions count from the end, and positions out of
   * range are clamped.
   *
   * @throws TypeError if a position is neither a number nor `undefined`.
   * @example
   * FixedBytesIndex.from(['01', '02', '03'], 1).slice(-2).toJSON(); // => ['02', '03']
   */
  slice(start?: number, end?: number): FixedBytesIndex<K> {
    const toOffset = (position: number): number => Math.max(0, this.#toRank(position)) * this.width;
    const startOffset = toOffset(checkSliceBound(start, 'start') ?? 0);
    const endOffset = toOffset(checkSliceBound(end, 'end') ?? Infinity);
    return this.#withSortedBytes(this.#records.bytes.slice(startOffset, endOffset));
  }

  /**
   * Returns whether the index contains `id`. Bytes of another width never match, even if they are
   * the same number.
   *
   * @throws SyntaxError if `id` is malformed text.
   * @throws RangeError if `id` is decimal text that is too large for the kind.
   * @throws TypeError if `id` is neither bytes nor a string.
   * @example
   * const ids = FixedBytesIndex.from(['00ee'], 2);
   * ids.has('00ee'); // => true
   * ids.has('ee'); // => false
   */
  has(id: Id<K>): boolean {
    return this.indexOf(id) >= 0;
  }

  /**
   * Returns the position of `id` in the sorted order, or -1 if the index does not contain it. You can
   * use the position to keep related data in a parallel array.
   *
   * @throws SyntaxError if `id` is malformed text.
   * @throws RangeError if `id` is decimal text that is too large for the kind.
   * @throws TypeError if `id` is neither bytes nor a string.
   * @example
   * const ids = FixedBytesIndex.from(['c0ff', '00ee'], 2);
   * ids.indexOf('c0ff'); // => 1
   * ids.indexOf('c0de'); // => -1
   */
  indexOf(id: Id<K>): number {
    const bytes = unwrapOrThrow(tryBorrowQuery(this.#idType, id, 'id'));
    return bytes.length === this.width ? Math.max(-1, findRank(this.#records, bytes)) : -1;
  }

  /**
   * Returns the number of ids that sort before `id`. `id` need not be in the index, and may have any
   * width. Shorter bytes sort before every id that starts with them.
   *
   * @throws SyntaxError if `id` is malformed text.
   * @throws RangeError if `id` is decimal text that is too large for the kind.
   * @throws TypeError if `id` is neither bytes nor a string.
   * @example
   * const ids = FixedBytesIndex.from(['00ee', 'c0de', 'c0ff'], 2);
   * ids.lowerBound('c0ff'); // => 2
   * ids.lowerBound('c0'); // => 1
   */
  lowerBound(id: Id<K>): number {
    return this.#countBefore(id, false);
  }

  /**
   * Returns the number of ids that sort before `id` or are equal to it. `id` need not be in the index,
   * and may have any width. Given the last id of a page, it returns where the next page starts.
   *
   * @throws SyntaxError if `id` is malformed text.
   * @throws RangeError if `id` is decimal text that is too large for the kind.
   * @throws TypeError if `id` is neither bytes nor a string.
   * @example
   * const ids = FixedBytesIndex.from(['00ee', 'c0de', 'c0ff'], 2);
   * ids.slice(ids.upperBound('c0de')).toJSON(); // => ['c0ff']
   */
  upperBound(id: Id<K>): number {
    return this.#countBefore(id, true);
  }

  /**
   * Returns a new index of the ids that start with `prefix`. As in `FixedBytes#startsWith`, a string
   * is read as hex and may have an odd number of digits. A prefix that is longer than the ids matches
   * nothing.
   *
   * @param bits - How many leading bits of `prefix` must match. By default, all of them must.
   * @throws RangeError if `bits` is not an integer from 0 to the number of bits in `prefix`.
   * @throws SyntaxError if `prefix` is malformed text.
   * @example
   * FixedBytesIndex.from(['c0ff', 'c0de', 'd000'], 2).withPrefix('c0f').toJSON(); // => ['c0ff']
   */
  withPrefix(prefix: BytesLike, bits?: number): FixedBytesIndex<K> {
    const [bytes, availableBits] = borrowPrefix(prefix, 'prefix');
    const prefixBits =
      bits === undefined ? availableBits : checkInteger(bits, 'bits', availableBits);
    if (prefixBits > this.width * 8) return this.slice(0, 0);
    const lowestMatch = withPrefixBits(bytes, prefixBits, this.width, 0);
    const highestMatch = withPrefixBits(bytes, prefixBits, this.width, 0xff);
    return this.slice(
      countBelow(this.#records, lowestMatch, false),
      countBelow(this.#records, highestMatch, true),
    );
  }

  /**
   * Returns the shortest hex prefix of `id` that no other id in the index starts with, like a short
   * commit id in git. The result has at least `minDigits` digits, unless the whole id is shorter. `id`
   * need not be in the index.
   *
   * @throws RangeError if `id` has another width, or if `minDigits` is not a non-negative integer.
   * @throws SyntaxError if `id` is malformed text.
   * @throws RangeError if `id` is decimal text that is too large for the kind.
   * @example
   * FixedBytesIndex.from(['c0ffee', 'c0ff00'], 3).abbreviate('c0ffee'); // => 'c0ffe'
   */
  abbreviate(id: Id<K>, minDigits = 4): string {
    const bytes = unwrapOrThrow(tryBorrowId(this.#idType, id, 'id'));
    checkCount(minDigits, 'minDigits');
    const uniqueDigits = (longestSharedPrefixBits(this.#records, bytes) >> 2) + 1;
    return encodeHex(bytes).slice(0, Math.max(minDigits, uniqueDigits));
  }

  /**
   * Returns the `count` ids that are nearest to `target` by XOR distance, nearest first. If the index
   * has fewer ids, it returns all of them. It takes about as long as `count` binary searches.
   *
   * @throws RangeError if `target` has another width, or if `count` is not a non-negative integer.
   * @throws SyntaxError if `target` is malformed text.
   * @example
   * FixedBytesIndex.from(['7f', '80', 'c0'], 1).nearest('81', 2).map(String); // => ['80', 'C0']
   */
  nearest(target: Id<K>, count: number): K[] {
    const bytes = unwrapOrThrow(tryBorrowId(this.#idType, target, 'target'));
    return nearestRanks(this.#records, bytes, checkCount(count)).map((rank) => this.#idAt(rank));
  }

  /**
   * Returns a new index of the ids that are in this index, in `other`, or in both.
   * It makes one pass over the two indexes. The result has the kind of this index.
   *
   * @throws RangeError if `other` has another width, or if the result would take 2 GiB or more.
   * @throws TypeError if `other` is not a `FixedBytesIndex`.
   * @example
   * const ids = FixedBytesIndex.from(['01', '02'], 1);
   * ids.union(FixedBytesIndex.from(['02', '03'], 1)).toJSON(); // => ['01', '02', '03']
   */
  union(other: FixedBytesIndex<K>): FixedBytesIndex<K> {
    return this.#merge(other, UNION);
  }

  /**
   * Returns a new index of the ids that are in both this index and `other`.
   * It makes one pass over the two indexes. The result has the kind of this index.
   *
   * @throws RangeError if `other` has another width.
   * @throws TypeError if `other` is not a `FixedBytesIndex`.
   * @example
   * const ids = FixedBytesIndex.from(['01', '02'], 1);
   * ids.intersection(FixedBytesIndex.from(['02', '03'], 1)).toJSON(); // => ['02']
   */
  intersection(other: FixedBytesIndex<K>): FixedBytesIndex<K> {
    return this.#merge(other, INTERSECTION);
  }

  /**
   * Returns a new index of the ids that are in this index but not in `other`.
   * It makes one pass over the two indexes. The result has the kind of this index.
   *
   * @throws RangeError if `other` has another width.
   * @throws TypeError if `other` is not a `FixedBytesIndex`.
   * @example
   * const ids = FixedBytesIndex.from(['01', '02'], 1);
   * ids.difference(FixedBytesIndex.from(['02', '03'], 1)).toJSON(); // => ['01']
   */
  difference(other: FixedBytesIndex<K>): FixedBytesIndex<K> {
    return this.#merge(other, DIFFERENCE);
  }

  /**
   * Returns a new array with the ids stored back to back in ascending order. It has no header, so
   * {@link FixedBytesIndex.fromBytes} needs the width or the kind to read it back.
   *
   * @example
   * FixedBytesIndex.from(['0909', '0001'], 2).toBytes(); // => Uint8Array.of(0, 1, 9, 9)
   */
  toBytes(): Bytes {
    return copy(this.#records.bytes);
  }

  /**
   * Returns the ids as an array of strings: in the kind's format if there is one, and otherwise in
   * hex. {@link FixedBytesIndex.from} reads the array back, given the same width or kind.
   *
   * @example
   * JSON.stringify(FixedBytesIndex.from(['C0FF', '00EE'], 2)); // => '["00ee","c0ff"]'
   */
  toJSON(): string[] {
    const write = textWriterOf(this.#idType);
    return Array.from({ length: this.size }, (_, rank) => write(this.#copyBytesAt(rank)));
  }

  /**
   * Returns the ids as chunks of UTF-8 text, with one id on each line, in ascending order. Each id is
   * written as in {@link FixedBytesIndex.toJSON}, and every line ends with `\n`. An empty index has no
   * chunks. {@link FixedBytesIndex.fromLines} reads the text back, given the same width or kind.
   *
   * Pass the result to `writeFile` from `node:fs/promises`, to `pipeline` or to `ReadableStream.from`.
   * Each chunk is a new array of whole lines. Chunks are created as you iterate, so memory use does
   * not grow with the index. You can iterate the result more than once.
   *
   * @throws RangeError during iteration, if the kind's codec does not write an id as one line that
   * `fromLines` would read back as that id. Examples are empty text, `# 1`, and `BRK A` if `BRK` is
   * also an id. The message gives the id's position. Earlier chunks may already have been written.
   * @example
   * const chunks = FixedBytesIndex.from(['C0FF', '00EE'], 2).toTextChunks();
   * await new Blob([...chunks]).text(); // => '00ee\nc0ff\n'
   */
  toTextChunks(): Iterable<Bytes> {
    return { [Symbol.iterator]: () => writeLines(this.#records.bytes, this.#idType) };
  }

  /**
   * Returns the ids as SQL hex literals separated by commas. mysql2's `query` calls this method, so
   * you can pass an index for `IN (?)`. An empty index returns an empty string, and MySQL rejects
   * `IN ()`.
   *
   * @example
   * FixedBytesIndex.from(['c0ff', '00ee'], 2).toSqlString(); // => "X'00ee', X'c0ff'"
   */
  toSqlString(): string {
    return sqlList(this);
  }

  /** Returns the name of the class, for `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return 'FixedBytesIndex';
  }

  /** @internal */
  [INSPECT](...inspectArguments: InspectArguments): string {
    return previewCollection(this, inspectArguments);
  }

  static #fromCollector(collector: IdCollector): FixedBytesIndex {
    return new FixedBytesIndex(CONSTRUCTOR_TOKEN, collector.toSortedBytes(), collector.idType);
  }

  /** Converts a position to a rank as `Array#at` does. The result may be out of range. */
  #toRank(position: number): number {
    const integer = Math.trunc(position) || 0;
    return integer < 0 ? integer + this.size : integer;
  }

  #copyBytesAt(rank: number): Uint8Array {
    return this.#records.bytes.slice(rank * this.width, (rank + 1) * this.width);
  }

  #idAt(rank: number): K {
    return createValue(this.#idType.kind, this.#copyBytesAt(rank)) as K;
  }

  /** Counts the ids that sort before a query of any width. If `inclusive`, an equal id counts too. */
  #countBefore(query: unknown, inclusive: boolean): number {
    const bytes = unwrapOrThrow(tryBorrowQuery(this.#idType, query, 'id'));
    // A `quantity` that is too large for the kind is greater than every id, whatever its first bytes are.
    const isNumberText = typeof query === 'string' && this.#idType.kind?.isNumber;
    if (isNumberText && effectiveLength(bytes) > this.width) return this.size;
    // Pad the query with zeros, or truncate it, to the width of the ids. An id that equals the
    // result sorts after a query that was padded, and before a query that was truncated.
    const resized = withPrefixBits(bytes, bytes.length * 8, this.width, 0);
    const countsEqualId = bytes.length === this.width ? inclusive : bytes.length > this.width;
    return countBelow(this.#records, resized, countsEqualId);
  }

  /** Creates an index of the same width and kind, which takes ownership of `sortedBytes`. */
  #withSortedBytes(sortedBytes: Uint8Array): FixedBytesIndex<K> {
    return new FixedBytesIndex(CONSTRUCTOR_TOKEN, sortedBytes, this.#idType);
  }

  #merge(other: unknown, rule: MergeRule): FixedBytesIndex<K> {
    if (!isObject(other) || !(#records in other)) {
      throw wrongTypeError('other', 'a FixedBytesIndex', other);
    }
    const { bytes, width } = other.#records;
    if (width !== this.width) {
      throw outOfRangeError('other', `an index of width ${this.width}`, width);
    }
    return this.#withSortedBytes(mergeRecords(this.#records.bytes, bytes, width, rule));
  }
}

Object.freeze(FixedBytesIndex.prototype);
Object.freeze(FixedBytesIndex);
