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

/** Functions on plain arrays that need no byte order. They return fresh arrays. */
export interface ByteArrayFunctions {
  /**
   * `length` bytes of `fill`, which is 0 by default.
   *
   * @example
   * byteArray.create(2, 0x42); // => Uint8Array.of(0x42, 0x42)
   */
  readonly create: (length: number, fill?: number) => Bytes;
  /**
   * Flips every bit.
   *
   * @example
   * byteArray.not([0x0f]); // => Uint8Array.of(0xf0)
   */
  readonly not: (bytes: BytesLike) => Bytes;
  /**
   * The bytes in the other order.
   *
   * @example
   * byteArray.reverse([1, 2]); // => Uint8Array.of(2, 1)
   */
  readonly reverse: (bytes: BytesLike) => Bytes;
  /**
   * The text that `FixedBytes#toString` gives.
   *
   * @example
   * byteArray.format([192, 10], 'd'); // => '192 010'
   */
  readonly format: (bytes: BytesLike, format?: Format) => string;
  /**
   * Bit `index % 8`, from the low end, of byte `index / 8`. That is the order of .NET's `BitArray`,
   * and not that of `FixedBytes#getBit`.
   *
   * @example
   * byteArray.addressBit([1, 0], 0); // => true
   */
  readonly addressBit: (bytes: BytesLike, index: number) => boolean;
  /**
   * Shifts `count` bits towards the first byte, and fills with zeros.
   *
   * @example
   * byteArray.shiftLeft([0x12, 0x34], 4); // => Uint8Array.of(0x23, 0x40)
   */
  readonly shiftLeft: (bytes: BytesLike, count: number) => Bytes;
  /**
   * Shifts `count` bits towards the last byte, and fills with zeros.
   *
   * @example
   * byteArray.shiftRight([0x12, 0x34], 4); // => Uint8Array.of(0x01, 0x23)
   */
  readonly shiftRight: (bytes: BytesLike, count: number) => Bytes;
  /**
   * Also gives the `ceil(count / 8)` bytes that continue the value on its left; none for empty input.
   *
   * @example
   * byteArray.shiftLeftWithCarry([0x12, 0x34], 4).carry; // => Uint8Array.of(0x01)
   */
  readonly shiftLeftWithCarry: (bytes: BytesLike, count: number) => WithCarry<Bytes>;
  /**
   * Also gives the `ceil(count / 8)` bytes that continue the value on its right; none for empty input.
   *
   * @example
   * byteArray.shiftRightWithCarry([0x12, 0x34], 4).carry; // => Uint8Array.of(0x40)
   */
  readonly shiftRightWithCarry: (bytes: BytesLike, count: number) => WithCarry<Bytes>;
  /**
   * Adds `count` bytes of `fill`, which is 0 by default, at the end.
   *
   * @example
   * byteArray.append([1], 2); // => Uint8Array.of(1, 0, 0)
   */
  readonly append: (bytes: BytesLike, count: number, fill?: number) => Bytes;
  /**
   * Adds `count` bytes of `fill`, which is 0 by default, at the start.
   *
   * @example
   * byteArray.prepend([1], 2, 9); // => Uint8Array.of(9, 9, 1)
   */
  readonly prepend: (bytes: BytesLike, count: number, fill?: number) => Bytes;
  /**
   * Both arrays at equal length, with zeros after the shorter.
   *
   * @example
   * byteArray.appendShortest([1], [2, 3])[0]; // => Uint8Array.of(1, 0)
   */
  readonly appendShortest: (left: BytesLike, right: BytesLike) => [Bytes, Bytes];
  /**
   * Both arrays at equal length, with zeros before the shorter.
   *
   * @example
   * byteArray.prependShortest([1], [2, 3])[0]; // => Uint8Array.of(0, 1)
   */
  readonly prependShortest: (left: BytesLike, right: BytesLike) => [Bytes, Bytes];
}

const read = (bytes: unknown): Uint8Array => borrowBytes(bytes, 'bytes');

function atEqualLength(
  left: unknown,
  right: unknown,
  grow: (bytes: Uint8Array, length: number) => Bytes,
): [Bytes, Bytes] {
  const a = copyIfMayChange(borrowBytes(left, 'left'), right);
  const b = borrowBytes(right, 'right');
  const { length } = pair(untrimmed(a), untrimmed(b));
  return [grow(a, length), grow(b, length)];
}

/** For arrays in any byte order. */
export const byteArray: ByteArrayFunctions = Object.freeze<ByteArrayFunctions>({
  create(length, fill = 0, extra?: unknown) {
    checkNotMapCallback(extra, 'byteArray.create');
    return filled(checkLength(length), checkByte(fill, 'fill'));
  },
  not: (bytes) => not(read(bytes)),
  reverse: (bytes) => reverse(read(bytes)),
  format: (bytes, format) => writeText(read(bytes), format),
  addressBit(bytes, index) {
    const source = read(bytes);
    return ((source[checkBitIndex(index, source) >> 3] >> (index & 7)) & 1) === 1;
  },
  shiftLeft: (bytes, count) => shiftLeft(read(bytes), checkCount(count)),
  shiftRight: (bytes, count) => shiftRight(read(bytes), checkCount(count)),
  shiftLeftWithCarry: (bytes, count) => shiftLeftWithCarry(read(bytes), checkCount(count)),
  shiftRightWithCarry: (bytes, count) => shiftRightWithCarry(read(bytes), checkCount(count)),
  append: (bytes, count, fill = 0) =>
    extend(read(bytes), 0, checkLength(count, 'count'), checkByte(fill, 'fill')),
  prepend: (bytes, count, fill = 0) =>
    extend(read(bytes), checkLength(count, 'count'), 0, checkByte(fill, 'fill')),
  appendShortest: (left, right) =>
    atEqualLength(left, right, (bytes, length) => extend(bytes, 0, length - bytes.length)),
  prependShortest: (left, right) => atEqualLength(left, right, pad),
});
