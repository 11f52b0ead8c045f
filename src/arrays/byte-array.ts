import {
  checkBitIndex,
  checkByte,
  checkCount,
  checkLength,
  checkNotMapCallback,
} from '../checks/arguments.js';
import { pair, untrimmed } from '../endian/enumerables.js';
import { pad } from '../endian/width.js';
import { type BytesLike, borrowBytes, copyIfMayChange } from '../input/bytes.js';
import { not } from '../kernels/bitwise.js';
import { type Bytes, extend, filled, reverse } from '../kernels/bytes.js';
import {
  type WithCarry,
  shiftLeft,
  shiftLeftWithCarry,
  shiftRight,
  shiftRightWithCarry,
} from '../kernels/shift.js';
import { type Format, writeText } from '../text/formats/registry.js';

/**
 * Functions on plain byte arrays that do not depend on byte order. They return new arrays, and
 * never modify their input.
 */
export interface ByteArrayFunctions {
  /**
   * Creates an array of `length` bytes that are all equal to `fill`, which is 0 by default.
   *
   * @throws RangeError if `length` is invalid, or `fill` is not an integer from 0 to 255.
   * @example
   * byteArray.create(2, 0x42); // => Uint8Array.of(0x42, 0x42)
   */
  readonly create: (length: number, fill?: number) => Bytes;
  /**
   * Inverts every bit.
   *
   * @example
   * byteArray.not([0x0f]); // => Uint8Array.of(0xf0)
   */
  readonly not: (bytes: BytesLike) => Bytes;
  /**
   * Returns the bytes in reverse order.
   *
   * @example
   * byteArray.reverse([1, 2]); // => Uint8Array.of(2, 1)
   */
  readonly reverse: (bytes: BytesLike) => Bytes;
  /**
   * Returns the bytes as text, exactly as `FixedBytes#toString` would.
   *
   * @throws RangeError if the format is unknown, or cannot write this width.
   * @example
   * byteArray.format([192, 10], 'd'); // => '192 010'
   */
  readonly format: (bytes: BytesLike, format?: Format) => string;
  /**
   * Tests one bit, numbered as in .NET's `BitArray`: bit 0 is the least significant bit of the
   * first byte. `FixedBytes#getBit` differs, because it starts at the last byte.
   *
   * @throws RangeError if the index is out of range.
   * @example
   * byteArray.addressBit([1, 0], 0); // => true
   */
  readonly addressBit: (bytes: BytesLike, index: number) => boolean;
  /**
   * Shifts by `count` bits towards the first byte, filling with zeros. The length does not change.
   *
   * @throws RangeError if `count` is negative or not an integer.
   * @example
   * byteArray.shiftLeft([0x12, 0x34], 4); // => Uint8Array.of(0x23, 0x40)
   */
  readonly shiftLeft: (bytes: BytesLike, count: number) => Bytes;
  /**
   * Shifts by `count` bits towards the last byte, filling with zeros. The length does not change.
   *
   * @throws RangeError if `count` is negative or not an integer.
   * @example
   * byteArray.shiftRight([0x12, 0x34], 4); // => Uint8Array.of(0x01, 0x23)
   */
  readonly shiftRight: (bytes: BytesLike, count: number) => Bytes;
  /**
   * Shifts as `shiftLeft` does, and returns `{ value, carry }`. `carry` has `ceil(count / 8)`
   * bytes, and holds the bits that were shifted out at its low end. It is empty if the input is
   * empty.
   *
   * @throws RangeError if `count` is negative or not an integer.
   * @example
   * byteArray.shiftLeftWithCarry([0x12, 0x34], 4).carry; // => Uint8Array.of(0x01)
   */
  readonly shiftLeftWithCarry: (bytes: BytesLike, count: number) => WithCarry<Bytes>;
  /**
   * Shifts as `shiftRight` does, and returns `{ value, carry }`. `carry` has `ceil(count / 8)`
   * bytes, and holds the bits that were shifted out at its high end. It is empty if the input is
   * empty.
   *
   * @throws RangeError if `count` is negative or not an integer.
   * @example
   * byteArray.shiftRightWithCarry([0x12, 0x34], 4).carry; // => Uint8Array.of(0x40)
   */
  readonly shiftRightWithCarry: (bytes: BytesLike, count: number) => WithCarry<Bytes>;
  /**
   * Adds `count` bytes at the end. Each is equal to `fill`, which is 0 by default.
   *
   * @throws RangeError if the result would exceed `MAX_LENGTH`.
   * @example
   * byteArray.append([1], 2); // => Uint8Array.of(1, 0, 0)
   */
  readonly append: (bytes: BytesLike, count: number, fill?: number) => Bytes;
  /**
   * Adds `count` bytes at the start. Each is equal to `fill`, which is 0 by default.
   *
   * @throws RangeError if the result would exceed `MAX_LENGTH`.
   * @example
   * byteArray.prepend([1], 2, 9); // => Uint8Array.of(9, 9, 1)
   */
  readonly prepend: (bytes: BytesLike, count: number, fill?: number) => Bytes;
  /**
   * Returns both arrays at the same length, by adding zeros at the end of the shorter.
   *
   * @example
   * byteArray.appendShortest([1], [2, 3])[0]; // => Uint8Array.of(1, 0)
   */
  readonly appendShortest: (left: BytesLike, right: BytesLike) => [Bytes, Bytes];
  /**
   * Returns both arrays at the same length, by adding zeros at the start of the shorter.
   *
   * @example
   * byteArray.prependShortest([1], [2, 3])[0]; // => Uint8Array.of(0, 1)
   */
  readonly prependShortest: (left: BytesLike, right: BytesLike) => [Bytes, Bytes];
}

const borrow = (bytes: unknown): Uint8Array => borrowBytes(bytes, 'bytes');

function padToEqualLength(
  left: unknown,
  right: unknown,
  padTo: (bytes: Uint8Array, length: number) => Bytes,
): [Bytes, Bytes] {
  const a = copyIfMayChange(borrowBytes(left, 'left'), right);
  const b = borrowBytes(right, 'right');
  const { length } = pair(untrimmed(a), untrimmed(b));
  return [padTo(a, length), padTo(b, length)];
}

/**
 * Functions on plain byte arrays that do not depend on byte order, such as shifting and padding.
 * They return new arrays.
 */
export const byteArray: ByteArrayFunctions = Object.freeze<ByteArrayFunctions>({
  create(length, fill = 0, extra?: unknown) {
    checkNotMapCallback(extra, 'byteArray.create');
    return filled(checkLength(length), checkByte(fill, 'fill'));
  },
  not: (bytes) => not(borrow(bytes)),
  reverse: (bytes) => reverse(borrow(bytes)),
  format: (bytes, format) => writeText(borrow(bytes), format),
  addressBit(bytes, index) {
    const source = borrow(bytes);
    return ((source[checkBitIndex(index, source) >> 3] >> (index & 7)) & 1) === 1;
  },
  shiftLeft: (bytes, count) => shiftLeft(borrow(bytes), checkCount(count)),
  shiftRight: (bytes, count) => shiftRight(borrow(bytes), checkCount(count)),
  shiftLeftWithCarry: (bytes, count) => shiftLeftWithCarry(borrow(bytes), checkCount(count)),
  shiftRightWithCarry: (bytes, count) => shiftRightWithCarry(borrow(bytes), checkCount(count)),
  append: (bytes, count, fill = 0) =>
    extend(borrow(bytes), 0, checkLength(count, 'count'), checkByte(fill, 'fill')),
  prepend: (bytes, count, fill = 0) =>
    extend(borrow(bytes), checkLength(count, 'count'), 0, checkByte(fill, 'fill')),
  appendShortest: (left, right) =>
    padToEqualLength(left, right, (bytes, length) => extend(bytes, 0, length - bytes.length)),
  prependShortest: (left, right) => padToEqualLength(left, right, pad),
});
