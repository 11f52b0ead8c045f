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
import { checkSize } from './checks/limits.js';
import { isNumeric, isObject } from './checks/types.js';
import { trimmed } from './endian/enumerables.js';
import { checkNumeric, fromInteger, toInteger, toNumber } from './endian/integers.js';
import { combine, divide, product, sum } from './endian/operations.js';
import { compareValues, orderKey, tieKey } from './endian/order.js';
import { type OverflowPolicy, checked, exact, saturating, wrapping } from './endian/overflow.js';
import { bitLength, effectiveLength, resize, trim, tryWiden, widen } from './endian/width.js';
import { getBits, mask, withBits } from './fields/bit-fields.js';
import { pack, unpack } from './fields/pack.js';
import { BRAND, isBranded } from './input/brand.js';
import {
  type BytesLike,
  borrowBytes,
  borrowPrefix,
  checkUint8Array,
  copyByteRange,
  copyIfMayChange,
  mayRunUserCode,
  toOwnedBytes,
  tryToImmutableBytes,
  tryToOwnedBytes,
} from './input/bytes.js';
import { type Operand, borrowOperand, isNegative } from './input/operands.js';
import { installAccessors, internalBytes, internalBytesIfValue } from './input/private-access.js';
import { INSPECT, previewHex } from './interop/console.js';
import { addPropertiesAndFreeze, guardPrototype } from './interop/value.js';
import {
  flipBit,
  getBit,
  moveBits,
  nextOneBit,
  oneBits,
  popCount,
  rotateLeft,
} from './kernels/bits.js';
import { not } from './kernels/bitwise.js';
import { type Bytes, concat, copy, extend, filled, reverse } from './kernels/bytes.js';
import {
  type Ordering,
  commonPrefixBits,
  compareBytes,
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
import { readStrictHex, tryReadHex } from './text/hex/readers.js';
import type { OddDigitPolicy } from './text/hex/rules.js';
import { bytesOfClone, kindOf } from './value/runtime-kind.js';

/**
 * No caller can reach it, so only the package can construct.
 * @internal
 */
export const CONSTRUCTOR_TOKEN = Symbol();

/** How a number is held in bytes. */
export interface Signedness {
  /** Two's complement, not unsigned. `false` by default. */
  readonly signed?: boolean | undefined;
}

/**
 * An immutable, unsigned, big-endian number with a width. `N` is the width in bytes, where the
 * compiler can know it. Operands of different widths line up at their least significant byte.
 * Bit 0 is the least significant bit; byte 0 is the first, most significant byte.
 *
 * @example
 * FixedBytes.from('00:00:c0:ff').add(1).xor('0f0f').shl(4).toString(); // => '00 0C E0 F0'
 */
export class FixedBytes<N extends number = number> implements Iterable<number> {
  readonly #bytes: Uint8Array;
  readonly #orderKey: number = 0;
  readonly #tieKey: number = 0;

  /**
   * An own property, which stops `structuredClone`, and names the value's kind.
   * @internal
   */
  declare readonly notCloneable: symbol;

  private constructor(permit: symbol, bytes: Uint8Array) {
    if (permit !== CONSTRUCTOR_TOKEN) {
      throw new TypeError('FixedBytes has no public constructor; use FixedBytes.from');
    }
    this.#bytes = bytes;
    this.#orderKey = orderKey(bytes, 0, bytes.length);
    this.#tieKey = tieKey(bytes, this.#orderKey);
    // A kind's value gets its own properties from its subclass.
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

  // Create

  /**
   * The value of no bytes.
   *
   * @example
   * FixedBytes.EMPTY.length; // => 0
   */
  static readonly EMPTY: FixedBytes<0> = new FixedBytes(CONSTRUCTOR_TOKEN, new Uint8Array(0));

  /**
   * Copies any bytes, or reads hex as people paste it. With `length`, pads on the left with zeros;
   * longer input is a `RangeError`. So empty text with a length is zero; a kind refuses it.
   *
   * @example
   * FixedBytes.from([0xc0, 0xff]).toHex(); // => 'c0ff'
   * FixedBytes.from('C0:FF', 4).toHex(); // => '0000c0ff'
   */
  static from<N extends number>(input: BytesLike, length: N): FixedBytes<N>;
  static from<N extends number>(input: FixedBytes<N>): FixedBytes<N>;
  static from(input: BytesLike, length?: number): FixedBytes;
  static from(input: BytesLike, length?: number, extra?: unknown): FixedBytes {
    checkNotMapCallback(extra, 'FixedBytes.from');
    return unwrapOrThrow(tryValue(input, checkOptionalLength(length)));
  }

  /**
   * As `from`, but `undefined` where that would refuse the input. A bad `length` still throws.
   * Do not hand either to `map`, which is refused, or to `Array.from` or an iterator helper, which
   * cannot be: all pass an index where `length` belongs. Write `(text) => FixedBytes.tryFrom(text)`,
   * or use a kind's.
   *
   * @example
   * FixedBytes.tryFrom('not hex'); // => undefined
   */
  static tryFrom<N extends number>(input: unknown, length: N): FixedBytes<N> | undefined;
  static tryFrom(input: unknown, length?: number): FixedBytes | undefined;
  static tryFrom(input: unknown, length?: number, extra?: unknown): FixedBytes | undefined {
    checkNotMapCallback(extra, 'FixedBytes.tryFrom');
    const width = checkOptionalLength(length);
    return orUndefined(() => tryValue(input, width));
  }

  /**
   * Reads wire data strictly: an optional `0x`, an even number of hex digits, and nothing else.
   *
   * @example
   * FixedBytes.fromHex('0x00C0').toHex(); // => '00c0'
   * FixedBytes.fromHex('00 c0'); // throws SyntaxError
   */
  static fromHex(this: void, text: string): FixedBytes {
    return wrapBytes(readStrictHex(checkString(text, 'text'), 'text'));
  }

  /**
   * The inverse of `toString(format)`. With `length`, pads at the most significant end.
   *
   * @example
   * FixedBytes.parse('1 0110 1100', 'b').toHex(); // => '016c'
   */
  static parse<N extends number>(text: string, format: Format, length: N): FixedBytes<N>;
  static parse(text: string, format: Format, length?: number): FixedBytes;
  static parse(text: string, format: Format, length?: number): FixedBytes {
    return wrapBytes(readText(text, format, checkOptionalLength(length), 'text'));
  }

  /**
   * From a `bigint` or a safe integer. Without `length`, the fewest bytes, at least one. `signed`
   * is two's complement. What does not fit is a `RangeError`.
   *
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
    const whole = checkNumeric(value, 'value');
    const signed = readBooleanOption(options, 'signed', false);
    return wrapBytes(fromInteger(whole, checkOptionalLength(length), signed, 'value'));
  }

  /**
   * The same number, from bytes whose first is the least significant.
   *
   * @example
   * FixedBytes.fromLittleEndian([1, 2], 3).toHex(); // => '000201'
   */
  static fromLittleEndian<N extends number>(input: BytesLike, length: N): FixedBytes<N>;
  static fromLittleEndian(input: BytesLike, length?: number): FixedBytes;
  static fromLittleEndian(input: BytesLike, length?: number, extra?: unknown): FixedBytes {
    checkNotMapCallback(extra, 'FixedBytes.fromLittleEndian');
    const width = checkOptionalLength(length);
    return wrapBytes(
      widen(toOwnedBytes(input, 'input', 'refused', width).reverse(), width, 'input'),
    );
  }

  /**
   * Copies exactly `length` bytes, from `offset` on: the counterpart of `copyTo`. A source that ends
   * too soon is a `RangeError`, where `from` of a `subarray` would pad what is left.
   *
   * @example
   * FixedBytes.copyFrom(Uint8Array.of(1, 2, 3), 1, 2).toHex(); // => '0203'
   * FixedBytes.copyFrom(Uint8Array.of(1, 2, 3), 2, 2); // throws RangeError
   */
  static copyFrom<N extends number>(source: Uint8Array, offset: number, length: N): FixedBytes<N> {
    return wrapBytes(copyByteRange(source, offset, checkLength(length), 'source'));
  }

  /**
   * `length` zero bytes.
   *
   * @example
   * FixedBytes.zero(2).toHex(); // => '0000'
   */
  static zero<N extends number>(length: N): FixedBytes<N> {
    return FixedBytes.filled(length, 0);
  }

  /**
   * `length` times the same byte.
   *
   * @example
   * FixedBytes.filled(2, 0xff).toHex(); // => 'ffff'
   */
  static filled<N extends number>(length: N, byte: number): FixedBytes<N> {
    return wrapBytes(filled(checkLength(length), checkByte(byte, 'byte')));
  }

  /**
   * `length` bytes from Web Crypto, drawn afresh at each call. A pool would be faster, but would keep
   * secrets in memory, and repeat them after a snapshot of the process.
   *
   * @example
   * FixedBytes.random(32).length; // => 32
   */
  static random<N extends number>(length: N): FixedBytes<N> {
    return wrapBytes(randomBytes(checkLength(length)));
  }

  /**
   * `length` bytes with `count` one bits, from bit `offset` up.
   *
   * @example
   * FixedBytes.mask(2, 3, 7).toHex(); // => '03f8'
   */
  static mask<N extends number>(length: N, offset: number, count: number): FixedBytes<N> {
    return wrapBytes(mask(checkLength(length), offset, count));
  }

  /**
   * Joins `[value, bits]` pairs, most significant first. The bits must make whole bytes, and each
   * value must fit.
   *
   * @example
   * FixedBytes.pack([[5, 3], [1, 2], [1027, 11]]).toHex(); // => 'ac03'
   */
  static pack(fields: readonly (readonly [value: Operand, bits: number])[]): FixedBytes {
    return wrapBytes(pack(fields));
  }

  /**
   * Whether this is a `FixedBytes`, from this copy of the package or from another.
   *
   * @example
   * FixedBytes.isFixedBytes(new Uint8Array(2)); // => false
   */
  static isFixedBytes(this: void, value: unknown): value is FixedBytes {
    return isBranded(value);
  }

  // Read

  /**
   * The width in bytes.
   *
   * @example
   * FixedBytes.from('0005').length; // => 2
   */
  get length(): N {
    return internalBytes(this).length as N;
  }

  /**
   * The number of bytes without leading zeros.
   *
   * @example
   * FixedBytes.from('0005').effectiveLength; // => 1
   */
  get effectiveLength(): number {
    return effectiveLength(internalBytes(this));
  }

  /**
   * The number of bits without leading zeros.
   *
   * @example
   * FixedBytes.from('0005').bitLength; // => 3
   */
  get bitLength(): number {
    return bitLength(internalBytes(this));
  }

  /**
   * One byte; 0 is the most significant. An index out of range is a `RangeError`.
   *
   * @example
   * FixedBytes.from('c0ff').byteAt(0); // => 0xc0
   */
  byteAt(index: number): number {
    return internalBytes(this)[checkInteger(index, 'index', this.length - 1)];
  }

  /**
   * The bytes, most significant first.
   *
   * @example
   * [...FixedBytes.from('0102')]; // => [1, 2]
   */
  [Symbol.iterator](): IterableIterator<number> {
    return internalBytes(this).values();
  }

  /**
   * A fresh array that owns its whole buffer.
   *
   * @example
   * FixedBytes.from('0102').toBytes(); // => Uint8Array.of(1, 2)
   */
  toBytes(): Bytes {
    return copy(internalBytes(this));
  }

  /**
   * A fresh array, least significant byte first.
   *
   * @example
   * FixedBytes.from('0102').toBytesLittleEndian(); // => Uint8Array.of(2, 1)
   */
  toBytesLittleEndian(): Bytes {
    return reverse(internalBytes(this));
  }

  /**
   * Writes all the bytes into `target`, or none. Returns the offset after the last.
   *
   * @example
   * FixedBytes.from('0102').copyTo(new Uint8Array(8), 4); // => 6
   */
  copyTo(target: Uint8Array, offset = 0): number {
    const bytes = internalBytes(this);
    const room = checkUint8Array(target, 'target');
    const end = checkInteger(offset, 'offset', room) + bytes.length;
    if (end > room) throw outOfRangeError('target', `at least ${end} bytes`, room);
    // Not target.set: the target's own method could keep the private array.
    Uint8Array.prototype.set.call(target, bytes, offset);
    return end;
  }

  /**
   * Lower-case hex at full width, with no prefix: the exact key for a native `Map`.
   *
   * @example
   * FixedBytes.from([0, 0xc0]).toHex(); // => '00c0'
   */
  toHex(): string {
    return encodeHex(internalBytes(this));
  }

  /**
   * The same as `toHex`. A kind with a format writes that.
   *
   * @example
   * JSON.stringify({ id: FixedBytes.from([0, 0xc0]) }); // => '{"id":"00c0"}'
   */
  toJSON(): string {
    return this.toHex();
  }

  /**
   * The number. `signed` reads it as two's complement.
   *
   * @example
   * FixedBytes.from('fffe').toBigInt({ signed: true }); // => -2n
   */
  toBigInt(options?: Signedness): bigint {
    return toInteger(internalBytes(this), readBooleanOption(options, 'signed', false));
  }

  /**
   * The number, or a `RangeError` above `Number.MAX_SAFE_INTEGER`.
   *
   * @example
   * FixedBytes.from('0100').toNumber(); // => 256
   */
  toNumber(): number {
    return toNumber(internalBytes(this));
  }

  /**
   * The text in a format; by default that of the value's kind, or upper-case hex bytes with spaces.
   *
   * @example
   * FixedBytes.from('c0ff0a').toString('base64'); // => 'wP8K'
   */
  toString(format: '0x' | 'quantity'): `0x${string}`;
  toString(format?: Format): string;
  toString(format?: Format): string {
    return writeText(internalBytes(this), format);
  }

  /**
   * A `bigint` where a number is wanted, so that `a < b` is right. Otherwise `toString()`.
   *
   * @example
   * FixedBytes.from('ff') < FixedBytes.from('0100'); // => true
   */
  [Symbol.toPrimitive](hint: string): bigint | string {
    return hint === 'number' ? this.toBigInt() : this.toString();
  }

  // Bits

  /**
   * Bitwise AND, as wide as the wider operand.
   *
   * @example
   * FixedBytes.from('1234').and(0x0f).toHex(); // => '0004'
   */
  and(operand: FixedBytes<N>): FixedBytes<N>;
  and(operand: Operand): FixedBytes;
  and(operand: Operand): FixedBytes {
    return wrapWithKindOf(
      this,
      combine('&', internalBytes(this), borrowMethodOperand(this, operand)),
    );
  }

  /**
   * Bitwise OR, as wide as the wider operand.
   *
   * @example
   * FixedBytes.from('1234').or(0x0f).toHex(); // => '123f'
   */
  or(operand: FixedBytes<N>): FixedBytes<N>;
  or(operand: Operand): FixedBytes;
  or(operand: Operand): FixedBytes {
    return wrapWithKindOf(
      this,
      combine('|', internalBytes(this), borrowMethodOperand(this, operand)),
    );
  }

  /**
   * Bitwise XOR, as wide as the wider operand.
   *
   * @example
   * FixedBytes.from('1234').xor('ff').toHex(); // => '12cb'
   */
  xor(operand: FixedBytes<N>): FixedBytes<N>;
  xor(operand: Operand): FixedBytes;
  xor(operand: Operand): FixedBytes {
    return wrapWithKindOf(
      this,
      combine('^', internalBytes(this), borrowMethodOperand(this, operand)),
    );
  }

  /**
   * Flips every bit.
   *
   * @example
   * FixedBytes.from('00f0').not().toHex(); // => 'ff0f'
   */
  not(): FixedBytes<N> {
    return wrapWithKindOf(this, not(internalBytes(this)));
  }

  /**
   * Shifts left within the width. By the width or more, it gives zero.
   *
   * @example
   * FixedBytes.from('1234').shl(4).toHex(); // => '2340'
   */
  shl(count: number): FixedBytes<N> {
    return wrapWithKindOf(this, shiftLeft(internalBytes(this), checkCount(count)));
  }

  /**
   * Shifts right, and fills with zeros. By the width or more, it gives zero.
   *
   * @example
   * FixedBytes.from('1234').shr(4).toHex(); // => '0123'
   */
  shr(count: number): FixedBytes<N> {
    return wrapWithKindOf(this, shiftRight(internalBytes(this), checkCount(count)));
  }

  /**
   * `shl`, and the `ceil(count / 8)` bytes that continue the value on its left.
   *
   * @example
   * FixedBytes.from('1234').shlWithCarry(4).carry.toHex(); // => '01'
   */
  shlWithCarry(count: number): { value: FixedBytes<N>; carry: FixedBytes } {
    return withCarry(this, shiftLeftWithCarry(internalBytes(this), checkCount(count)));
  }

  /**
   * `shr`, and the `ceil(count / 8)` bytes that continue the value on its right.
   *
   * @example
   * FixedBytes.from('1234').shrWithCarry(4).carry.toHex(); // => '40'
   */
  shrWithCarry(count: number): { value: FixedBytes<N>; carry: FixedBytes } {
    return withCarry(this, shiftRightWithCarry(internalBytes(this), checkCount(count)));
  }

  /**
   * Rotates left: bits that leave the top come in at the bottom.
   *
   * @example
   * FixedBytes.from('1234').rotl(4).toHex(); // => '2341'
   */
  rotl(count: number): FixedBytes<N> {
    return wrapWithKindOf(this, rotateLeft(internalBytes(this), checkCount(count)));
  }

  /**
   * Rotates right: bits that leave the bottom come in at the top.
   *
   * @example
   * FixedBytes.from('1234').rotr(4).toHex(); // => '4123'
   */
  rotr(count: number): FixedBytes<N> {
    return wrapWithKindOf(this, rotateLeft(internalBytes(this), -checkCount(count)));
  }

  /**
   * Whether a bit is set. An index out of range is a `RangeError`.
   *
   * @example
   * FixedBytes.from('0100').getBit(8); // => true
   */
  getBit(index: number): boolean {
    return getBit(internalBytes(this), checkBitIndex(index, internalBytes(this))) === 1;
  }

  /**
   * The value with one bit set, or cleared.
   *
   * @example
   * FixedBytes.from('0100').withBit(0).withBit(8, false).toHex(); // => '0001'
   */
  withBit(index: number, on = true): FixedBytes<N> {
    const differs = this.getBit(index) !== checkBoolean(on, 'on');
    return wrapWithKindOf(this, flipBit(copy(internalBytes(this)), index, Number(differs)));
  }

  /**
   * The field of `count` bits from bit `offset` up.
   *
   * @example
   * FixedBytes.from('1234').getBits(4, 8); // => 0x23n
   */
  getBits(offset: number, count: number): bigint {
    return getBits(internalBytes(this), offset, count);
  }

  /**
   * The value with that field replaced. What does not fit the field is a `RangeError`.
   *
   * @example
   * FixedBytes.from('1234').withBits(4, 8, 0xab).toHex(); // => '1ab4'
   */
  withBits(offset: number, count: number, value: Operand): FixedBytes<N> {
    return wrapWithKindOf(
      this,
      withBits(internalBytes(this), offset, count, borrowMethodOperand(this, value, 'value')),
    );
  }

  /**
   * The inverse of `pack`. The widths are in bits, and must add up to the value's.
   *
   * @example
   * FixedBytes.from('0321').unpack([14, 1, 1]); // => [200n, 0n, 1n]
   */
  unpack(widths: readonly number[]): bigint[] {
    return unpack(internalBytes(this), widths);
  }

  /**
   * The number of set bits.
   *
   * @example
   * FixedBytes.from('0ff0').popCount(); // => 8
   */
  popCount(): number {
    return popCount(internalBytes(this));
  }

  /**
   * The number of zero bits above the highest set bit; for zero, all of them.
   *
   * @example
   * FixedBytes.from('0100').leadingZeros(); // => 7
   */
  leadingZeros(): number {
    return this.length * 8 - this.bitLength;
  }

  /**
   * The number of zero bits below the lowest set bit; for zero, all of them.
   *
   * @example
   * FixedBytes.from('0100').trailingZeros(); // => 8
   */
  trailingZeros(): number {
    return nextOneBit(internalBytes(this), 0);
  }

  /**
   * The indexes of the set bits, lowest first.
   *
   * @example
   * [...FixedBytes.from('0105').oneBits()]; // => [0, 2, 8]
   */
  oneBits(): IterableIterator<number> {
    return oneBits(internalBytes(this));
  }

  /**
   * Gathers the bits under `mask` at the low end (PEXT). The mask must fit the width.
   *
   * @example
   * FixedBytes.from('1234').extractBits('f0f0').toHex(); // => '0013'
   */
  extractBits(mask: Operand): FixedBytes<N> {
    return wrapWithKindOf(this, moveBits(internalBytes(this), maskFor(this, mask), true));
  }

  /**
   * Scatters the low bits to the places under `mask` (PDEP). The mask must fit the width.
   *
   * @example
   * FixedBytes.from('0013').depositBits('f0f0').toHex(); // => '1030'
   */
  depositBits(mask: Operand): FixedBytes<N> {
    return wrapWithKindOf(this, moveBits(internalBytes(this), maskFor(this, mask), false));
  }

  // Arithmetic

  /**
   * The exact sum: as wide as the wider operand, and wider only when it must be.
   *
   * @example
   * FixedBytes.from('0001').add(1).toHex(); // => '0002'
   * FixedBytes.from('ff').add(1).toHex(); // => '0100'
   */
  add(operand: Operand): FixedBytes {
    return wrapWithKindOf(this, plus(this, operand, kindOf(this)?.exactPolicy ?? exact));
  }

  /**
   * The exact difference, as wide as the wider operand. Below zero is a `RangeError`.
   *
   * @example
   * FixedBytes.from('0100').sub(1).toHex(); // => '00ff'
   */
  sub(operand: Operand): FixedBytes {
    return wrapWithKindOf(this, minus(this, operand, kindOf(this)?.exactPolicy ?? exact));
  }

  /**
   * The exact product: as wide as the wider operand, and wider only when it must be.
   *
   * @example
   * FixedBytes.from('0080').mul(2).toHex(); // => '0100'
   */
  mul(operand: Operand): FixedBytes {
    return wrapWithKindOf(
      this,
      product(internalBytes(this), borrowMethodOperand(this, operand), exact),
    );
  }

  /**
   * The quotient, rounded down, as wide as the wider operand. Dividing by zero is a `RangeError`.
   *
   * @example
   * FixedBytes.from('0100').div(3).toHex(); // => '0055'
   */
  div(operand: FixedBytes<N>): FixedBytes<N>;
  div(operand: Operand): FixedBytes;
  div(operand: Operand): FixedBytes {
    return wrapWithKindOf(
      this,
      divide(internalBytes(this), borrowMethodOperand(this, operand), false),
    );
  }

  /**
   * The remainder, as wide as the wider operand. Dividing by zero is a `RangeError`.
   *
   * @example
   * FixedBytes.from('0100').mod(3).toHex(); // => '0001'
   */
  mod(operand: FixedBytes<N>): FixedBytes<N>;
  mod(operand: Operand): FixedBytes;
  mod(operand: Operand): FixedBytes {
    return wrapWithKindOf(
      this,
      divide(internalBytes(this), borrowMethodOperand(this, operand), true),
    );
  }

  /**
   * Adds within this value's width; a carry out of the top is dropped.
   *
   * @example
   * FixedBytes.from('ffff').wrappingAdd(2).toHex(); // => '0001'
   */
  wrappingAdd(operand: Operand): FixedBytes<N> {
    return wrapWithKindOf(this, plus(this, operand, wrapping));
  }

  /**
   * Subtracts within this value's width; below zero it goes on from all ones.
   *
   * @example
   * FixedBytes.from('0001').wrappingSub(2).toHex(); // => 'ffff'
   */
  wrappingSub(operand: Operand): FixedBytes<N> {
    return wrapWithKindOf(this, minus(this, operand, wrapping));
  }

  /**
   * Multiplies within this value's width; the bits above it are dropped.
   *
   * @example
   * FixedBytes.from('8001').wrappingMul(2).toHex(); // => '0002'
   */
  wrappingMul(operand: Operand): FixedBytes<N> {
    return wrapWithKindOf(
      this,
      product(internalBytes(this), borrowMethodOperand(this, operand), wrapping),
    );
  }

  /**
   * The sum in this value's width, or `undefined` if it does not fit.
   *
   * @example
   * FixedBytes.from('ffff').checkedAdd(1); // => undefined
   */
  checkedAdd(operand: Operand): FixedBytes<N> | undefined {
    return likeIfAny(this, plus(this, operand, checked));
  }

  /**
   * The difference in this value's width, or `undefined` if it does not fit.
   *
   * @example
   * FixedBytes.from('0001').checkedSub(2); // => undefined
   */
  checkedSub(operand: Operand): FixedBytes<N> | undefined {
    return likeIfAny(this, minus(this, operand, checked));
  }

  /**
   * The product in this value's width, or `undefined` if it does not fit.
   *
   * @example
   * FixedBytes.from('7fff').checkedMul(2)?.toHex(); // => 'fffe'
   */
  checkedMul(operand: Operand): FixedBytes<N> | undefined {
    return likeIfAny(
      this,
      product(internalBytes(this), borrowMethodOperand(this, operand), checked),
    );
  }

  /**
   * The sum in this value's width, held at zero and at all ones.
   *
   * @example
   * FixedBytes.from('fffe').saturatingAdd(5).toHex(); // => 'ffff'
   */
  saturatingAdd(operand: Operand): FixedBytes<N> {
    return wrapWithKindOf(this, plus(this, operand, saturating));
  }

  /**
   * The difference in this value's width, held at zero and at all ones.
   *
   * @example
   * FixedBytes.from('0001').saturatingSub(5).toHex(); // => '0000'
   */
  saturatingSub(operand: Operand): FixedBytes<N> {
    return wrapWithKindOf(this, minus(this, operand, saturating));
  }

  // Compare

  /**
   * Orders by value, so leading zeros do not count. It works unbound.
   *
   * @example
   * ['0100', 'ff'].sort(FixedBytes.compare); // => ['ff', '0100']
   */
  static compare(this: void, a: Operand, b: Operand): Ordering {
    if (isObject(a) && #orderKey in a && isObject(b) && #orderKey in b) {
      const difference = a.#orderKey - b.#orderKey || a.#tieKey - b.#tieKey;
      return difference === 0 ? compareValues(a.#bytes, b.#bytes) : sign(difference);
    }
    return compareValues(
      internalBytesIfValue(a) ?? copyIfMayChange(borrowOperand(a, 'a'), b),
      borrowOperand(b, 'b'),
    );
  }

  /**
   * Orders byte by byte, a prefix first, as `memcmp`, PostgreSQL and LevelDB do. At equal widths
   * it is the same as `compare`. It works unbound.
   *
   * @example
   * ['ff', '0100'].sort(FixedBytes.compareBytes); // => ['0100', 'ff']
   */
  static compareBytes(this: void, a: BytesLike, b: BytesLike): Ordering {
    return compareBytes(
      internalBytesIfValue(a) ?? copyIfMayChange(borrowBytes(a, 'a'), b),
      borrowBytes(b, 'b'),
    );
  }

  /**
   * -1, 0 or 1, as this value is less than, equal to or greater than the operand.
   *
   * @example
   * FixedBytes.from('00ff').compareTo(256); // => -1
   */
  compareTo(operand: Operand): Ordering {
    // Spelled out here as in `compare`: behind a shared method it takes up to 1.7 times as long.
    if (isObject(operand) && #orderKey in operand) {
      const difference = this.#orderKey - operand.#orderKey || this.#tieKey - operand.#tieKey;
      if (difference !== 0) return sign(difference);
    }
    return compareValues(this.#bytes, borrowMethodOperand(this, operand));
  }

  /**
   * Whether this value is less than the operand.
   *
   * @example
   * FixedBytes.from('00ff').lt(255); // => false
   */
  lt(operand: Operand): boolean {
    return this.compareTo(operand) < 0;
  }

  /**
   * Whether this value is at most the operand.
   *
   * @example
   * FixedBytes.from('00ff').lte(255); // => true
   */
  lte(operand: Operand): boolean {
    return this.compareTo(operand) <= 0;
  }

  /**
   * Whether this value is greater than the operand.
   *
   * @example
   * FixedBytes.from('00ff').gt(255); // => false
   */
  gt(operand: Operand): boolean {
    return this.compareTo(operand) > 0;
  }

  /**
   * Whether this value is at least the operand.
   *
   * @example
   * FixedBytes.from('00ff').gte(255); // => true
   */
  gte(operand: Operand): boolean {
    return this.compareTo(operand) >= 0;
  }

  /**
   * Whether no bit is set. The empty value is zero.
   *
   * @example
   * FixedBytes.from('0000').isZero(); // => true
   */
  isZero(): boolean {
    return this.effectiveLength === 0;
  }

  /**
   * Whether `other` is an operand of the same value, at any width. It never throws.
   *
   * @example
   * FixedBytes.from('0001').equals('01'); // => true
   */
  equals(other: unknown): boolean {
    // Not `attempt`, which takes about three times as long here.
    try {
      if (isObject(other) || isNumeric(other)) return this.compareTo(other as Operand) === 0;
      const bytes = typeof other === 'string' && textFor(this, other, 'other', 'number');
      return bytes instanceof Uint8Array && compareValues(internalBytes(this), bytes) === 0;
    } catch {
      return false;
    }
  }

  /**
   * Whether `other` has the same bytes, leading zeros included. A number has none. It never throws.
   *
   * @example
   * FixedBytes.from('0001').exactly('01'); // => false
   */
  exactly(other: unknown): boolean {
    return (
      orUndefined(() => {
        const bytes = tryBytesFor(this, other, 'other');
        return bytes instanceof Failure ? bytes : sameBytes(internalBytes(this), bytes);
      }) === true
    );
  }

  /**
   * Whether the bytes are the same, with no early exit at a difference. Unequal lengths give
   * `false` at once. JavaScript cannot promise constant time.
   *
   * @example
   * FixedBytes.from('c0ff').timingSafeEquals([0xc0, 0xff]); // => true
   */
  timingSafeEquals(bytes: BytesLike): boolean {
    return sameBytesWithoutEarlyExit(internalBytes(this), bytesFor(this, bytes, 'bytes'));
  }

  /**
   * A signed 32-bit integer that agrees with `equals`. It is keyed per process: do not store it.
   *
   * @example
   * FixedBytes.from('0001').hashCode() === FixedBytes.from('01').hashCode(); // => true
   */
  hashCode(): number {
    const bytes = internalBytes(this);
    return halfSipHash(processHashKey(), temporaryView(bytes), trimmed(bytes).start, bytes.length);
  }

  /**
   * Whether the value begins with all of these bytes. Text is hex, and may be cut anywhere: at an odd
   * count of digits, as git's short ids are, or inside a UUID or bytes split by `:`, `-` or spaces.
   *
   * @example
   * FixedBytes.from('c0ffee').startsWith('c0f'); // => true
   */
  startsWith(bytes: BytesLike): boolean {
    const [prefix, bits] = borrowPrefix(internalBytesIfValue(bytes) ?? bytes, 'bytes');
    return commonPrefixBits(internalBytes(this), prefix) >= bits;
  }

  /**
   * How many bits match from the first byte on, over the shorter of the two.
   *
   * @example
   * FixedBytes.from('c0ff').commonPrefixBits('c0f0'); // => 12
   */
  commonPrefixBits(bytes: BytesLike): number {
    return commonPrefixBits(internalBytes(this), bytesFor(this, bytes, 'bytes'));
  }

  /**
   * The exclusive upper bound, in the order of `compareBytes`, of all keys with this prefix.
   * There is none when the value is empty or all `FF`.
   *
   * @example
   * FixedBytes.from('10ff').prefixEnd()?.toHex(); // => '11'
   */
  prefixEnd(): FixedBytes | undefined {
    const end = prefixEnd(internalBytes(this));
    return end && wrapBytes(end);
  }

  // Shape

  /**
   * Drops the leading zero bytes, so zero becomes empty.
   *
   * @example
   * FixedBytes.from('000100').trim().toHex(); // => '0100'
   */
  trim(): FixedBytes {
    return wrapBytes(trim(internalBytes(this)));
  }

  /**
   * Pads, or drops zeros, on the left. Losing a set bit is a `RangeError`.
   *
   * @example
   * FixedBytes.from('000100').resize(2).toHex(); // => '0100'
   */
  resize<M extends number>(length: M): FixedBytes<M> {
    return wrapBytes(resize(internalBytes(this), checkLength(length), 'the value'));
  }

  /**
   * Pads with zeros on the right, as Ethereum's `bytesN` does. A longer value is a `RangeError`.
   * Unlike a string's, it takes no fill.
   *
   * @example
   * FixedBytes.from('c0ff').padEnd(4).toHex(); // => 'c0ff0000'
   */
  padEnd<M extends number>(length: M): FixedBytes<M>;
  padEnd(length: number, fill?: unknown): FixedBytes {
    // Code that takes a value for hex text passes '0', and would go on to drop bytes.
    if (fill !== undefined && fill !== 0) {
      throw wrongTypeError(
        'fill',
        "left out, as a value is no string (for text, use toString('0x'))",
        fill,
      );
    }
    const missing = checkLength(length) - this.length;
    if (missing < 0) throw outOfRangeError('the value', `at most ${length} bytes`, this.length);
    return wrapBytes(extend(internalBytes(this), 0, missing));
  }

  /**
   * Some of the bytes, chosen as by `Array#slice`.
   *
   * @example
   * FixedBytes.from('010203').slice(-2).toHex(); // => '0203'
   */
  slice(start?: number, end?: number): FixedBytes {
    return wrapBytes(
      internalBytes(this).slice(checkSliceBound(start, 'start'), checkSliceBound(end, 'end')),
    );
  }

  /**
   * These bytes, followed by those of each part.
   *
   * @example
   * FixedBytes.from('01').concat('02', [3]).toHex(); // => '010203'
   */
  concat(...parts: BytesLike[]): FixedBytes {
    let length: number = this.length;
    const read = parts.some(mayRunUserCode) ? toOwnedBytes : borrowBytes;
    const rest = parts.map((part, i) => {
      const name = `parts[${i}]`;
      const bytes =
        typeof part === 'string'
          ? bytesFor(this, part, name)
          : (internalBytesIfValue(part) ?? read(part, name));
      length = checkSize(length + bytes.length, 'the result');
      return bytes;
    });
    return wrapBytes(concat([internalBytes(this), ...rest]));
  }

  /**
   * Splits into values of `size` bytes. The last may be shorter.
   *
   * @example
   * FixedBytes.from('010203').chunks(2).map(String); // => ['01 02', '03']
   */
  chunks(size: number): FixedBytes[] {
    checkInteger(size, 'size', Number.MAX_SAFE_INTEGER, 1);
    const length = Math.ceil(this.length / size);
    return Array.from({ length }, (_, i) => this.slice(i * size, (i + 1) * size));
  }

  /**
   * The bytes in the other order.
   *
   * @example
   * FixedBytes.from('0102').reverse().toHex(); // => '0201'
   */
  reverse(): FixedBytes<N> {
    return wrapWithKindOf(this, reverse(internalBytes(this)));
  }

  // Other libraries

  /**
   * The text of a `bytea` parameter. `pg` calls it, and so do the query builders over `pg`.
   *
   * @example
   * FixedBytes.from('00c0').toPostgres(); // => '\\x00c0'
   */
  toPostgres(): string {
    // Not bytes: pg cannot put those of this hook in an array, as for `= any($1)`.
    return `\\x${this.toHex()}`;
  }

  /**
   * A binary literal in SQL. mysql2's `query` and `format` call it; its `execute` does not.
   *
   * @example
   * FixedBytes.from('00c0').toSqlString(); // => "X'00c0'"
   */
  toSqlString(): string {
    return `X'${this.toHex()}'`;
  }

  /**
   * The same as `toBytes`. MongoDB's `bson` calls it, and writes binary data.
   *
   * @example
   * FixedBytes.from('00c0').toBSON(); // => Uint8Array.of(0, 0xc0)
   */
  toBSON(): Bytes {
    return this.toBytes();
  }

  /**
   * Ramda asks this first. Otherwise it would call `equals`, and take `01` and `00 01` for one.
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

Object.freeze(guardPrototype(FixedBytes.prototype));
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
 * Wraps bytes without a copy. No caller may hold them.
 * @internal
 */
export function wrapBytes<N extends number>(bytes: Uint8Array): FixedBytes<N> {
  return new InternalConstructor(CONSTRUCTOR_TOKEN, bytes) as FixedBytes<N>;
}

/** @internal */
export function isLocalValue(input: unknown): input is FixedBytes {
  return internalBytesIfValue(input) !== undefined;
}

function tryValue(input: unknown, width: number | undefined): FixedBytes | Failure {
  const bytes = tryToImmutableBytes(
    input,
    'input',
    width === undefined ? 'refused' : 'padded',
    width,
  );
  const widened = bytes instanceof Failure ? bytes : tryWiden(bytes, width, 'input');
  return widened instanceof Failure ? widened : wrapBytes(widened);
}

// What a method is given. Text is read by the kind of `value`, the receiver, if it has one.

function textFor(
  value: FixedBytes,
  text: string,
  name: string,
  odd?: OddDigitPolicy,
): Uint8Array | Failure {
  return (kindOf(value)?.tryReadArgument ?? tryReadHex)(text, name, odd);
}

function tryBytesFor(value: FixedBytes, input: unknown, name: string): Uint8Array | Failure {
  if (typeof input === 'string') return textFor(value, input, name);
  return isObject(input) ? borrowBytes(input, name) : tryToOwnedBytes(input, name);
}

function bytesFor(value: FixedBytes, input: unknown, name: string): Uint8Array {
  return unwrapOrThrow(tryBytesFor(value, input, name));
}

/** @internal */
export function borrowMethodOperand(
  value: FixedBytes,
  operand: unknown,
  name = 'operand',
  signed = false,
): Uint8Array {
  return internalBytesIfValue(operand) ?? otherOperandFor(value, operand, name, signed);
}

function otherOperandFor(
  value: FixedBytes,
  operand: unknown,
  name: string,
  signed: boolean,
): Uint8Array {
  return typeof operand === 'string'
    ? unwrapOrThrow(textFor(value, operand, name, 'number'))
    : borrowOperand(operand, name, signed);
}

function maskFor(value: FixedBytes, operand: Operand): Uint8Array {
  return resize(borrowMethodOperand(value, operand, 'mask'), value.length, 'mask');
}

function plus<T>(value: FixedBytes, operand: Operand, policy: OverflowPolicy<T>): T {
  return sum(
    internalBytes(value),
    borrowMethodOperand(value, operand, 'operand', true),
    isNegative(operand),
    policy,
  );
}

function minus<T>(value: FixedBytes, operand: Operand, policy: OverflowPolicy<T>): T {
  return sum(
    internalBytes(value),
    borrowMethodOperand(value, operand, 'operand', true),
    !isNegative(operand),
    policy,
  );
}

// What a method gives.

/** The result of an operation under which kinds are closed: of the kind of `value`, if it has one. */
function wrapWithKindOf<N extends number>(value: FixedBytes, result: Uint8Array): FixedBytes<N> {
  const kind = kindOf(value);
  return (kind ? kind.wrapResult(result) : wrapBytes(result)) as FixedBytes<N>;
}

function likeIfAny<N extends number>(
  value: FixedBytes,
  result: Uint8Array | undefined,
): FixedBytes<N> | undefined {
  return result && wrapWithKindOf(value, result);
}

function withCarry<N extends number>(
  value: FixedBytes,
  shifted: WithCarry<Bytes>,
): { value: FixedBytes<N>; carry: FixedBytes } {
  return { value: wrapWithKindOf(value, shifted.value), carry: wrapBytes(shifted.carry) };
}
