// The `FixedBytes` class. Each method validates its arguments, passes the private array to a lower
// layer, and wraps the result in a new value. See docs/architecture.md.

import {
  checkBitIndex,
  checkBoolean,
  checkByte,
  checkCount,
  checkInteger,
  checkLength,
  checkNotMapCallback,
  checkOptionalLength,
  checkSliceBound,
  checkString,
  readBooleanOption,
} from './checks/arguments.js';
import { outOfRangeError, wrongTypeError } from './checks/errors.js';
import { Failure, orUndefined, unwrapOrThrow } from './checks/failure.js';
import { isNumeric, isObject } from './checks/types.js';
import { trimmed } from './endian/enumerables.js';
import { checkNumeric, fromInteger, toInteger, toNumber } from './endian/integers.js';
import { clearBits, combine, quotient, remainder } from './endian/operations.js';
import { compareValues, orderKey, tiebreakKey } from './endian/order.js';
import { checked, exact, saturating, wrapping } from './endian/overflow.js';
import { bitLength, effectiveLength, resize, trim, tryWiden, widen } from './endian/width.js';
import { BRAND, isBranded } from './input/brand.js';
import { type BytesLike, borrowPrefix, toOwnedBytes, tryToImmutableBytes } from './input/bytes.js';
import { checkUint8Array, copyByteRange } from './input/memory.js';
import type { Operand } from './input/operands.js';
import { installAccessors, internalBytes, internalBytesIfValue } from './input/private-access.js';
import {
  depositBits,
  extractBits,
  getBit,
  nextOneBit,
  oneBits,
  popCount,
  reverseBits,
  rotateLeft,
  xorBit,
} from './kernels/bits.js';
import { not } from './kernels/bitwise.js';
import { type Bytes, copy, extend, filled, reverse } from './kernels/bytes.js';
import {
  type Ordering,
  commonPrefixBits,
  prefixEnd,
  sameBytes,
  sameBytesWithoutEarlyExit,
  sign,
} from './kernels/compare.js';
import { halfSipHash, processHashKey } from './kernels/hash.js';
import { randomBytes } from './kernels/random.js';
import { temporaryView } from './kernels/scratch.js';
import {
  type WithCarry,
  shiftLeft,
  shiftLeftWithCarry,
  shiftRight,
  shiftRightWithCarry,
} from './kernels/shift.js';
import { type Format, readText, writeText } from './text/formats/registry.js';
import { encodeHex } from './text/hex/digits.js';
import { readPlainHex } from './text/hex/readers.js';
import { getBits, mask, withBits } from './value/bit-fields.js';
import { INSPECT, previewHex } from './value/console.js';
import { addPropertiesAndFreeze, addPrototypeProperties } from './value/interop.js';
import {
  AND_ADVICE,
  borrowBitPattern,
  borrowMask,
  borrowMethodBytes,
  borrowMethodOperand,
  tryBorrowMethodBytes,
  tryReadMethodText,
} from './value/method-arguments.js';
import {
  addOrSubtractOperand,
  compareByteInputs,
  compareOperands,
  concatParts,
  multiplyByOperand,
} from './value/operations.js';
import { pack, unpack } from './value/pack.js';
import { bytesOfClone, kindOf } from './value/runtime-kind.js';

/**
 * The constructor requires this token. Users cannot import it, so only the package can create values.
 * @internal
 */
export const CONSTRUCTOR_TOKEN = Symbol();

/** Options for converting between bytes and a number. */
export interface Signedness {
  /** If `true`, the bytes hold a signed number in two's complement. The default is `false`. */
  readonly signed?: boolean | undefined;
}

/**
 * An immutable sequence of bytes that behaves as an unsigned, big-endian number.
 *
 * The number of bytes is the value's width, and leading zeros count towards it. The type parameter
 * `N` is that width, if the compiler knows it. Operands of different widths are aligned at their
 * least significant byte.
 *
 * Byte 0 is the first and most significant byte. Bit 0 is the least significant bit.
 *
 * Compare values with `equals`, `exactly` or `compareTo`. The `===` operator compares object
 * identity, so it is `false` for two separate values with the same bytes.
 *
 * @example
 * FixedBytes.from('00:00:c0:ff').add(1).xor('0f0f').shl(4).toString(); // => '00 0C E0 F0'
 */
export class FixedBytes<N extends number = number> implements Iterable<number> {
  readonly #bytes: Uint8Array;
  // Two integers that decide most comparisons without reading the array. See `endian/order.ts`.
  readonly #orderKey: number = 0;
  readonly #tiebreakKey: number = 0;

  /**
   * A symbol that makes `structuredClone` throw. It is also the tag of the value's kind: see
   * `value/runtime-kind.ts`.
   * @internal
   */
  declare readonly notCloneable: symbol;

  private constructor(token: symbol, bytes: Uint8Array) {
    if (token !== CONSTRUCTOR_TOKEN) {
      throw new TypeError('FixedBytes has no public constructor; use FixedBytes.from');
    }
    this.#bytes = bytes;
    this.#orderKey = orderKey(bytes, 0, bytes.length);
    this.#tiebreakKey = tiebreakKey(bytes, this.#orderKey);
    // The subclass for kinds with a format adds these properties and freezes the value itself.
    if (new.target === FixedBytes) addPropertiesAndFreeze(this);
  }

  // Only the class body can name private fields, so it hands accessors to the other modules here.
  // This field exists only to make that call: React Native's Babel preset rejects `static {}` blocks.
  // eslint-disable-next-line no-unused-private-class-members
  static readonly #accessors = installAccessors({
    bytesOfValue: (value) => (#bytes in value ? value.#bytes : bytesOfClone(value)),
    // `instanceof` is only for speed: it keeps unrelated objects away from the `in` check.
    bytesIfValue: (input) =>
      input instanceof FixedBytes && #bytes in input ? input.#bytes : undefined,
    orderKeyOfValue: (value) => (value as FixedBytes).#orderKey,
  });

  // Creating

  /**
   * The value that has no bytes. As a number, it is zero.
   *
   * @group Creating
   * @example
   * FixedBytes.EMPTY.length; // => 0
   */
  static readonly EMPTY: FixedBytes<0> = new FixedBytes(CONSTRUCTOR_TOKEN, new Uint8Array(0));

  /**
   * Creates a value from bytes or from a hex string. The bytes are copied. Hex may contain
   * whitespace, delimiters and a `0x` prefix.
   *
   * If you pass `length`, shorter input is padded with zeros on the left. An empty string then
   * becomes zero, so use a kind ({@link defineKind}) if short input should be an error.
   *
   * @throws SyntaxError if a string is not valid hex.
   * @throws RangeError if the input is longer than `length`, or an element is not an integer from 0
   * to 255.
   * @throws TypeError if the input is not bytes. For a number, use {@link FixedBytes.fromBigInt}.
   * @group Creating
   * @example
   * FixedBytes.from([0xc0, 0xff]).toHex(); // => 'c0ff'
   * FixedBytes.from('C0:FF', 4).toHex(); // => '0000c0ff'
   */
  static from<N extends number>(input: BytesLike, length: N): FixedBytes<N>;
  static from<N extends number>(input: FixedBytes<N>): FixedBytes<N>;
  static from(input: BytesLike, length?: number): FixedBytes;
  static from(input: BytesLike, length?: number, extra?: unknown): FixedBytes {
    checkNotMapCallback(extra, 'FixedBytes.from');
    return unwrapOrThrow(tryReadValue(input, checkOptionalLength(length)));
  }

  /**
   * Creates a value as {@link FixedBytes.from} does, but returns `undefined` for invalid input.
   *
   * Do not pass `from` or `tryFrom` directly as a callback, because the item's index would be used
   * as `length`. With `Array#map` this is detected and throws. With `Array.from` or an iterator
   * helper it cannot be detected. Write `(text) => FixedBytes.tryFrom(text)`, or use a kind's
   * `tryFrom`.
   *
   * @throws RangeError if `length` itself is invalid.
   * @group Creating
   * @example
   * FixedBytes.tryFrom('not hex'); // => undefined
   */
  static tryFrom<N extends number>(input: unknown, length: N): FixedBytes<N> | undefined;
  static tryFrom(input: unknown, length?: number): FixedBytes | undefined;
  static tryFrom(input: unknown, length?: number, extra?: unknown): FixedBytes | undefined {
    checkNotMapCallback(extra, 'FixedBytes.tryFrom');
    const width = checkOptionalLength(length);
    return orUndefined(() => tryReadValue(input, width));
  }

  /**
   * Creates a value from strict hex: an optional `0x`, then an even number of hex digits, and
   * nothing else. Use it for data from other programs.
   *
   * @throws SyntaxError for any other text.
   * @group Creating
   * @example
   * FixedBytes.fromHex('0x00C0').toHex(); // => '00c0'
   * FixedBytes.fromHex('00 c0'); // throws SyntaxError
   */
  static fromHex(this: void, text: string): FixedBytes {
    return wrapBytes(readPlainHex(checkString(text, 'text'), 'text'));
  }

  /**
   * Reads text in the given format. This is the inverse of `toString(format)`. If you pass
   * `length`, a shorter result is padded with zeros at the most significant end.
   *
   * @throws SyntaxError if the text is not valid in that format.
   * @throws RangeError if the format is unknown, or the result is longer than `length`.
   * @group Creating
   * @example
   * FixedBytes.parse('1 0110 1100', 'b').toHex(); // => '016c'
   */
  static parse<N extends number>(text: string, format: Format, length: N): FixedBytes<N>;
  static parse(text: string, format: Format, length?: number): FixedBytes;
  static parse(text: string, format: Format, length?: number): FixedBytes {
    return wrapBytes(readText(text, format, checkOptionalLength(length), 'text'));
  }

  /**
   * Creates a value from a `bigint` or a safe integer. Without `length`, the value has as few bytes
   * as possible, but at least one. Pass `{ signed: true }` to store the number in two's complement.
   *
   * @throws RangeError if the number does not fit in `length` bytes, is not an integer, or is
   * negative without `signed`.
   * @group Creating
   * @example
   * FixedBytes.fromBigInt(-2n, 2, { signed: true }).toHex(); // => 'fffe'
   */
  static fromBigInt<N extends number>(
    value: bigint | number,
    length: N,
    options?: Signedness,
  ): FixedBytes<N>;
  static fromBigInt(value: bigint | number, length?: number, options?: Signedness): FixedBytes;
  static fromBigInt(value: bigint | number, length?: number, options?: Signedness): FixedBytes {
    const integer = checkNumeric(value, 'value');
    const signed = readBooleanOption(options, 'signed', false);
    return wrapBytes(fromInteger(integer, checkOptionalLength(length), signed, 'value'));
  }

  /**
   * Creates a value from bytes whose first byte is the least significant. The value stores the same
   * number in big-endian order, padded to `length` if you pass one.
   *
   * @throws RangeError if the input is longer than `length`.
   * @group Creating
   * @example
   * FixedBytes.fromLittleEndian([1, 2], 3).toHex(); // => '000201'
   */
  static fromLittleEndian<N extends number>(input: BytesLike, length: N): FixedBytes<N>;
  static fromLittleEndian(input: BytesLike, length?: number): FixedBytes;
  static fromLittleEndian(input: BytesLike, length?: number, extra?: unknown): FixedBytes {
    checkNotMapCallback(extra, 'FixedBytes.fromLittleEndian');
    const width = checkOptionalLength(length);
    return wrapBytes(
      widen(toOwnedBytes(input, 'input', 'reject', width).reverse(), width, 'input'),
    );
  }

  /**
   * Copies exactly `length` bytes from `source`, starting at `offset`. Prefer this to
   * `from(source.subarray(...), length)`, which would pad a truncated record with zeros.
   *
   * @throws RangeError if the source ends too soon.
   * @group Creating
   * @example
   * FixedBytes.copyFrom(Uint8Array.of(1, 2, 3), 1, 2).toHex(); // => '0203'
   * FixedBytes.copyFrom(Uint8Array.of(1, 2, 3), 2, 2); // throws RangeError
   */
  static copyFrom<N extends number>(source: Uint8Array, offset: number, length: N): FixedBytes<N> {
    return wrapBytes(copyByteRange(source, offset, checkLength(length), 'source'));
  }

  /**
   * Creates a value of `length` zero bytes.
   *
   * @throws RangeError if `length` is not an integer from 0 to `MAX_LENGTH`.
   * @group Creating
   * @example
   * FixedBytes.zero(2).toHex(); // => '0000'
   */
  static zero<N extends number>(length: N): FixedBytes<N> {
    return FixedBytes.filled(length, 0);
  }

  /**
   * Creates a value of `length` bytes that are all equal to `byte`.
   *
   * @throws RangeError if `length` is invalid, or `byte` is not an integer from 0 to 255.
   * @group Creating
   * @example
   * FixedBytes.filled(2, 0xff).toHex(); // => 'ffff'
   */
  static filled<N extends number>(length: N, byte: number): FixedBytes<N> {
    return wrapBytes(filled(checkLength(length), checkByte(byte, 'byte')));
  }

  /**
   * Creates a value of `length` random bytes from Web Crypto. Every call requests new bytes. A pool
   * would be faster, but it would keep secrets in memory, and repeat them after a process snapshot
   * is restored.
   *
   * @throws TypeError if the runtime has no `crypto.getRandomValues`.
   * @group Creating
   * @example
   * FixedBytes.random(32).length; // => 32
   */
  static random<N extends number>(length: N): FixedBytes<N> {
    return wrapBytes(randomBytes(checkLength(length)));
  }

  /**
   * Creates a value of `length` bytes in which `count` consecutive bits are set. The lowest of them
   * is bit `offset`.
   *
   * @throws RangeError if those bits do not fit in `length` bytes.
   * @group Creating
   * @example
   * FixedBytes.mask(2, 3, 7).toHex(); // => '03f8'
   */
  static mask<N extends number>(length: N, offset: number, count: number): FixedBytes<N> {
    return wrapBytes(mask(checkLength(length), offset, count));
  }

  /**
   * Joins bit fields into one value. Each field is a `[value, bits]` pair, and the first field is
   * the most significant. If the layout is fixed, prefer the `fields` option of {@link defineKind}.
   *
   * @throws RangeError if a value does not fit its field, or the total number of bits is not a
   * multiple of 8.
   * @group Creating
   * @example
   * FixedBytes.pack([[5, 3], [1, 2], [1027, 11]]).toHex(); // => 'ac03'
   */
  static pack(fields: readonly (readonly [value: Operand, bits: number])[]): FixedBytes {
    return wrapBytes(pack(fields));
  }

  /**
   * Tests whether `value` is a `FixedBytes`. Unlike `instanceof`, this also recognises values from
   * another copy of this package.
   *
   * @group Creating
   * @example
   * FixedBytes.isFixedBytes(new Uint8Array(2)); // => false
   */
  static isFixedBytes(this: void, value: unknown): value is FixedBytes {
    return isBranded(value);
  }

  // Reading and converting

  /**
   * The width in bytes, including leading zeros.
   *
   * @group Reading
   * @example
   * FixedBytes.from('0005').length; // => 2
   */
  get length(): N {
    return internalBytes(this).length as N;
  }

  /**
   * The number of bytes, not counting leading zeros. It is 0 if the value is zero.
   *
   * @group Reading
   * @example
   * FixedBytes.from('0005').effectiveLength; // => 1
   */
  get effectiveLength(): number {
    return effectiveLength(internalBytes(this));
  }

  /**
   * The number of bits, not counting leading zeros. It is 0 if the value is zero.
   *
   * @group Reading
   * @example
   * FixedBytes.from('0005').bitLength; // => 3
   */
  get bitLength(): number {
    return bitLength(internalBytes(this));
  }

  /**
   * Returns one byte. Index 0 is the most significant byte.
   *
   * @throws RangeError if the index is out of range.
   * @group Reading
   * @example
   * FixedBytes.from('c0ff').byteAt(0); // => 0xc0
   */
  byteAt(index: number): number {
    return internalBytes(this)[checkInteger(index, 'index', this.length - 1)];
  }

  /**
   * Iterates over the bytes, starting with the most significant.
   *
   * @group Reading
   * @example
   * [...FixedBytes.from('0102')]; // => [1, 2]
   */
  [Symbol.iterator](): IterableIterator<number> {
    return internalBytes(this).values();
  }

  /**
   * Returns a copy of the bytes. The array has its own `ArrayBuffer`, so you can modify or transfer
   * it.
   *
   * @group Converting
   * @example
   * FixedBytes.from('0102').toBytes(); // => Uint8Array.of(1, 2)
   */
  toBytes(): Bytes {
    return copy(internalBytes(this));
  }

  /**
   * Returns a copy of the bytes in reverse order, starting with the least significant.
   *
   * @group Converting
   * @example
   * FixedBytes.from('0102').toBytesLittleEndian(); // => Uint8Array.of(2, 1)
   */
  toBytesLittleEndian(): Bytes {
    return reverse(internalBytes(this));
  }

  /**
   * Writes the bytes into `target` at `offset`, and returns the offset just after the last byte
   * written.
   *
   * @throws RangeError if the bytes do not fit. Nothing is written in that case.
   * @group Converting
   * @example
   * FixedBytes.from('0102').copyTo(new Uint8Array(8), 4); // => 6
   */
  copyTo(target: Uint8Array, offset = 0): number {
    const bytes = internalBytes(this);
    const targetLength = checkUint8Array(target, 'target');
    const end = checkInteger(offset, 'offset', targetLength) + bytes.length;
    if (end > targetLength) throw outOfRangeError('target', `at least ${end} bytes`, targetLength);
    // Do not call `target.set`: a subclass could override it and keep our private array.
    Uint8Array.prototype.set.call(target, bytes, offset);
    return end;
  }

  /**
   * Returns lower-case hex with two digits for each byte, no prefix and no spaces. Leading zeros
   * are kept, so the result is safe to use as a key in a native `Map`.
   *
   * @group Converting
   * @example
   * FixedBytes.from([0, 0xc0]).toHex(); // => '00c0'
   */
  toHex(): string {
    return encodeHex(internalBytes(this));
  }

  /**
   * Returns the string that `JSON.stringify` writes. For a plain value this is `toHex()`. If the
   * value's kind has a format, that format is used instead.
   *
   * @group Converting
   * @example
   * JSON.stringify({ id: FixedBytes.from([0, 0xc0]) }); // => '{"id":"00c0"}'
   */
  toJSON(): string {
    return this.toHex();
  }

  /**
   * Returns the value as a `bigint`. Pass `{ signed: true }` to read the bytes as two's complement.
   *
   * @throws RangeError if the value is wider than `MAX_INTEGER_LENGTH`.
   * @group Converting
   * @example
   * FixedBytes.from('fffe').toBigInt({ signed: true }); // => -2n
   */
  toBigInt(options?: Signedness): bigint {
    return toInteger(internalBytes(this), readBooleanOption(options, 'signed', false));
  }

  /**
   * Returns the value as a `number`.
   *
   * @throws RangeError if the value is greater than `Number.MAX_SAFE_INTEGER`.
   * @group Converting
   * @example
   * FixedBytes.from('0100').toNumber(); // => 256
   */
  toNumber(): number {
    return toNumber(internalBytes(this));
  }

  /**
   * Returns the value as text in the given {@link Format}. The default is upper-case hex with a
   * space between bytes. If the value's kind has a format, that format is the default.
   *
   * @throws RangeError if the format is unknown, or cannot write this width.
   * @group Converting
   * @example
   * FixedBytes.from('c0ff0a').toString('base64'); // => 'wP8K'
   */
  toString(format: '0x' | 'quantity'): `0x${string}`;
  toString(format?: Format): string;
  toString(format?: Format): string {
    return writeText(internalBytes(this), format);
  }

  /**
   * Converts the value to a `bigint` when JavaScript needs a number, so `<` and `>` compare
   * numerically. In all other cases, including `+`, converts it with `toString()`.
   *
   * @group Converting
   * @example
   * FixedBytes.from('ff') < FixedBytes.from('0100'); // => true
   */
  [Symbol.toPrimitive](hint: string): bigint | string {
    return hint === 'number' ? this.toBigInt() : this.toString();
  }

  // Bitwise operations and bit fields

  /**
   * Returns the bitwise AND. The result is as wide as the wider operand. A shorter operand is
   * treated as if it had leading zeros, so to clear bits, use {@link FixedBytes.andNot}.
   *
   * @group Bitwise operations
   * @example
   * FixedBytes.from('1234').and(0x0f).toHex(); // => '0004'
   */
  and(operand: FixedBytes<N>): FixedBytes<N>;
  and(operand: Operand): FixedBytes;
  and(operand: Operand): FixedBytes {
    return wrapWithKindOf(
      this,
      combine('&', internalBytes(this), borrowBitPattern(this, operand, 'operand', AND_ADVICE)),
    );
  }

  /**
   * Clears the bits that are set in `operand`, as `a & ~b` does for a `bigint`. The result keeps
   * this value's width, whether the operand is narrower or wider.
   *
   * @group Bitwise operations
   * @example
   * FixedBytes.from('1234').andNot(0x0f).toHex(); // => '1230'
   */
  andNot(operand: Operand): FixedBytes<N> {
    return wrapWithKindOf(this, clearBits(internalBytes(this), borrowBitPattern(this, operand)));
  }

  /**
   * Returns the bitwise OR. The result is as wide as the wider operand.
   *
   * @group Bitwise operations
   * @example
   * FixedBytes.from('1234').or(0x0f).toHex(); // => '123f'
   */
  or(operand: FixedBytes<N>): FixedBytes<N>;
  or(operand: Operand): FixedBytes;
  or(operand: Operand): FixedBytes {
    return wrapWithKindOf(this, combine('|', internalBytes(this), borrowBitPattern(this, operand)));
  }

  /**
   * Returns the bitwise XOR. The result is as wide as the wider operand.
   *
   * @group Bitwise operations
   * @example
   * FixedBytes.from('1234').xor('ff').toHex(); // => '12cb'
   */
  xor(operand: FixedBytes<N>): FixedBytes<N>;
  xor(operand: Operand): FixedBytes;
  xor(operand: Operand): FixedBytes {
    return wrapWithKindOf(this, combine('^', internalBytes(this), borrowBitPattern(this, operand)));
  }

  /**
   * Returns the value with every bit inverted, including the bits of leading zero bytes.
   *
   * @group Bitwise operations
   * @example
   * FixedBytes.from('00f0').not().toHex(); // => 'ff0f'
   */
  not(): FixedBytes<N> {
    return wrapWithKindOf(this, not(internalBytes(this)));
  }

  /**
   * Shifts left by `count` bits. The width does not change, so bits that move past the top are
   * dropped. Shifting by the full width or more returns zero. To detect dropped bits, use
   * {@link FixedBytes.checkedShl}.
   *
   * @throws RangeError if `count` is negative or not an integer.
   * @group Bitwise operations
   * @example
   * FixedBytes.from('1234').shl(4).toHex(); // => '2340'
   */
  shl(count: number): FixedBytes<N> {
    return wrapWithKindOf(this, shiftLeft(internalBytes(this), checkCount(count)));
  }

  /**
   * Shifts left as `shl` does, but returns `undefined` if a set bit would be dropped. Zero can be
   * shifted by any count.
   *
   * @throws RangeError if `count` is negative or not an integer.
   * @group Bitwise operations
   * @example
   * FixedBytes.from('0f').checkedShl(4)?.toHex(); // => 'f0'
   * FixedBytes.from('0f').checkedShl(5); // => undefined
   */
  checkedShl(count: number): FixedBytes<N> | undefined {
    return checkCount(count) <= this.leadingZeros() || this.isZero() ? this.shl(count) : undefined;
  }

  /**
   * Shifts right by `count` bits, filling with zeros. The width does not change. Shifting by the
   * full width or more returns zero.
   *
   * @throws RangeError if `count` is negative or not an integer.
   * @group Bitwise operations
   * @example
   * FixedBytes.from('1234').shr(4).toHex(); // => '0123'
   */
  shr(count: number): FixedBytes<N> {
    return wrapWithKindOf(this, shiftRight(internalBytes(this), checkCount(count)));
  }

  /**
   * Shifts left as `shl` does, and also returns the bits that were shifted out. `carry` has
   * `ceil(count / 8)` bytes, and holds those bits at its low end. It is empty if this value is
   * empty.
   *
   * @throws RangeError if `count` is negative or not an integer, or the carry would exceed
   * `MAX_LENGTH`.
   * @group Bitwise operations
   * @example
   * FixedBytes.from('1234').shlWithCarry(4).carry.toHex(); // => '01'
   */
  shlWithCarry(count: number): { value: FixedBytes<N>; carry: FixedBytes } {
    return wrapWithCarry(this, shiftLeftWithCarry(internalBytes(this), checkCount(count)));
  }

  /**
   * Shifts right as `shr` does, and also returns the bits that were shifted out. `carry` has
   * `ceil(count / 8)` bytes, and holds those bits at its high end. It is empty if this value is
   * empty.
   *
   * @throws RangeError if `count` is negative or not an integer, or the carry would exceed
   * `MAX_LENGTH`.
   * @group Bitwise operations
   * @example
   * FixedBytes.from('1234').shrWithCarry(4).carry.toHex(); // => '40'
   */
  shrWithCarry(count: number): { value: FixedBytes<N>; carry: FixedBytes } {
    return wrapWithCarry(this, shiftRightWithCarry(internalBytes(this), checkCount(count)));
  }

  /**
   * Rotates left by `count` bits. Bits that move past the top come back in at the bottom.
   *
   * @throws RangeError if `count` is negative or not an integer.
   * @group Bitwise operations
   * @example
   * FixedBytes.from('1234').rotl(4).toHex(); // => '2341'
   */
  rotl(count: number): FixedBytes<N> {
    return wrapWithKindOf(this, rotateLeft(internalBytes(this), checkCount(count)));
  }

  /**
   * Rotates right by `count` bits. Bits that move past the bottom come back in at the top.
   *
   * @throws RangeError if `count` is negative or not an integer.
   * @group Bitwise operations
   * @example
   * FixedBytes.from('1234').rotr(4).toHex(); // => '4123'
   */
  rotr(count: number): FixedBytes<N> {
    return wrapWithKindOf(this, rotateLeft(internalBytes(this), -checkCount(count)));
  }

  /**
   * Returns the value with all its bits in reverse order, including the bits of leading zero bytes.
   * To reverse only the order of the bytes, use {@link FixedBytes.reverse}.
   *
   * @group Bitwise operations
   * @example
   * FixedBytes.from('04c11db7').reverseBits().toHex(); // => 'edb88320'
   */
  reverseBits(): FixedBytes<N> {
    return wrapWithKindOf(this, reverseBits(internalBytes(this)));
  }

  /**
   * Tests whether a bit is set. Bit 0 is the least significant.
   *
   * @throws RangeError if the index is out of range.
   * @group Bit fields
   * @example
   * FixedBytes.from('0100').getBit(8); // => true
   */
  getBit(index: number): boolean {
    return getBit(internalBytes(this), checkBitIndex(index, internalBytes(this))) === 1;
  }

  /**
   * Returns a copy with one bit set, or cleared if `on` is `false`. Bit 0 is the least significant.
   *
   * @throws RangeError if the index is out of range.
   * @group Bit fields
   * @example
   * FixedBytes.from('0100').withBit(0).withBit(8, false).toHex(); // => '0001'
   */
  withBit(index: number, on = true): FixedBytes<N> {
    const differs = this.getBit(index) !== checkBoolean(on, 'on');
    return wrapWithKindOf(this, xorBit(copy(internalBytes(this)), index, Number(differs)));
  }

  /**
   * Returns a field of `count` bits as a `bigint`. The field's lowest bit is bit `offset`.
   *
   * @throws RangeError if the field extends beyond the value.
   * @group Bit fields
   * @example
   * FixedBytes.from('1234').getBits(4, 8); // => 0x23n
   */
  getBits(offset: number, count: number): bigint {
    return getBits(internalBytes(this), offset, count);
  }

  /**
   * Returns a copy in which a field of `count` bits is replaced by `value`. The field's lowest bit
   * is bit `offset`.
   *
   * @throws RangeError if the field extends beyond this value, or `value` does not fit in it.
   * @group Bit fields
   * @example
   * FixedBytes.from('1234').withBits(4, 8, 0xab).toHex(); // => '1ab4'
   */
  withBits(offset: number, count: number, value: Operand): FixedBytes<N> {
    return wrapWithKindOf(
      this,
      withBits(internalBytes(this), offset, count, borrowBitPattern(this, value, 'value')),
    );
  }

  /**
   * Splits the value into bit fields, starting with the most significant. `widths` lists the number
   * of bits in each field. This is the inverse of {@link FixedBytes.pack}.
   *
   * @throws RangeError if the widths do not add up to the number of bits in the value.
   * @group Bit fields
   * @example
   * FixedBytes.from('0321').unpack([14, 1, 1]); // => [200n, 0n, 1n]
   */
  unpack(widths: readonly number[]): bigint[] {
    return unpack(internalBytes(this), widths);
  }

  /**
   * Counts the bits that are set.
   *
   * @group Bit fields
   * @example
   * FixedBytes.from('0ff0').popCount(); // => 8
   */
  popCount(): number {
    return popCount(internalBytes(this));
  }

  /**
   * Counts the zero bits above the highest set bit. If the value is zero, returns its total number
   * of bits.
   *
   * @group Bit fields
   * @example
   * FixedBytes.from('0100').leadingZeros(); // => 7
   */
  leadingZeros(): number {
    return this.length * 8 - this.bitLength;
  }

  /**
   * Counts the zero bits below the lowest set bit. If the value is zero, returns its total number
   * of bits.
   *
   * @group Bit fields
   * @example
   * FixedBytes.from('0100').trailingZeros(); // => 8
   */
  trailingZeros(): number {
    return nextOneBit(internalBytes(this), 0);
  }

  /**
   * Iterates over the indexes of the set bits, starting with the least significant.
   *
   * @group Bit fields
   * @example
   * [...FixedBytes.from('0105').oneBits()]; // => [0, 2, 8]
   */
  oneBits(): IterableIterator<number> {
    return oneBits(internalBytes(this));
  }

  /**
   * Collects the bits that `mask` selects, and packs them together at the low end of the result.
   * This is the x86 PEXT operation.
   *
   * @throws RangeError if the mask does not fit this value's width.
   * @group Bit fields
   * @example
   * FixedBytes.from('1234').extractBits('f0f0').toHex(); // => '0013'
   */
  extractBits(mask: Operand): FixedBytes<N> {
    return wrapWithKindOf(this, extractBits(internalBytes(this), borrowMask(this, mask)));
  }

  /**
   * Spreads this value's low bits over the positions that `mask` selects. This is the x86 PDEP
   * operation.
   *
   * @throws RangeError if the mask does not fit this value's width.
   * @group Bit fields
   * @example
   * FixedBytes.from('0013').depositBits('f0f0').toHex(); // => '1030'
   */
  depositBits(mask: Operand): FixedBytes<N> {
    return wrapWithKindOf(this, depositBits(internalBytes(this), borrowMask(this, mask)));
  }

  // Arithmetic

  /**
   * Adds `operand` and returns the result as a new value. The result is as wide as the wider
   * operand, and grows by one byte if the sum needs it. To keep the width, use
   * {@link FixedBytes.wrappingAdd} or {@link FixedBytes.checkedAdd}.
   *
   * @throws RangeError if a negative operand makes the result negative, or if the value's kind has
   * a format and the sum does not fit.
   * @group Arithmetic
   * @example
   * FixedBytes.from('0001').add(1).toHex(); // => '0002'
   * FixedBytes.from('ff').add(1).toHex(); // => '0100'
   */
  add(operand: Operand): FixedBytes {
    const sum = addOrSubtractOperand(this, '+', operand, kindOf(this)?.exactPolicy ?? exact);
    return wrapWithKindOf(this, sum, 'checkedAdd');
  }

  /**
   * Subtracts `operand` and returns the result as a new value. The result is as wide as the wider
   * operand, so leading zeros are kept.
   *
   * @throws RangeError if the result would be negative. To wrap around, use
   * {@link FixedBytes.wrappingSub}.
   * @group Arithmetic
   * @example
   * FixedBytes.from('0100').sub(1).toHex(); // => '00ff'
   */
  sub(operand: Operand): FixedBytes {
    const difference = addOrSubtractOperand(this, '-', operand, kindOf(this)?.exactPolicy ?? exact);
    return wrapWithKindOf(this, difference, 'checkedSub');
  }

  /**
   * Multiplies by `operand`. The result is as wide as the wider operand, and grows if the product
   * needs more bytes.
   *
   * @throws RangeError if an operand is wider than `MAX_INTEGER_LENGTH`, or if the value's kind has
   * a format and the product does not fit.
   * @group Arithmetic
   * @example
   * FixedBytes.from('0080').mul(2).toHex(); // => '0100'
   */
  mul(operand: Operand): FixedBytes {
    return wrapWithKindOf(this, multiplyByOperand(this, operand, exact), 'checkedMul');
  }

  /**
   * Divides by `operand`, rounding down. The result is as wide as the wider operand.
   *
   * @throws RangeError if `operand` is zero, or either side is wider than `MAX_INTEGER_LENGTH`.
   * @group Arithmetic
   * @example
   * FixedBytes.from('0100').div(3).toHex(); // => '0055'
   */
  div(operand: FixedBytes<N>): FixedBytes<N>;
  div(operand: Operand): FixedBytes;
  div(operand: Operand): FixedBytes {
    return wrapWithKindOf(this, quotient(internalBytes(this), borrowMethodOperand(this, operand)));
  }

  /**
   * Returns the remainder of dividing by `operand`. The result is as wide as the wider operand.
   *
   * @throws RangeError if `operand` is zero, or either side is wider than `MAX_INTEGER_LENGTH`.
   * @group Arithmetic
   * @example
   * FixedBytes.from('0100').mod(3).toHex(); // => '0001'
   */
  mod(operand: FixedBytes<N>): FixedBytes<N>;
  mod(operand: Operand): FixedBytes;
  mod(operand: Operand): FixedBytes {
    return wrapWithKindOf(this, remainder(internalBytes(this), borrowMethodOperand(this, operand)));
  }

  /**
   * Adds `operand` and keeps this value's width. On overflow, the result wraps around to zero and
   * continues from there.
   *
   * @group Arithmetic
   * @example
   * FixedBytes.from('ffff').wrappingAdd(2).toHex(); // => '0001'
   */
  wrappingAdd(operand: Operand): FixedBytes<N> {
    return wrapWithKindOf(this, addOrSubtractOperand(this, '+', operand, wrapping));
  }

  /**
   * Subtracts `operand` and keeps this value's width. Below zero, the result wraps around to the
   * largest value and continues from there.
   *
   * @group Arithmetic
   * @example
   * FixedBytes.from('0001').wrappingSub(2).toHex(); // => 'ffff'
   */
  wrappingSub(operand: Operand): FixedBytes<N> {
    return wrapWithKindOf(this, addOrSubtractOperand(this, '-', operand, wrapping));
  }

  /**
   * Multiplies by `operand` and keeps this value's width. Bits that do not fit are dropped.
   *
   * @throws RangeError if an operand is wider than `MAX_INTEGER_LENGTH`.
   * @group Arithmetic
   * @example
   * FixedBytes.from('8001').wrappingMul(2).toHex(); // => '0002'
   */
  wrappingMul(operand: Operand): FixedBytes<N> {
    return wrapWithKindOf(this, multiplyByOperand(this, operand, wrapping));
  }

  /**
   * Adds `operand` and keeps this value's width. Returns `undefined` if the result does not fit.
   *
   * @group Arithmetic
   * @example
   * FixedBytes.from('ffff').checkedAdd(1); // => undefined
   */
  checkedAdd(operand: Operand): FixedBytes<N> | undefined {
    return wrapOptional(this, addOrSubtractOperand(this, '+', operand, checked));
  }

  /**
   * Subtracts `operand` and keeps this value's width. Returns `undefined` if the result is negative
   * or does not fit.
   *
   * @group Arithmetic
   * @example
   * FixedBytes.from('0001').checkedSub(2); // => undefined
   */
  checkedSub(operand: Operand): FixedBytes<N> | undefined {
    return wrapOptional(this, addOrSubtractOperand(this, '-', operand, checked));
  }

  /**
   * Multiplies by `operand` and keeps this value's width. Returns `undefined` if the result does
   * not fit.
   *
   * @throws RangeError if an operand is wider than `MAX_INTEGER_LENGTH`.
   * @group Arithmetic
   * @example
   * FixedBytes.from('7fff').checkedMul(2)?.toHex(); // => 'fffe'
   */
  checkedMul(operand: Operand): FixedBytes<N> | undefined {
    return wrapOptional(this, multiplyByOperand(this, operand, checked));
  }

  /**
   * Adds `operand` and keeps this value's width. A result that does not fit is clamped to the
   * largest value, or to zero.
   *
   * @group Arithmetic
   * @example
   * FixedBytes.from('fffe').saturatingAdd(5).toHex(); // => 'ffff'
   */
  saturatingAdd(operand: Operand): FixedBytes<N> {
    return wrapWithKindOf(this, addOrSubtractOperand(this, '+', operand, saturating));
  }

  /**
   * Subtracts `operand` and keeps this value's width. A result that does not fit is clamped to
   * zero, or to the largest value.
   *
   * @group Arithmetic
   * @example
   * FixedBytes.from('0001').saturatingSub(5).toHex(); // => '0000'
   */
  saturatingSub(operand: Operand): FixedBytes<N> {
    return wrapWithKindOf(this, addOrSubtractOperand(this, '-', operand, saturating));
  }

  // Comparing

  /**
   * Compares two operands as numbers, ignoring leading zeros, and returns -1, 0 or 1. You can pass
   * it directly to `Array#sort`. A string is read as hex.
   *
   * @throws TypeError if one argument is a value of a kind with a format, and the other is that
   * kind's text and means something different as hex.
   * @group Comparing
   * @example
   * ['0100', 'ff'].sort(FixedBytes.compare); // => ['ff', '0100']
   */
  static compare(this: void, a: Operand, b: Operand): Ordering {
    if (isObject(a) && #orderKey in a && isObject(b) && #orderKey in b) {
      const difference = a.#orderKey - b.#orderKey || a.#tiebreakKey - b.#tiebreakKey;
      return difference === 0 ? compareValues(a.#bytes, b.#bytes) : sign(difference);
    }
    return compareOperands(a, b);
  }

  /**
   * Compares byte by byte from the start, as `memcmp`, PostgreSQL and LevelDB do, and returns -1, 0
   * or 1. A prefix sorts before a longer value. For equal widths, the result is the same as that of
   * {@link FixedBytes.compare}. You can pass it directly to `Array#sort`. A string is read as hex.
   *
   * @throws TypeError if one argument is a value of a kind with a format, and the other is that
   * kind's text and means something different as hex.
   * @group Comparing
   * @example
   * ['ff', '0100'].sort(FixedBytes.compareBytes); // => ['0100', 'ff']
   */
  static compareBytes(this: void, a: BytesLike, b: BytesLike): Ordering {
    return compareByteInputs(a, b);
  }

  /**
   * Compares this value with `operand` as numbers, ignoring leading zeros. Returns -1 if this value
   * is less, 0 if they are equal, and 1 if this value is greater.
   *
   * @throws SyntaxError, TypeError or RangeError if `operand` is not a valid {@link Operand}.
   * @group Comparing
   * @example
   * FixedBytes.from('00ff').compareTo(256); // => -1
   */
  compareTo(operand: Operand): Ordering {
    // This repeats the fast path of `compare` on purpose. Calling a shared method instead takes up to
    // 1.7 times as long (benchmark: `compareTo`).
    if (isObject(operand) && #orderKey in operand) {
      const difference =
        this.#orderKey - operand.#orderKey || this.#tiebreakKey - operand.#tiebreakKey;
      if (difference !== 0) return sign(difference);
    }
    return compareValues(this.#bytes, borrowMethodOperand(this, operand));
  }

  /**
   * Tests whether this value is numerically less than `operand`.
   *
   * @group Comparing
   * @example
   * FixedBytes.from('00ff').lt(255); // => false
   */
  lt(operand: Operand): boolean {
    return this.compareTo(operand) < 0;
  }

  /**
   * Tests whether this value is numerically less than or equal to `operand`.
   *
   * @group Comparing
   * @example
   * FixedBytes.from('00ff').lte(255); // => true
   */
  lte(operand: Operand): boolean {
    return this.compareTo(operand) <= 0;
  }

  /**
   * Tests whether this value is numerically greater than `operand`.
   *
   * @group Comparing
   * @example
   * FixedBytes.from('00ff').gt(255); // => false
   */
  gt(operand: Operand): boolean {
    return this.compareTo(operand) > 0;
  }

  /**
   * Tests whether this value is numerically greater than or equal to `operand`.
   *
   * @group Comparing
   * @example
   * FixedBytes.from('00ff').gte(255); // => true
   */
  gte(operand: Operand): boolean {
    return this.compareTo(operand) >= 0;
  }

  /**
   * Tests whether every bit is zero. The empty value is zero.
   *
   * @group Comparing
   * @example
   * FixedBytes.from('0000').isZero(); // => true
   */
  isZero(): boolean {
    return this.effectiveLength === 0;
  }

  /**
   * Tests whether `other` is the same number, ignoring leading zeros. To compare the widths too,
   * use {@link FixedBytes.exactly}. Never throws: input that is not a valid operand is simply not
   * equal.
   *
   * @group Comparing
   * @example
   * FixedBytes.from('0001').equals('01'); // => true
   */
  equals(other: unknown): boolean {
    // A plain `try`, because `orUndefined` and its closure take about three times as long here.
    try {
      if (isObject(other) || isNumeric(other)) return this.compareTo(other as Operand) === 0;
      const bytes =
        typeof other === 'string' && tryReadMethodText(this, other, 'other', 'allowAfter0x');
      return bytes instanceof Uint8Array && compareValues(internalBytes(this), bytes) === 0;
    } catch {
      return false;
    }
  }

  /**
   * Tests whether `other` has the same bytes, including leading zeros. Never throws. Returns
   * `false` for a `number` or a `bigint`, because a number has no width.
   *
   * @group Comparing
   * @example
   * FixedBytes.from('0001').exactly('01'); // => false
   */
  exactly(other: unknown): boolean {
    return (
      orUndefined(() => {
        const bytes = tryBorrowMethodBytes(this, other, 'other');
        return bytes instanceof Failure ? bytes : sameBytes(internalBytes(this), bytes);
      }) === true
    );
  }

  /**
   * Tests whether the bytes are the same, without stopping at the first difference. If the lengths
   * differ, returns `false` immediately. JavaScript engines cannot guarantee constant time.
   *
   * @throws SyntaxError, TypeError or RangeError if `bytes` is not a valid {@link BytesLike}.
   * @group Comparing
   * @example
   * FixedBytes.from('c0ff').timingSafeEquals([0xc0, 0xff]); // => true
   */
  timingSafeEquals(bytes: BytesLike): boolean {
    return sameBytesWithoutEarlyExit(internalBytes(this), borrowMethodBytes(this, bytes, 'bytes'));
  }

  /**
   * Returns a signed 32-bit hash. Values that are equal according to `equals` have the same hash.
   * The hash is different in each process, so do not store it.
   *
   * @throws TypeError if the runtime has no `crypto.getRandomValues`.
   * @group Comparing
   * @example
   * FixedBytes.from('0001').hashCode() === FixedBytes.from('01').hashCode(); // => true
   */
  hashCode(): number {
    const bytes = internalBytes(this);
    return halfSipHash(processHashKey(), temporaryView(bytes), trimmed(bytes).start, bytes.length);
  }

  /**
   * Tests whether the value starts with the given bytes. A string is always read as hex, and may
   * end anywhere: after an odd number of digits, like a short git id, or in the middle of a UUID or
   * of bytes separated by `:`, `-` or spaces.
   *
   * @throws SyntaxError if a string is not hex.
   * @group Comparing
   * @example
   * FixedBytes.from('c0ffee').startsWith('c0f'); // => true
   */
  startsWith(bytes: BytesLike): boolean {
    const [prefix, bits] = borrowPrefix(internalBytesIfValue(bytes) ?? bytes, 'bytes');
    return commonPrefixBits(internalBytes(this), prefix) >= bits;
  }

  /**
   * Counts the leading bits that this value has in common with `bytes`. The two are aligned at
   * their first byte, and the count stops at the end of the shorter.
   *
   * @group Comparing
   * @example
   * FixedBytes.from('c0ff').commonPrefixBits('c0f0'); // => 12
   */
  commonPrefixBits(bytes: BytesLike): number {
    return commonPrefixBits(internalBytes(this), borrowMethodBytes(this, bytes, 'bytes'));
  }

  /**
   * Returns the smallest key that sorts after every key that starts with this value. Use it as the
   * exclusive end of a prefix scan, and compare with {@link FixedBytes.compareBytes}, not with
   * `lt`. Returns `undefined` if the value is empty or all `FF`, because the scan then has no end.
   *
   * @group Comparing
   * @example
   * FixedBytes.from('10ff').prefixEnd()?.toHex(); // => '11'
   */
  prefixEnd(): FixedBytes | undefined {
    const end = prefixEnd(internalBytes(this));
    return end && wrapBytes(end);
  }

  // Changing the width

  /**
   * Removes the leading zero bytes. If the value is zero, the result is empty.
   *
   * @group Changing the width
   * @example
   * FixedBytes.from('000100').trim().toHex(); // => '0100'
   */
  trim(): FixedBytes {
    return wrapBytes(trim(internalBytes(this)));
  }

  /**
   * Returns the same number in `length` bytes, by adding or removing leading zeros.
   *
   * @throws RangeError if the number does not fit.
   * @group Changing the width
   * @example
   * FixedBytes.from('000100').resize(2).toHex(); // => '0100'
   */
  resize<M extends number>(length: M): FixedBytes<M> {
    return wrapBytes(resize(internalBytes(this), checkLength(length), 'the value'));
  }

  /**
   * Appends zero bytes until the value has `length` bytes, as Ethereum's `bytesN` types do. Unlike
   * `String#padEnd`, it takes no fill argument.
   *
   * @throws RangeError if the value is already longer than `length`.
   * @throws TypeError if a fill argument other than 0 is passed.
   * @group Changing the width
   * @example
   * FixedBytes.from('c0ff').padEnd(4).toHex(); // => 'c0ff0000'
   */
  padEnd<M extends number>(length: M): FixedBytes<M>;
  padEnd(length: number, fill?: unknown): FixedBytes {
    // Code that mistakes a value for a hex string, such as viem's ABI encoder, passes '0' here. If
    // this call succeeded, that code would go on to drop bytes.
    if (fill !== undefined && fill !== 0) {
      throw wrongTypeError(
        'fill',
        "omitted, because a FixedBytes is not a string (for text, use toString('0x'))",
        fill,
      );
    }
    const missing = checkLength(length) - this.length;
    if (missing < 0) throw outOfRangeError('the value', `at most ${length} bytes`, this.length);
    return wrapBytes(extend(internalBytes(this), 0, missing));
  }

  /**
   * Returns the bytes from `start` up to but not including `end`. As with `Array#slice`, a negative
   * index counts from the end, and an index out of range is clamped.
   *
   * @group Changing the width
   * @example
   * FixedBytes.from('010203').slice(-2).toHex(); // => '0203'
   */
  slice(start?: number, end?: number): FixedBytes {
    return wrapBytes(
      internalBytes(this).slice(checkSliceBound(start, 'start'), checkSliceBound(end, 'end')),
    );
  }

  /**
   * Returns this value's bytes followed by the bytes of each part.
   *
   * @throws RangeError if the result would exceed `MAX_LENGTH`.
   * @group Changing the width
   * @example
   * FixedBytes.from('01').concat('02', [3]).toHex(); // => '010203'
   */
  concat(...parts: BytesLike[]): FixedBytes {
    return wrapBytes(concatParts(this, parts));
  }

  /**
   * Splits the value into values of `size` bytes each. The last may be shorter.
   *
   * @throws RangeError if `size` is not a positive integer.
   * @group Changing the width
   * @example
   * FixedBytes.from('010203').chunks(2).map(String); // => ['01 02', '03']
   */
  chunks(size: number): FixedBytes[] {
    checkInteger(size, 'size', Number.MAX_SAFE_INTEGER, 1);
    const length = Math.ceil(this.length / size);
    return Array.from({ length }, (_, i) => this.slice(i * size, (i + 1) * size));
  }

  /**
   * Returns the value with its bytes in reverse order.
   *
   * @group Converting
   * @example
   * FixedBytes.from('0102').reverse().toHex(); // => '0201'
   */
  reverse(): FixedBytes<N> {
    return wrapWithKindOf(this, reverse(internalBytes(this)));
  }

  // Hooks that other libraries call

  /**
   * Returns the value as a PostgreSQL `bytea` literal. `pg`, and query builders that use `pg`, call
   * this method when you pass a value as a parameter.
   *
   * @group Database hooks
   * @example
   * FixedBytes.from('00c0').toPostgres(); // => '\\x00c0'
   */
  toPostgres(): string {
    // Returns text, because pg cannot put bytes from this hook into an array parameter, as in `= any($1)`.
    return `\\x${this.toHex()}`;
  }

  /**
   * Returns the value as a binary SQL literal. mysql2 calls this method in `query` and `format`,
   * but not in `execute`.
   *
   * @group Database hooks
   * @example
   * FixedBytes.from('00c0').toSqlString(); // => "X'00c0'"
   */
  toSqlString(): string {
    return `X'${this.toHex()}'`;
  }

  /**
   * Returns a copy of the bytes. MongoDB's `bson` calls this method, and stores the result as
   * binary data of subtype 0.
   *
   * @group Database hooks
   * @example
   * FixedBytes.from('00c0').toBSON(); // => Uint8Array.of(0, 0xc0)
   */
  toBSON(): Bytes {
    return this.toBytes();
  }

  /**
   * Ramda prefers this method to `equals`, which would make it treat `01` and `00 01` as equal.
   * @internal
   */
  'fantasy-land/equals'(other: unknown): boolean {
    return this.exactly(other);
  }

  /** @internal */
  get [BRAND](): boolean {
    return #bytes in this || kindOf(this) !== undefined;
  }

  /** @internal */
  [INSPECT](): string {
    return `FixedBytes(${this.length}) <${previewHex(internalBytes(this))}>`;
  }
}

Object.freeze(addPrototypeProperties(FixedBytes.prototype));
Object.freeze(FixedBytes);

/**
 * The class, with a type that lets the rest of the package call its private constructor.
 * @internal
 */
export const InternalConstructor = FixedBytes as unknown as new (
  token: symbol,
  bytes: Uint8Array,
) => FixedBytes;

/**
 * Creates a plain value around `bytes`, without copying them. Nothing may ever modify the array, so it
 * must be an owned array or the private array of another value.
 * @internal
 */
export function wrapBytes<N extends number>(bytes: Uint8Array): FixedBytes<N> {
  return new InternalConstructor(CONSTRUCTOR_TOKEN, bytes) as FixedBytes<N>;
}

/**
 * Returns `true` for a value with this class's private fields. That excludes clones, and values from
 * another copy of the package.
 * @internal
 */
export function isLocalValue(input: unknown): input is FixedBytes {
  return internalBytesIfValue(input) !== undefined;
}

function tryReadValue(input: unknown, width: number | undefined): FixedBytes | Failure {
  const bytes = tryToImmutableBytes(
    input,
    'input',
    width === undefined ? 'reject' : 'allow',
    width,
  );
  const widened = bytes instanceof Failure ? bytes : tryWiden(bytes, width, 'input');
  return widened instanceof Failure ? widened : wrapBytes(widened);
}

/**
 * Wraps the result of a method that preserves the kind. It has the kind of `value`, if `value` has one.
 * If the result does not fit that kind, the error recommends `checkedMethod`.
 */
function wrapWithKindOf<N extends number>(
  value: FixedBytes,
  result: Uint8Array,
  checkedMethod?: string,
): FixedBytes<N> {
  const kind = kindOf(value);
  return (kind ? kind.wrapResult(result, checkedMethod) : wrapBytes(result)) as FixedBytes<N>;
}

function wrapOptional<N extends number>(
  value: FixedBytes,
  result: Uint8Array | undefined,
): FixedBytes<N> | undefined {
  return result && wrapWithKindOf(value, result);
}

function wrapWithCarry<N extends number>(
  value: FixedBytes,
  shifted: WithCarry<Bytes>,
): { value: FixedBytes<N>; carry: FixedBytes } {
  return { value: wrapWithKindOf(value, shifted.value), carry: wrapBytes(shifted.carry) };
}
