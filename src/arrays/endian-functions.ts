import { checkByte, checkLength, readBooleanOption } from '../checks/arguments.js';
import { type Enumerable, pair, trimmed, untrimmed } from '../endian/enumerables.js';
import { checkNumeric, magnitude } from '../endian/integers.js';
import { combine, sum } from '../endian/operations.js';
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
 * Functions on unsigned numbers held in plain arrays of one byte order. They return fresh arrays
 * and never change their input. The shorter operand is padded at its most significant end.
 */
export interface EndianFunctions {
  /**
   * Bitwise AND, as wide as the wider operand.
   *
   * @example
   * bigEndian.and([0x12, 0x34], [0x0f]); // => Uint8Array.of(0x00, 0x04)
   */
  readonly and: (left: BytesLike, right: BytesLike) => Bytes;
  /**
   * Bitwise OR, as wide as the wider operand.
   *
   * @example
   * littleEndian.or([0x12, 0x34], [0x0f]); // => Uint8Array.of(0x1f, 0x34)
   */
  readonly or: (left: BytesLike, right: BytesLike) => Bytes;
  /**
   * Bitwise XOR, as wide as the wider operand.
   *
   * @example
   * bigEndian.xor([0x12, 0x34], [0xff]); // => Uint8Array.of(0x12, 0xcb)
   */
  readonly xor: (left: BytesLike, right: BytesLike) => Bytes;
  /**
   * Compares by value.
   *
   * @example
   * littleEndian.compare([1, 0, 0], [2]); // => -1
   */
  readonly compare: (left: BytesLike, right: BytesLike) => Ordering;
  /**
   * The sum, trimmed.
   *
   * @example
   * littleEndian.add([0xff, 0, 0], [1]); // => Uint8Array.of(0, 1)
   */
  readonly add: (left: BytesLike, right: BytesLike) => Bytes;
  /**
   * The difference, trimmed, so zero is empty. Below zero is a `RangeError`.
   *
   * @example
   * bigEndian.sub([1, 0], [1]); // => Uint8Array.of(0xff)
   */
  readonly sub: (left: BytesLike, right: BytesLike) => Bytes;
  /**
   * Adds a signed whole number. The result is trimmed, or `undefined` below zero.
   *
   * @example
   * bigEndian.trySum([0, 5], -6); // => undefined
   */
  readonly trySum: (bytes: BytesLike, delta: number | bigint) => Bytes | undefined;
  /**
   * Drops the zeros at the most significant end.
   *
   * @example
   * littleEndian.trim([0, 7, 0]); // => Uint8Array.of(0, 7)
   */
  readonly trim: (bytes: BytesLike) => Bytes;
  /**
   * The length without the zeros at the most significant end.
   *
   * @example
   * bigEndian.effectiveLength([0, 0, 7]); // => 1
   */
  readonly effectiveLength: (bytes: BytesLike) => number;
  /**
   * Pads the most significant end with `fill` (0 by default) up to `length`. It never shortens.
   *
   * @example
   * bigEndian.pad([7], 3, 0xff); // => Uint8Array.of(0xff, 0xff, 7)
   */
  readonly pad: (bytes: BytesLike, length: number, fill?: number) => Bytes;
  /**
   * An enumerable over a snapshot of the bytes, trimmed unless `trim` is `false`.
   *
   * @example
   * [...littleEndian.enumerate([1, 2, 0]).msbToLsb()]; // => [2, 1]
   */
  readonly enumerate: (bytes: BytesLike, options?: TrimOptions) => EndianEnumerable;
  /**
   * The same over two arrays, lined up at their least significant byte.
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

/** What an enumerable leaves out. */
interface TrimOptions {
  /** Skip the zeros at the most significant end. `true` by default. */
  readonly trim?: boolean | undefined;
}

/** All the work is big-endian: little-endian bytes are reversed on the way in and out. */
function endianFunctions(isLittleEndian: boolean): EndianFunctions {
  const read = (input: unknown, name: string): Uint8Array =>
    isLittleEndian ? reverse(borrowBytes(input, name)) : borrowBytes(input, name);
  // Reversing has made a copy already.
  const readLeft = (left: unknown, right: unknown): Uint8Array =>
    isLittleEndian ? read(left, 'left') : copyIfMayChange(read(left, 'left'), right);
  const write = (fresh: Bytes): Bytes => (isLittleEndian ? fresh.reverse() : fresh);
  const snapshot = (input: unknown, name: string, isTrimmed: boolean): Enumerable =>
    (isTrimmed ? trimmed : untrimmed)(copy(read(input, name)));

  const bitwise = (operator: Operator) => (left: BytesLike, right: BytesLike) =>
    write(combine(operator, readLeft(left, right), read(right, 'right')));
  const shortest = (result: Bytes, carry: number): Bytes => write(trim(exact(result, carry)));

  return Object.freeze<EndianFunctions>({
    and: bitwise('&'),
    or: bitwise('|'),
    xor: bitwise('^'),
    compare: (left, right) => compareValues(readLeft(left, right), read(right, 'right')),
    add: (left, right) => sum(readLeft(left, right), read(right, 'right'), false, shortest),
    sub: (left, right) => sum(readLeft(left, right), read(right, 'right'), true, shortest),
    trySum: (bytes, delta) =>
      sum(
        read(bytes, 'bytes'),
        magnitude(checkNumeric(delta, 'delta')),
        delta < 0,
        (result, carry) => (carry < 0 ? undefined : shortest(result, carry)),
      ),
    trim: (bytes) => write(trim(read(bytes, 'bytes'))),
    effectiveLength: (bytes) => effectiveLength(read(bytes, 'bytes')),
    pad: (bytes, length, fill = 0) =>
      write(pad(read(bytes, 'bytes'), checkLength(length), checkByte(fill, 'fill'))),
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

/** For arrays whose first byte is the most significant. */
export const bigEndian: EndianFunctions = endianFunctions(false);

/** For arrays whose first byte is the least significant. */
export const littleEndian: EndianFunctions = endianFunctions(true);
