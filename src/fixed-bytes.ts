import {
  checkBitIndex,
  checkBoolean,
  checkByte,
  checkInteger,
  checkLength,
  checkNotMapped,
  checkOptionalLength,
  checkBitCount,
  checkSize,
  checkString,
  checkSliceBound,
  flag,
  isObject,
  outOfRange,
} from './checks.js';
import { trimmed } from './endian/enumerables.js';
import { combine, divide, product, sum } from './endian/operations.js';
import { compareValues, orderKey } from './endian/order.js';
import { type Policy, checked, exact, saturating, wrapping } from './endian/overflow.js';
import { checkWhole, fromInteger, toInteger, toNumber } from './endian/whole-numbers.js';
import { bitLength, effectiveLength, resize, trim, widen } from './endian/width.js';
import { getBits, mask, pack, unpack, withBits } from './fields.js';
import {
  BRAND,
  type BytesLike,
  type Operand,
  borrowBytes,
  borrowOperand,
  checkUint8Array,
  isBranded,
  isNegative,
  mayRunCode,
  ownBytes,
  readPrefix,
  shortArray,
  steady,
} from './input.js';
import { INSPECT, previewHex } from './interop/console.js';
import { NOT_CLONEABLE, exposeContents, guardPrototype } from './interop/value.js';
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
import { type Bytes, concat, copy, extend, filled, reverse, staged } from './kernels/bytes.js';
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
import {
  type WithCarry,
  shiftLeft,
  shiftLeftWithCarry,
  shiftRight,
  shiftRightWithCarry,
} from './kernels/shift.js';
import { attempt } from './refusal.js';
import { type Format, readText, writeText } from './text/formats.js';
import { encodeHex } from './text/hex-digits.js';
import { readStrictHex } from './text/hex-readers.js';

/** Only this module holds it, so only this module can construct. */
const CONSTRUCT = Symbol();

/** How a number is held in bytes. */
export interface Signedness {
  /** Two's complement, not unsigned. `false` by default. */
  readonly signed?: boolean | undefined;
}

// The class sets these, since only its body can name its private fields.
let construct: (bytes: Uint8Array) => FixedBytes;
let privateBytes: (value: unknown) => Uint8Array | undefined;
/** @internal */
export let arrayOf: (value: FixedBytes) => Uint8Array;
/** @internal */
export let orderKeyOf: (value: FixedBytes) => number;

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

  /**
   * An own property, which stops `structuredClone`.
   * @internal
   */
  readonly notCloneable: symbol = NOT_CLONEABLE;

  private constructor(permit: symbol, bytes: Uint8Array) {
    if (permit !== CONSTRUCT) {
      throw new TypeError('FixedBytes has no public constructor; use FixedBytes.from');
    }
    this.#bytes = bytes;
    this.#orderKey = orderKey(bytes, 0, bytes.length);
    exposeContents(this);
    Object.freeze(this);
  }

  // Create

  /**
   * The value of no bytes.
   *
   * @example
   * FixedBytes.EMPTY.length; // => 0
   */
  static readonly EMPTY: FixedBytes<0> = FixedBytes.#start();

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
    checkNotMapped(extra, 'FixedBytes.from');
    const width = checkOptionalLength(length);
    const bytes =
      privateBytes(input) ??
      ownBytes(input, 'input', width === undefined ? 'refused' : 'padded', width);
    return adopt(widen(bytes, width, 'input'));
  }

  /**
   * As `from`, but `undefined` where that would refuse the input. A bad `length` still throws.
   * Do not hand either to `map`, which is refused, or to `Array.from`, which cannot be: both pass an
   * index where `length` belongs. Write `(text) => FixedBytes.tryFrom(text)`, or use a kind's.
   *
   * @example
   * FixedBytes.tryFrom('not hex'); // => undefined
   */
  static tryFrom<N extends number>(input: unknown, length: N): FixedBytes<N> | undefined;
  static tryFrom(input: unknown, length?: number): FixedBytes | undefined;
  static tryFrom(input: unknown, length?: number, extra?: unknown): FixedBytes | undefined {
    checkNotMapped(extra, 'FixedBytes.tryFrom');
    checkOptionalLength(length);
    return attempt(() => FixedBytes.from(input as BytesLike, length));
  }

  /**
   * Reads wire data strictly: an optional `0x`, an even number of hex digits, and nothing else.
   *
   * @example
   * FixedBytes.fromHex('0x00C0').toHex(); // => '00c0'
   * FixedBytes.fromHex('00 c0'); // throws SyntaxError
   */
  static fromHex(this: void, text: string): FixedBytes {
    return adopt(readStrictHex(checkString(text, 'text'), 'text'));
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
    return adopt(readText(text, format, checkOptionalLength(length), 'text'));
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
    const whole = checkWhole(value, 'value');
    const signed = flag(options, 'signed', false);
    return adopt(fromInteger(whole, checkOptionalLength(length), signed, 'value'));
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
    checkNotMapped(extra, 'FixedBytes.fromLittleEndian');
    const width = checkOptionalLength(length);
    return adopt(widen(ownBytes(input, 'input', 'refused', width).reverse(), width, 'input'));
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
    return adopt(filled(checkLength(length), checkByte(byte, 'byte')));
  }

  /**
   * `length` bytes from Web Crypto.
   *
   * @example
   * FixedBytes.random(32).length; // => 32
   */
  static random<N extends number>(length: N): FixedBytes<N> {
    return adopt(randomBytes(checkLength(length)));
  }

  /**
   * `length` bytes with `count` one bits, from bit `offset` up.
   *
   * @example
   * FixedBytes.mask(2, 3, 7).toHex(); // => '03f8'
   */
  static mask<N extends number>(length: N, offset: number, count: number): FixedBytes<N> {
    return adopt(mask(checkLength(length), offset, count));
  }

  /**
   * Joins `[value, bits]` pairs, most significant first. The bits must make whole bytes, and each
   * value must fit.
   *
   * @example
   * FixedBytes.pack([[5, 3], [1, 2], [1027, 11]]).toHex(); // => 'ac03'
   */
  static pack(fields: readonly (readonly [value: Operand, bits: number])[]): FixedBytes {
    return adopt(pack(fields));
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
    return this.#bytes.length as N;
  }

  /**
   * The number of bytes without leading zeros.
   *
   * @example
   * FixedBytes.from('0005').effectiveLength; // => 1
   */
  get effectiveLength(): number {
    return effectiveLength(this.#bytes);
  }

  /**
   * The number of bits without leading zeros.
   *
   * @example
   * FixedBytes.from('0005').bitLength; // => 3
   */
  get bitLength(): number {
    return bitLength(this.#bytes);
  }

  /**
   * One byte; 0 is the most significant. An index out of range is a `RangeError`.
   *
   * @example
   * FixedBytes.from('c0ff').byteAt(0); // => 0xc0
   */
  byteAt(index: number): number {
    return this.#bytes[checkInteger(index, 'index', this.#bytes.length - 1)];
  }

  /**
   * The bytes, most significant first.
   *
   * @example
   * [...FixedBytes.from('0102')]; // => [1, 2]
   */
  [Symbol.iterator](): IterableIterator<number> {
    return this.#bytes.values();
  }

  /**
   * A fresh array that owns its whole buffer.
   *
   * @example
   * FixedBytes.from('0102').toBytes(); // => Uint8Array.of(1, 2)
   */
  toBytes(): Bytes {
    return copy(this.#bytes);
  }

  /**
   * A fresh array, least significant byte first.
   *
   * @example
   * FixedBytes.from('0102').toBytesLittleEndian(); // => Uint8Array.of(2, 1)
   */
  toBytesLittleEndian(): Bytes {
    return reverse(this.#bytes);
  }

  /**
   * Writes all the bytes into `target`, or none. Returns the offset after the last.
   *
   * @example
   * FixedBytes.from('0102').copyTo(new Uint8Array(8), 4); // => 6
   */
  copyTo(target: Uint8Array, offset = 0): number {
    const room = checkUint8Array(target, 'target');
    const end = checkInteger(offset, 'offset', room) + this.#bytes.length;
    if (end > room) throw outOfRange('target', `at least ${end} bytes`, room);
    // Not target.set: the target's own method could keep the private array.
    Uint8Array.prototype.set.call(target, this.#bytes, offset);
    return end;
  }

  /**
   * Lower-case hex at full width, with no prefix: the exact key for a native `Map`.
   *
   * @example
   * FixedBytes.from([0, 0xc0]).toHex(); // => '00c0'
   */
  toHex(): string {
    return encodeHex(this.#bytes);
  }

  /**
   * The same as `toHex`.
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
    return toInteger(this.#bytes, flag(options, 'signed', false));
  }

  /**
   * The number, or a `RangeError` above `Number.MAX_SAFE_INTEGER`.
   *
   * @example
   * FixedBytes.from('0100').toNumber(); // => 256
   */
  toNumber(): number {
    return toNumber(this.#bytes);
  }

  /**
   * The text in a format; by default, upper-case hex bytes with spaces.
   *
   * @example
   * FixedBytes.from('c0ff0a').toString('base64'); // => 'wP8K'
   */
  toString(format: '0x' | 'quantity'): `0x${string}`;
  toString(format?: Format): string;
  toString(format?: Format): string {
    return writeText(this.#bytes, format);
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
    return adopt(combine('&', this.#bytes, operandOf(operand)));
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
    return adopt(combine('|', this.#bytes, operandOf(operand)));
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
    return adopt(combine('^', this.#bytes, operandOf(operand)));
  }

  /**
   * Flips every bit.
   *
   * @example
   * FixedBytes.from('00f0').not().toHex(); // => 'ff0f'
   */
  not(): FixedBytes<N> {
    return adopt(not(this.#bytes));
  }

  /**
   * Shifts left within the width. By the width or more, it gives zero.
   *
   * @example
   * FixedBytes.from('1234').shl(4).toHex(); // => '2340'
   */
  shl(count: number): FixedBytes<N> {
    return adopt(shiftLeft(this.#bytes, checkBitCount(count)));
  }

  /**
   * Shifts right, and fills with zeros. By the width or more, it gives zero.
   *
   * @example
   * FixedBytes.from('1234').shr(4).toHex(); // => '0123'
   */
  shr(count: number): FixedBytes<N> {
    return adopt(shiftRight(this.#bytes, checkBitCount(count)));
  }

  /**
   * `shl`, and the `ceil(count / 8)` bytes that continue the value on its left.
   *
   * @example
   * FixedBytes.from('1234').shlWithCarry(4).carry.toHex(); // => '01'
   */
  shlWithCarry(count: number): { value: FixedBytes<N>; carry: FixedBytes } {
    return adoptBoth(shiftLeftWithCarry(this.#bytes, checkBitCount(count)));
  }

  /**
   * `shr`, and the `ceil(count / 8)` bytes that continue the value on its right.
   *
   * @example
   * FixedBytes.from('1234').shrWithCarry(4).carry.toHex(); // => '40'
   */
  shrWithCarry(count: number): { value: FixedBytes<N>; carry: FixedBytes } {
    return adoptBoth(shiftRightWithCarry(this.#bytes, checkBitCount(count)));
  }

  /**
   * Rotates left: bits that leave the top come in at the bottom.
   *
   * @example
   * FixedBytes.from('1234').rotl(4).toHex(); // => '2341'
   */
  rotl(count: number): FixedBytes<N> {
    return adopt(rotateLeft(this.#bytes, checkBitCount(count)));
  }

  /**
   * Rotates right: bits that leave the bottom come in at the top.
   *
   * @example
   * FixedBytes.from('1234').rotr(4).toHex(); // => '4123'
   */
  rotr(count: number): FixedBytes<N> {
    return adopt(rotateLeft(this.#bytes, -checkBitCount(count)));
  }

  /**
   * Whether a bit is set. An index out of range is a `RangeError`.
   *
   * @example
   * FixedBytes.from('0100').getBit(8); // => true
   */
  getBit(index: number): boolean {
    return getBit(this.#bytes, checkBitIndex(index, this.#bytes)) === 1;
  }

  /**
   * The value with one bit set, or cleared.
   *
   * @example
   * FixedBytes.from('0100').withBit(0).withBit(8, false).toHex(); // => '0001'
   */
  withBit(index: number, on = true): FixedBytes<N> {
    const differs = this.getBit(index) !== checkBoolean(on, 'on');
    return adopt(flipBit(copy(this.#bytes), index, Number(differs)));
  }

  /**
   * The field of `count` bits from bit `offset` up.
   *
   * @example
   * FixedBytes.from('1234').getBits(4, 8); // => 0x23n
   */
  getBits(offset: number, count: number): bigint {
    return getBits(this.#bytes, offset, count);
  }

  /**
   * The value with that field replaced. What does not fit the field is a `RangeError`.
   *
   * @example
   * FixedBytes.from('1234').withBits(4, 8, 0xab).toHex(); // => '1ab4'
   */
  withBits(offset: number, count: number, value: Operand): FixedBytes<N> {
    return adopt(withBits(this.#bytes, offset, count, value));
  }

  /**
   * The inverse of `pack`. The widths are in bits, and must add up to the value's.
   *
   * @example
   * FixedBytes.from('0321').unpack([14, 1, 1]); // => [200n, 0n, 1n]
   */
  unpack(widths: readonly number[]): bigint[] {
    return unpack(this.#bytes, widths);
  }

  /**
   * The number of set bits.
   *
   * @example
   * FixedBytes.from('0ff0').popCount(); // => 8
   */
  popCount(): number {
    return popCount(this.#bytes);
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
    return nextOneBit(this.#bytes, 0);
  }

  /**
   * The indexes of the set bits, lowest first.
   *
   * @example
   * [...FixedBytes.from('0105').oneBits()]; // => [0, 2, 8]
   */
  oneBits(): IterableIterator<number> {
    return oneBits(this.#bytes);
  }

  /**
   * Gathers the bits under `mask` at the low end (PEXT). The mask must fit the width.
   *
   * @example
   * FixedBytes.from('1234').extractBits('f0f0').toHex(); // => '0013'
   */
  extractBits(mask: Operand): FixedBytes<N> {
    return adopt(moveBits(this.#bytes, maskFor(this.#bytes, mask), true));
  }

  /**
   * Scatters the low bits to the places under `mask` (PDEP). The mask must fit the width.
   *
   * @example
   * FixedBytes.from('0013').depositBits('f0f0').toHex(); // => '1030'
   */
  depositBits(mask: Operand): FixedBytes<N> {
    return adopt(moveBits(this.#bytes, maskFor(this.#bytes, mask), false));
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
    return adopt(plus(this.#bytes, operand, exact));
  }

  /**
   * The exact difference, as wide as the wider operand. Below zero is a `RangeError`.
   *
   * @example
   * FixedBytes.from('0100').sub(1).toHex(); // => '00ff'
   */
  sub(operand: Operand): FixedBytes {
    return adopt(minus(this.#bytes, operand, exact));
  }

  /**
   * The exact product: as wide as the wider operand, and wider only when it must be.
   *
   * @example
   * FixedBytes.from('0080').mul(2).toHex(); // => '0100'
   */
  mul(operand: Operand): FixedBytes {
    return adopt(product(this.#bytes, operandOf(operand), exact));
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
    return adopt(divide(this.#bytes, operandOf(operand), false));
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
    return adopt(divide(this.#bytes, operandOf(operand), true));
  }

  /**
   * Adds within this value's width; a carry out of the top is dropped.
   *
   * @example
   * FixedBytes.from('ffff').wrappingAdd(2).toHex(); // => '0001'
   */
  wrappingAdd(operand: Operand): FixedBytes<N> {
    return adopt(plus(this.#bytes, operand, wrapping));
  }

  /**
   * Subtracts within this value's width; below zero it goes on from all ones.
   *
   * @example
   * FixedBytes.from('0001').wrappingSub(2).toHex(); // => 'ffff'
   */
  wrappingSub(operand: Operand): FixedBytes<N> {
    return adopt(minus(this.#bytes, operand, wrapping));
  }

  /**
   * Multiplies within this value's width; the bits above it are dropped.
   *
   * @example
   * FixedBytes.from('8001').wrappingMul(2).toHex(); // => '0002'
   */
  wrappingMul(operand: Operand): FixedBytes<N> {
    return adopt(product(this.#bytes, operandOf(operand), wrapping));
  }

  /**
   * The sum in this value's width, or `undefined` if it does not fit.
   *
   * @example
   * FixedBytes.from('ffff').checkedAdd(1); // => undefined
   */
  checkedAdd(operand: Operand): FixedBytes<N> | undefined {
    return adoptIfAny(plus(this.#bytes, operand, checked));
  }

  /**
   * The difference in this value's width, or `undefined` if it does not fit.
   *
   * @example
   * FixedBytes.from('0001').checkedSub(2); // => undefined
   */
  checkedSub(operand: Operand): FixedBytes<N> | undefined {
    return adoptIfAny(minus(this.#bytes, operand, checked));
  }

  /**
   * The product in this value's width, or `undefined` if it does not fit.
   *
   * @example
   * FixedBytes.from('7fff').checkedMul(2)?.toHex(); // => 'fffe'
   */
  checkedMul(operand: Operand): FixedBytes<N> | undefined {
    return adoptIfAny(product(this.#bytes, operandOf(operand), checked));
  }

  /**
   * The sum in this value's width, held at zero and at all ones.
   *
   * @example
   * FixedBytes.from('fffe').saturatingAdd(5).toHex(); // => 'ffff'
   */
  saturatingAdd(operand: Operand): FixedBytes<N> {
    return adopt(plus(this.#bytes, operand, saturating));
  }

  /**
   * The difference in this value's width, held at zero and at all ones.
   *
   * @example
   * FixedBytes.from('0001').saturatingSub(5).toHex(); // => '0000'
   */
  saturatingSub(operand: Operand): FixedBytes<N> {
    return adopt(minus(this.#bytes, operand, saturating));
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
      const difference = a.#orderKey - b.#orderKey;
      return difference === 0 ? compareValues(a.#bytes, b.#bytes) : sign(difference);
    }
    return compareValues(privateBytes(a) ?? steady(borrowOperand(a, 'a'), b), operandOf(b, 'b'));
  }

  /**
   * Orders byte by byte, a prefix first, as `memcmp`, PostgreSQL and LevelDB do. At equal widths
   * it is the same as `compare`. It works unbound.
   *
   * @example
   * ['ff', '0100'].sort(FixedBytes.compareBytes); // => ['0100', 'ff']
   */
  static compareBytes(this: void, a: BytesLike, b: BytesLike): Ordering {
    return compareBytes(privateBytes(a) ?? steady(borrowBytes(a, 'a'), b), bytesOf(b, 'b'));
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
      const difference = this.#orderKey - operand.#orderKey;
      return difference === 0 ? compareValues(this.#bytes, operand.#bytes) : sign(difference);
    }
    return compareValues(this.#bytes, operandOf(operand));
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
      return this.compareTo(other as Operand) === 0;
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
    const bytes = attempt(() => bytesOf(other, 'other'));
    return bytes !== undefined && sameBytes(this.#bytes, bytes);
  }

  /**
   * Whether the bytes are the same, with no early exit at a difference. Unequal lengths give
   * `false` at once. JavaScript cannot promise constant time.
   *
   * @example
   * FixedBytes.from('c0ff').timingSafeEquals([0xc0, 0xff]); // => true
   */
  timingSafeEquals(bytes: BytesLike): boolean {
    return sameBytesWithoutEarlyExit(this.#bytes, bytesOf(bytes, 'bytes'));
  }

  /**
   * A signed 32-bit integer that agrees with `equals`. It is keyed per process: do not store it.
   *
   * @example
   * FixedBytes.from('0001').hashCode() === FixedBytes.from('01').hashCode(); // => true
   */
  hashCode(): number {
    return halfSipHash(
      processHashKey(),
      staged(this.#bytes),
      trimmed(this.#bytes).start,
      this.length,
    );
  }

  /**
   * Whether the value begins with all of these bytes. Text may have an odd count of digits, as git's
   * short ids have.
   *
   * @example
   * FixedBytes.from('c0ffee').startsWith('c0f'); // => true
   */
  startsWith(bytes: BytesLike): boolean {
    const [prefix, bits] = readPrefix(privateBytes(bytes) ?? bytes, 'bytes');
    return commonPrefixBits(this.#bytes, prefix) >= bits;
  }

  /**
   * How many bits match from the first byte on, over the shorter of the two.
   *
   * @example
   * FixedBytes.from('c0ff').commonPrefixBits('c0f0'); // => 12
   */
  commonPrefixBits(bytes: BytesLike): number {
    return commonPrefixBits(this.#bytes, bytesOf(bytes, 'bytes'));
  }

  /**
   * The exclusive upper bound, in the order of `compareBytes`, of all keys with this prefix.
   * There is none when the value is empty or all `FF`.
   *
   * @example
   * FixedBytes.from('10ff').prefixEnd()?.toHex(); // => '11'
   */
  prefixEnd(): FixedBytes | undefined {
    return adoptIfAny(prefixEnd(this.#bytes));
  }

  // Shape

  /**
   * Drops the leading zero bytes, so zero becomes empty.
   *
   * @example
   * FixedBytes.from('000100').trim().toHex(); // => '0100'
   */
  trim(): FixedBytes {
    return adopt(trim(this.#bytes));
  }

  /**
   * Pads, or drops zeros, on the left. Losing a set bit is a `RangeError`.
   *
   * @example
   * FixedBytes.from('000100').resize(2).toHex(); // => '0100'
   */
  resize<M extends number>(length: M): FixedBytes<M> {
    return adopt(resize(this.#bytes, checkLength(length), 'the value'));
  }

  /**
   * Pads with zeros on the right, as Ethereum's `bytesN` does. A longer value is a `RangeError`.
   *
   * @example
   * FixedBytes.from('c0ff').padEnd(4).toHex(); // => 'c0ff0000'
   */
  padEnd<M extends number>(length: M): FixedBytes<M> {
    const missing = checkLength(length) - this.length;
    if (missing < 0) throw outOfRange('the value', `at most ${length} bytes`, this.length);
    return adopt(extend(this.#bytes, 0, missing));
  }

  /**
   * Some of the bytes, chosen as by `Array#slice`.
   *
   * @example
   * FixedBytes.from('010203').slice(-2).toHex(); // => '0203'
   */
  slice(start?: number, end?: number): FixedBytes {
    return adopt(this.#bytes.slice(checkSliceBound(start, 'start'), checkSliceBound(end, 'end')));
  }

  /**
   * These bytes, followed by those of each part.
   *
   * @example
   * FixedBytes.from('01').concat('02', [3]).toHex(); // => '010203'
   */
  concat(...parts: BytesLike[]): FixedBytes {
    let length = this.#bytes.length;
    const read = parts.some(mayRunCode) ? ownBytes : borrowBytes;
    const rest = parts.map((part, i) => {
      const bytes = privateBytes(part) ?? read(part, `parts[${i}]`);
      length = checkSize(length + bytes.length, 'the result');
      return bytes;
    });
    return adopt(concat([this.#bytes, ...rest]));
  }

  /**
   * Splits into values of `size` bytes. The last may be shorter.
   *
   * @example
   * FixedBytes.from('010203').chunks(2).map(String); // => ['01 02', '03']
   */
  chunks(size: number): FixedBytes[] {
    checkInteger(size, 'size', Number.MAX_SAFE_INTEGER, 1);
    const length = Math.ceil(this.#bytes.length / size);
    return Array.from({ length }, (_, i) => this.slice(i * size, (i + 1) * size));
  }

  /**
   * The bytes in the other order.
   *
   * @example
   * FixedBytes.from('0102').reverse().toHex(); // => '0201'
   */
  reverse(): FixedBytes<N> {
    return adopt(reverse(this.#bytes));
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

  /** @internal */
  get [BRAND](): boolean {
    return #bytes in this;
  }

  /** @internal */
  [INSPECT](): string {
    return `FixedBytes(${this.length}) <${previewHex(this.#bytes)}>`;
  }

  /** Runs once, and gives `EMPTY`. Not a static block, which React Native's Babel preset refuses. */
  static #start(): FixedBytes<0> {
    construct = (bytes) => new FixedBytes(CONSTRUCT, bytes);
    arrayOf = (value) => value.#bytes;
    orderKeyOf = (value) => value.#orderKey;
    // `instanceof` is only for speed: it keeps other kinds of object away from the `in`.
    privateBytes = (value) =>
      value instanceof FixedBytes && #bytes in value ? value.#bytes : undefined;
    return new FixedBytes(CONSTRUCT, new Uint8Array(0));
  }
}

Object.freeze(guardPrototype(FixedBytes.prototype));
Object.freeze(FixedBytes);

/**
 * Wraps bytes without a copy. No caller may hold them.
 * @internal
 */
export function adopt<N extends number>(bytes: Uint8Array): FixedBytes<N> {
  return construct(bytes) as FixedBytes<N>;
}

/**
 * A value's own array, or other bytes borrowed: to read, never to change or hand out.
 * @internal
 */
export function bytesOf(input: unknown, name: string): Uint8Array {
  return privateBytes(input) ?? borrowBytes(input, name);
}

/**
 * A value's own array or a short array of the caller's, with no copy: to read at once.
 * @internal
 */
export function glance(input: unknown): Uint8Array | undefined {
  return privateBytes(input) ?? shortArray(input);
}

/** @internal */
export function isOwnValue(input: unknown): input is FixedBytes {
  return privateBytes(input) !== undefined;
}

/**
 * A value of this copy of the package as it is, or one made from other bytes.
 * @internal
 */
export function toValue(input: unknown, name: string, length?: number): FixedBytes {
  return isOwnValue(input) ? input : adopt(ownBytes(input, name, 'refused', length));
}

/** @internal */
export function operandOf(operand: unknown, name = 'operand', signed = false): Uint8Array {
  return privateBytes(operand) ?? borrowOperand(operand, name, signed);
}

function adoptIfAny<N extends number>(bytes: Uint8Array | undefined): FixedBytes<N> | undefined {
  return bytes && adopt(bytes);
}

function adoptBoth<N extends number>(
  shifted: WithCarry<Bytes>,
): { value: FixedBytes<N>; carry: FixedBytes } {
  return { value: adopt(shifted.value), carry: adopt(shifted.carry) };
}

function maskFor(bytes: Uint8Array, operand: Operand): Uint8Array {
  return resize(operandOf(operand, 'mask'), bytes.length, 'mask');
}

function plus<T>(bytes: Uint8Array, operand: Operand, policy: Policy<T>): T {
  return sum(bytes, operandOf(operand, 'operand', true), isNegative(operand), policy);
}

function minus<T>(bytes: Uint8Array, operand: Operand, policy: Policy<T>): T {
  return sum(bytes, operandOf(operand, 'operand', true), !isNegative(operand), policy);
}
