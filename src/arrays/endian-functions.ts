import { checkByte, checkLength, readBooleanOption } from '../checks/arguments.js';
import { type Enumerable, pair, trimmed, untrimmed } from '../endian/enumerables.js';
import { checkNumeric, magnitude } from '../endian/integers.js';
import { combine, sumOrDifference } from '../endian/operations.js';
import { compareValues } from '../endian/order.js';
import { exact } from '../endian/overflow.js';
import {
  type EndianEnumerable,
  type EndianPairEnumerable,
  viewOf,
  viewOfPair,
} from '../endian/views.js';
import { effectiveLength, pad, trim } from '../endian/width.js';
import { type BytesLike, borrowBytes, copyIfMayChange } from '../input/bytes.js';
import type { Operator } from '../kernels/bitwise.js';
import { type Bytes, copy, reverse } from '../kernels/bytes.js';
import type { Ordering } from '../kernels/compare.js';

/**
 * Functions that treat plain byte arrays as unsigned numbers in one byte order. They return new
 * arrays, and never modify their input. The shorter operand is padded with zeros at its most
 * significant end.
 */
export interface EndianFunctions {
  /**
   * Returns the bitwise AND. The result is as wide as the wider operand.
   *
   * @example
   * bigEndian.and([0x12, 0x34], [0x0f]); // => Uint8Array.of(0x00, 0x04)
   */
  readonly and: (left: BytesLike, right: BytesLike) => Bytes;
  /**
   * Returns the bitwise OR. The result is as wide as the wider operand.
   *
   * @example
   * littleEndian.or([0x12, 0x34], [0x0f]); // => Uint8Array.of(0x1f, 0x34)
   */
  readonly or: (left: BytesLike, right: BytesLike) => Bytes;
  /**
   * Returns the bitwise XOR. The result is as wide as the wider operand.
   *
   * @example
   * bigEndian.xor([0x12, 0x34], [0xff]); // => Uint8Array.of(0x12, 0xcb)
   */
  readonly xor: (left: BytesLike, right: BytesLike) => Bytes;
  /**
   * Compares two arrays as numbers, and returns -1, 0 or 1.
   *
   * @example
   * littleEndian.compare([1, 0, 0], [2]); // => -1
   */
  readonly compare: (left: BytesLike, right: BytesLike) => Ordering;
  /**
   * Returns the sum, without zeros at the most significant end.
   *
   * @example
   * littleEndian.add([0xff, 0, 0], [1]); // => Uint8Array.of(0, 1)
   */
  readonly add: (left: BytesLike, right: BytesLike) => Bytes;
  /**
   * Returns the difference, without zeros at the most significant end. A result of zero is an empty
   * array.
   *
   * @throws RangeError if the result would be negative.
   * @example
   * bigEndian.sub([1, 0], [1]); // => Uint8Array.of(0xff)
   */
  readonly sub: (left: BytesLike, right: BytesLike) => Bytes;
  /**
   * Adds an integer, which may be negative. Returns the sum without zeros at the most significant
   * end, or `undefined` if the sum is negative.
   *
   * @throws RangeError if `delta` is not a safe integer or a `bigint`.
   * @example
   * bigEndian.trySum([0, 5], -6); // => undefined
   */
  readonly trySum: (bytes: BytesLike, delta: number | bigint) => Bytes | undefined;
  /**
   * Removes the zeros at the most significant end.
   *
   * @example
   * littleEndian.trim([0, 7, 0]); // => Uint8Array.of(0, 7)
   */
  readonly trim: (bytes: BytesLike) => Bytes;
  /**
   * Returns the length, not counting zeros at the most significant end.
   *
   * @example
   * bigEndian.effectiveLength([0, 0, 7]); // => 1
   */
  readonly effectiveLength: (bytes: BytesLike) => number;
  /**
   * Pads the most significant end with `fill`, which is 0 by default, up to `length` bytes. A
   * longer array is copied unchanged.
   *
   * @throws RangeError if `length` is invalid, or `fill` is not an integer from 0 to 255.
   * @example
   * bigEndian.pad([7], 3, 0xff); // => Uint8Array.of(0xff, 0xff, 7)
   */
  readonly pad: (bytes: BytesLike, length: number, fill?: number) => Bytes;
  /**
   * Returns an enumerable over a copy of the bytes. It skips zeros at the most significant end,
   * unless you pass `{ trim: false }`.
   *
   * @example
   * [...littleEndian.enumerate([1, 2, 0]).msbToLsb()]; // => [2, 1]
   */
  readonly enumerate: (bytes: BytesLike, options?: TrimOptions) => EndianEnumerable;
  /**
   * Returns an enumerable over copies of two arrays, aligned at their least significant byte. It
   * skips zeros at the most significant end, unless you pass `{ trim: false }`.
   *
   * @example
   * [...bigEndian.enumeratePair([1, 2], [3])]; // => [[1, 0], [2, 3]]
   */
  readonly enumeratePair: (
    left: BytesLike,
    right: BytesLike,
    options?: TrimOptions,
  ) => EndianPairEnumerable;
}

/** Options for `enumerate` and `enumeratePair`. */
interface TrimOptions {
  /** Whether to skip the zeros at the most significant end. The default is `true`. */
  readonly trim?: boolean | undefined;
}

/**
 * All computation is big-endian. Little-endian bytes are reversed on the way in and on the way out.
 */
function endianFunctions(isLittleEndian: boolean): EndianFunctions {
  const borrowBigEndian = (input: unknown, name: string): Uint8Array =>
    isLittleEndian ? reverse(borrowBytes(input, name)) : borrowBytes(input, name);
  // Reading `right` could modify `left`. For little-endian bytes, reversing has already made a copy.
  const borrowLeft = (left: unknown, right: unknown): Uint8Array =>
    isLittleEndian
      ? borrowBigEndian(left, 'left')
      : copyIfMayChange(borrowBigEndian(left, 'left'), right);
  const toOutputOrder = (ownedBytes: Bytes): Bytes =>
    isLittleEndian ? ownedBytes.reverse() : ownedBytes;
  const snapshot = (input: unknown, name: string, isTrimmed: boolean): Enumerable =>
    (isTrimmed ? trimmed : untrimmed)(copy(borrowBigEndian(input, name)));

  const bitwise = (operator: Operator) => (left: BytesLike, right: BytesLike) =>
    toOutputOrder(combine(operator, borrowLeft(left, right), borrowBigEndian(right, 'right')));
  const trimmedResult = (result: Bytes, carry: number): Bytes =>
    toOutputOrder(trim(exact(result, carry)));

  return Object.freeze<EndianFunctions>({
    and: bitwise('&'),
    or: bitwise('|'),
    xor: bitwise('^'),
    compare: (left, right) =>
      compareValues(borrowLeft(left, right), borrowBigEndian(right, 'right')),
    add: (left, right) =>
      sumOrDifference(
        borrowLeft(left, right),
        borrowBigEndian(right, 'right'),
        false,
        trimmedResult,
      ),
    sub: (left, right) =>
      sumOrDifference(
        borrowLeft(left, right),
        borrowBigEndian(right, 'right'),
        true,
        trimmedResult,
      ),
    trySum: (bytes, delta) =>
      sumOrDifference(
        borrowBigEndian(bytes, 'bytes'),
        magnitude(checkNumeric(delta, 'delta')),
        delta < 0,
        (result, carry) => (carry < 0 ? undefined : trimmedResult(result, carry)),
      ),
    trim: (bytes) => toOutputOrder(trim(borrowBigEndian(bytes, 'bytes'))),
    effectiveLength: (bytes) => effectiveLength(borrowBigEndian(bytes, 'bytes')),
    pad: (bytes, length, fill = 0) =>
      toOutputOrder(
        pad(borrowBigEndian(bytes, 'bytes'), checkLength(length), checkByte(fill, 'fill')),
      ),
    enumerate(bytes, options) {
      const isTrimmed = readBooleanOption(options, 'trim', true);
      return viewOf(snapshot(bytes, 'bytes', isTrimmed), { isLittleEndian, isTrimmed });
    },
    enumeratePair(left, right, options) {
      const isTrimmed = readBooleanOption(options, 'trim', true);
      const a = snapshot(left, 'left', isTrimmed);
      return viewOfPair(pair(a, snapshot(right, 'right', isTrimmed)), {
        isLittleEndian,
        isTrimmed,
      });
    },
  });
}

/**
 * Arithmetic and bitwise functions for plain byte arrays whose first byte is the most significant.
 * They return new arrays.
 */
export const bigEndian: EndianFunctions = endianFunctions(false);

/**
 * Arithmetic and bitwise functions for plain byte arrays whose first byte is the least significant.
 * They return new arrays.
 */
export const littleEndian: EndianFunctions = endianFunctions(true);
