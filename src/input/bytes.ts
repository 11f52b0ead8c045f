// Converts anything that the API accepts as bytes to a `Uint8Array`.
//
// The name of each function says what you may do with its result:
//
// - `borrow…` may return the caller's array, or the private array of a value. Read it before any user
//   code runs. Never keep it, modify it, or pass it to user code.
// - `toOwned…` returns a new array, which you may keep and modify.
// - `toImmutable…` returns an array that never changes. You may keep it, but not modify it.
//
// Except in `bytesWithoutCopy`, the result is a plain `Uint8Array` of this realm, within the size
// limit. The lower layers therefore need not check its type, and V8 sees one array type in their
// loops, which keeps them fast. They do still check what depends on the operation, such as the size
// of a result, a zero divisor, or the syntax of text.

import { checkByte } from '../checks/arguments.js';
import { describeType, mustBeMessage, wrongTypeError } from '../checks/errors.js';
import { Failure, unwrapOrThrow } from '../checks/failure.js';
import { MAX_LENGTH, checkSize, tooLongError } from '../checks/limits.js';
import { isIterable, isNumeric, isObject } from '../checks/types.js';
import { type Bytes, ON_HEAP_LENGTH, concat, copy } from '../kernels/bytes.js';
import { decodeHexPrefix, tryReadHex } from '../text/hex/readers.js';
import type { OddDigitPolicy } from '../text/hex/rules.js';
import { isBranded } from './brand.js';
import { isArrayBuffer, isUint8Array, realLength, shortUint8Array, viewAsBytes } from './memory.js';
import { internalBytesIfValue } from './private-access.js';

/**
 * Anything that can be read as bytes:
 *
 * - a `FixedBytes`, including one from another copy of this package
 * - a `Uint8Array`, `Buffer`, `ArrayBuffer` or `DataView`, from any realm
 * - an `Int8Array`, which is read as raw memory, so -1 is the byte `FF`
 * - an array or other iterable of integers from 0 to 255
 * - the JSON form of a `Buffer`: `{ type: 'Buffer', data: [...] }`
 * - a hex string
 *
 * Typed arrays with wider elements and detached buffers cause a `TypeError`.
 */
export type BytesLike =
  string | Uint8Array | ArrayBufferLike | DataView | Iterable<number> | BufferJson;

/** The object that `Buffer#toJSON` returns. */
interface BufferJson {
  /** Always `'Buffer'`. */
  readonly type: 'Buffer';
  /** The bytes. */
  readonly data: readonly number[];
}

const EXPECTED = 'bytes or hex text';

export function borrowBytes(input: unknown, name: string, limit = MAX_LENGTH): Uint8Array {
  if (!isObject(input))
    return unwrapOrThrow(tryReadPrimitive(input, name, 'reject', undefined, limit));
  if (!isUint8Array(input))
    return internalBytesIfValue(input) ?? readOtherObject(input, name, 'borrow', limit);

  const length = checkSize(realLength(input, name), name, limit);
  // A subclass has overridden `length`, so its other properties cannot be trusted either.
  if (input.length !== length) return copy(input);
  if (Object.getPrototypeOf(input) === Uint8Array.prototype) return input;
  // Convert a `Buffer`, or an array of another realm. For a short array, a copy is cheaper than a view.
  if (length <= ON_HEAP_LENGTH) return copy(input);
  return new Uint8Array(input.buffer, input.byteOffset, length);
}

/**
 * A fast path for lookups. Borrows the array of a value, or a short `Uint8Array` or `Buffer` as it
 * is. Returns `undefined` for any other input, which must then go through `borrowBytes`
 * (benchmark: `index has`).
 */
export function bytesWithoutCopy(input: unknown): Uint8Array | undefined {
  return internalBytesIfValue(input) ?? shortUint8Array(input);
}

/** Borrows a prefix, and returns its length in bits too, because hex may end in the middle of a byte. */
export function borrowPrefix(input: unknown, name: string): [bytes: Uint8Array, bits: number] {
  const hexPrefix = typeof input === 'string' ? decodeHexPrefix(input) : undefined;
  if (hexPrefix) return [hexPrefix.bytes, hexPrefix.digitCount * 4];
  const bytes = borrowBytes(input, name);
  return [bytes, bytes.length * 8];
}

/** `oddDigits` and `expectedLength` are passed to `tryReadHex` if the input is a string. */
export function toOwnedBytes(
  input: unknown,
  name: string,
  oddDigits?: OddDigitPolicy,
  expectedLength?: number,
): Bytes {
  return unwrapOrThrow(tryToOwnedBytes(input, name, oddDigits, expectedLength));
}

/** Returns a `Failure` for an invalid string or other primitive. An invalid object still throws. */
export function tryToOwnedBytes(
  input: unknown,
  name: string,
  oddDigits?: OddDigitPolicy,
  expectedLength?: number,
): Bytes | Failure {
  if (!isObject(input)) return tryReadPrimitive(input, name, oddDigits, expectedLength);
  if (!isUint8Array(input)) return readOtherObject(input, name, 'copy', MAX_LENGTH) as Bytes;
  checkSize(realLength(input, name), name);
  return copy(input);
}

/** Like `tryToOwnedBytes`, but shares the private array of a value instead of copying it. */
export function tryToImmutableBytes(
  input: unknown,
  name: string,
  oddDigits?: OddDigitPolicy,
  expectedLength?: number,
): Uint8Array | Failure {
  return internalBytesIfValue(input) ?? tryToOwnedBytes(input, name, oddDigits, expectedLength);
}

/** Returns `true` if reading `input` could run user code, such as an iterator or a getter. */
export function mayRunUserCode(input: unknown): boolean {
  return isObject(input) && !ArrayBuffer.isView(input);
}

/** Copies `borrowed` if reading `nextInput` could run user code, which might modify it. */
export function copyIfMayChange(borrowed: Uint8Array, nextInput: unknown): Uint8Array {
  return mayRunUserCode(nextInput) ? copy(borrowed) : borrowed;
}

/** Reads a string as hex. Every other primitive is a failure. */
function tryReadPrimitive(
  input: unknown,
  name: string,
  oddDigits?: OddDigitPolicy,
  expectedLength?: number,
  limit?: number,
): Bytes | Failure {
  if (typeof input === 'string') return tryReadHex(input, name, oddDigits, expectedLength, limit);
  return new Failure(TypeError, () => {
    const message = mustBeMessage(name, EXPECTED, describeType(input));
    if (!isNumeric(input)) return message;
    return expectedLength === undefined
      ? `${message}; use FixedBytes.fromBigInt(value, length) for a value, or FixedBytes.zero for a length`
      : `${message}; use FixedBytes.fromBigInt(value, ${expectedLength})`;
  });
}

/** Reads any object that is not a `Uint8Array`. `mode` says whether the result may share its memory. */
function readOtherObject(
  input: object,
  name: string,
  mode: 'borrow' | 'copy',
  limit: number,
): Uint8Array {
  if (Array.isArray(input)) return readArray(input, name, limit);
  if (isBranded(input)) return toOwnedBytes(input.toBytes(), name);
  if (!ArrayBuffer.isView(input)) {
    if (isIterable(input)) return readIterable(input, name, limit);
    if (isBufferJson(input)) return readArray(input.data, `${name}.data`, limit);
    if (!isArrayBuffer(input)) throw wrongTypeError(name, EXPECTED, input);
  }
  const view = viewAsBytes(input, name);
  checkSize(view.length, name, limit);
  return mode === 'borrow' ? view : copy(view);
}

export function isBufferJson(input: { type?: unknown; data?: unknown }): input is BufferJson {
  return input.type === 'Buffer' && Array.isArray(input.data);
}

function checkElement(element: unknown, name: string, index: number): number {
  // Test the valid case first, so that the name for the error message is built only when needed.
  return typeof element === 'number' && (element & 0xff) === element
    ? element
    : checkByte(element, `${name}[${index}]`);
}

function readArray(array: readonly unknown[], name: string, limit: number): Bytes {
  const out = new Uint8Array(checkSize(array.length, name, limit));
  for (let i = 0; i < out.length; i++) out[i] = checkElement(array[i], name, i);
  return out;
}

function readIterable(elements: Iterable<unknown>, name: string, limit: number): Bytes {
  let out = new Uint8Array(ON_HEAP_LENGTH);
  let length = 0;
  for (const element of elements) {
    if (length === limit) throw tooLongError(name, 'more', limit);
    // Double the capacity. The second half is overwritten as more elements arrive.
    if (length === out.length) out = concat([out, out]);
    out[length] = checkElement(element, name, length);
    length++;
  }
  return out.slice(0, length);
}
