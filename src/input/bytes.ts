// What counts as bytes, and as an operand. Whatever leaves here is a plain Uint8Array of this
// realm within the limit, so the layers below check nothing and meet a single shape of array.

import { checkByte, checkInteger } from '../checks/arguments.js';
import { describeType, mustBeMessage, outOfRangeError, wrongTypeError } from '../checks/errors.js';
import { Failure, orUndefined, unwrapOrThrow } from '../checks/failure.js';
import { MAX_LENGTH, checkSize, tooLongError } from '../checks/limits.js';
import { isIterable, isNumeric, isObject } from '../checks/types.js';
import { type Bytes, ON_HEAP_LENGTH, concat, copy, copyShort } from '../kernels/bytes.js';
import { decodeHexPrefix, tryReadHex } from '../text/hex/readers.js';
import type { OddDigitPolicy } from '../text/hex/rules.js';
import { isBranded } from './brand.js';
import { internalBytesIfValue } from './private-access.js';

/**
 * Anything that is read as bytes: a `FixedBytes` (also from another copy of this package), a
 * `Uint8Array` or `Buffer` of any realm, an `ArrayBuffer`, a `DataView`, an `Int8Array` (as memory,
 * so -1 is `FF`), a `Buffer` that went through JSON, an array or iterable of integers from 0 to 255,
 * or hex text. Wider typed arrays and detached buffers are refused.
 */
export type BytesLike =
  string | Uint8Array | ArrayBufferLike | DataView | Iterable<number> | BufferJson;

/** What `Buffer#toJSON` gives. */
interface BufferJson {
  /** The word `Buffer`. */
  readonly type: 'Buffer';
  /** The bytes. */
  readonly data: readonly number[];
}

const EXPECTED = 'bytes or hex text';

/** The engine's own getter, which works across realms and which no subclass can override. */
function intrinsic(prototype: unknown, key: PropertyKey): (this: unknown) => unknown {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, key) as { get: () => unknown };
  return descriptor.get;
}

const TYPED_ARRAY: unknown = Object.getPrototypeOf(Uint8Array.prototype);
const typedArrayName = intrinsic(TYPED_ARRAY, Symbol.toStringTag);
const typedArrayLength = intrinsic(TYPED_ARRAY, 'length');

/** Bytes that may be the caller's own: read them at once, and neither keep nor change them. */
export function borrowBytes(input: unknown, name: string, limit = MAX_LENGTH): Uint8Array {
  return internalBytesIfValue(input) ?? borrowForeignBytes(input, name, limit);
}

function borrowForeignBytes(input: unknown, name: string, limit: number): Uint8Array {
  if (!isObject(input))
    return unwrapOrThrow(readPrimitive(input, name, 'refused', undefined, limit));
  if (typedArrayName.call(input) !== 'Uint8Array') return readOther(input, name, true, limit);

  const bytes = input as Uint8Array;
  const length = checkSize(trueLength(bytes, name), name, limit);
  if (bytes.length !== length) return copy(bytes);
  if (Object.getPrototypeOf(bytes) === Uint8Array.prototype) return bytes;
  if (length <= ON_HEAP_LENGTH) return copy(bytes);
  return new Uint8Array(bytes.buffer, bytes.byteOffset, length);
}

/** Bytes that nobody else holds. `odd` and `length` say what hex may leave out. */
export function toOwnedBytes(
  input: unknown,
  name: string,
  odd?: OddDigitPolicy,
  length?: number,
): Bytes {
  return unwrapOrThrow(tryToOwnedBytes(input, name, odd, length));
}

/** As `ownBytes`, but only a bad object throws. */
export function tryToOwnedBytes(
  input: unknown,
  name: string,
  odd?: OddDigitPolicy,
  length?: number,
): Bytes | Failure {
  if (!isObject(input)) return readPrimitive(input, name, odd, length);
  if (typedArrayName.call(input) !== 'Uint8Array')
    return readOther(input, name, false, MAX_LENGTH) as Bytes;
  checkSize(trueLength(input as Uint8Array, name), name);
  return copy(input as Uint8Array);
}

/** Of all that is no object, only text is bytes. */
function readPrimitive(
  input: unknown,
  name: string,
  odd?: OddDigitPolicy,
  length?: number,
  limit?: number,
): Bytes | Failure {
  if (typeof input === 'string') return tryReadHex(input, name, odd, length, limit);
  return new Failure(TypeError, () => {
    const message = mustBeMessage(name, EXPECTED, describeType(input));
    if (!isNumeric(input)) return message;
    return length === undefined
      ? `${message}; use FixedBytes.fromBigInt(value, length) for a value, or FixedBytes.zero for a length`
      : `${message}; use FixedBytes.fromBigInt(value, ${length})`;
  });
}

/** The caller's own `Uint8Array` or `Buffer`, if it is short and not empty: to copy from at once. */
export function shortUint8Array(input: unknown): Uint8Array | undefined {
  if (typedArrayName.call(input) !== 'Uint8Array') return undefined;
  const bytes = input as Uint8Array;
  const length = typedArrayLength.call(bytes) as number;
  return length > 0 && length <= ON_HEAP_LENGTH && bytes.length === length ? bytes : undefined;
}

/** Borrowed bytes, and how many of their bits count: text may be cut inside a byte. */
export function borrowPrefix(input: unknown, name: string): [bytes: Uint8Array, bits: number] {
  const cut = typeof input === 'string' ? decodeHexPrefix(input) : undefined;
  if (cut) return [cut[0], cut[1] * 4];
  const bytes = borrowBytes(input, name);
  return [bytes, bytes.length * 8];
}

/**
 * Whether reading an input can run the caller's code, as an iterator or a getter does. That code
 * could change bytes that were borrowed before.
 */
export function mayRunUserCode(input: unknown): boolean {
  return isObject(input) && !ArrayBuffer.isView(input);
}

/** Bytes that stay as they are while `next` is read. */
export function copyIfMayChange(borrowed: Uint8Array, next: unknown): Uint8Array {
  return mayRunUserCode(next) ? copy(borrowed) : borrowed;
}

/** The true length of a caller's `Uint8Array`. */
export function checkUint8Array(value: unknown, name: string): number {
  if (typedArrayName.call(value) !== 'Uint8Array')
    throw wrongTypeError(name, 'a Uint8Array', value);
  return trueLength(value as Uint8Array, name);
}

/** A copy of `length` bytes of a caller's `Uint8Array`, which must have them all. */
export function copyByteRange(
  source: unknown,
  offset: unknown,
  length: number,
  name: string,
): Bytes {
  const room = checkUint8Array(source, name);
  const start = checkInteger(offset, 'offset', room);
  if (start + length > room) throw outOfRangeError(name, `at least ${start + length} bytes`, room);
  const bytes = source as Uint8Array;
  return length <= ON_HEAP_LENGTH
    ? copyShort(bytes, start, length)
    : copy(new Uint8Array(bytes.buffer, bytes.byteOffset + start, length));
}

function trueLength(array: Uint8Array | Int8Array, name: string): number {
  const length = typedArrayLength.call(array) as number;
  // An array whose memory is gone looks empty; only using it tells.
  if (length === 0) attached(name, () => new Uint8Array(array));
  return length;
}

function readOther(input: object, name: string, borrow: boolean, limit: number): Uint8Array {
  if (Array.isArray(input)) return readList(input, name, limit);
  if (isBranded(input)) return toOwnedBytes(input.toBytes(), name);
  if (!ArrayBuffer.isView(input)) {
    if (isIterable(input)) return readIterable(input, name, limit);
    if (isBufferJson(input)) return readList(input.data, `${name}.data`, limit);
    if (!isBuffer(input)) throw wrongTypeError(name, EXPECTED, input);
  }
  const memory = memoryOf(input, name);
  checkSize(memory.length, name, limit);
  return borrow ? memory : copy(memory);
}

function isBufferJson(input: { type?: unknown; data?: unknown }): input is BufferJson {
  return input.type === 'Buffer' && Array.isArray(input.data);
}

/** A tag can be forged, and `instanceof` fails across realms; the engine's getter knows. */
function isBuffer(input: object): input is ArrayBuffer {
  // Browsers hide SharedArrayBuffer from pages that are not isolated.
  return [() => ArrayBuffer, () => SharedArrayBuffer].some(
    (type) =>
      orUndefined(() => intrinsic(type().prototype, 'byteLength').call(input)) !== undefined,
  );
}

function memoryOf(source: ArrayBufferView | ArrayBuffer, name: string): Uint8Array {
  if (!ArrayBuffer.isView(source)) return attached(name, () => new Uint8Array(source));
  const type = typedArrayName.call(source) as string | undefined;
  if (type === 'Int8Array' || type === 'Uint8ClampedArray') {
    trueLength(source as Int8Array, name);
  } else if (type !== undefined) {
    throw new TypeError(`${name} must be ${EXPECTED}, got wider elements (${type})`);
  }
  return attached(name, () => new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
}

function attached(name: string, use: () => Uint8Array): Uint8Array {
  const bytes = orUndefined(use);
  if (bytes === undefined) {
    throw new TypeError(`${name} must be usable memory, got a detached or shrunk buffer`);
  }
  return bytes;
}

function checkItem(item: unknown, name: string, index: number): number {
  // The name is put together only for an item that is going to be refused.
  return typeof item === 'number' && (item & 0xff) === item
    ? item
    : checkByte(item, `${name}[${index}]`);
}

function readList(list: readonly unknown[], name: string, limit: number): Bytes {
  const out = new Uint8Array(checkSize(list.length, name, limit));
  for (let i = 0; i < out.length; i++) out[i] = checkItem(list[i], name, i);
  return out;
}

function readIterable(items: Iterable<unknown>, name: string, limit: number): Bytes {
  let out = new Uint8Array(ON_HEAP_LENGTH);
  let length = 0;
  for (const item of items) {
    if (length === limit) throw tooLongError(name, 'more', limit);
    if (length === out.length) out = concat([out, out]);
    out[length] = checkItem(item, name, length);
    length++;
  }
  return out.slice(0, length);
}

/**
 * A value's own array or a short array of the caller's, with no copy: to read at once.
 * @internal
 */
export function bytesWithoutCopy(input: unknown): Uint8Array | undefined {
  return internalBytesIfValue(input) ?? shortUint8Array(input);
}

/**
 * A value's own array, or bytes that nobody else holds: to keep, never to change or hand out.
 * @internal
 */
export function tryToImmutableBytes(
  input: unknown,
  name: string,
  odd?: OddDigitPolicy,
  length?: number,
): Uint8Array | Failure {
  return internalBytesIfValue(input) ?? tryToOwnedBytes(input, name, odd, length);
}
