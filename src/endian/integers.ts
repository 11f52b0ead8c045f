// Converts between bytes and a `number` or `bigint`, either unsigned or in two's complement.

import { outOfRangeError, wrongTypeError } from '../checks/errors.js';
import { MAX_INTEGER_LENGTH, checkBigIntSize, tooLongForBigIntError } from '../checks/limits.js';
import { isNegative } from '../checks/types.js';
import { SMALLEST_LONG_BIGINT, bigIntToTemporaryBytes, toBigInt } from '../kernels/bigint.js';
import { not } from '../kernels/bitwise.js';
import { type Bytes, ON_HEAP_LENGTH, copyShort } from '../kernels/bytes.js';
import { skipZeros } from './enumerables.js';
import { bitLength, lowBytes, trim, widen } from './width.js';

const absolute = (value: bigint): bigint => (value < 0n ? -value : value);

/** Checks that `value` is a safe integer, or a `bigint` of at most `MAX_INTEGER_LENGTH` bytes. */
export function checkNumeric(value: unknown, name: string): number | bigint {
  if (typeof value === 'bigint') {
    const size = absolute(value);
    if (size < SMALLEST_LONG_BIGINT || size >> BigInt(MAX_INTEGER_LENGTH * 8) === 0n) return value;
    throw tooLongForBigIntError(name, 'a longer bigint');
  }
  const expected = 'a safe integer or a bigint';
  if (typeof value !== 'number') throw wrongTypeError(name, expected, value);
  if (Number.isSafeInteger(value)) return value;
  const actual = Number.isInteger(value) ? 'a number beyond 2^53 - 1' : 'a fraction';
  throw outOfRangeError(name, expected, Number.isFinite(value) ? actual : value);
}

export function checkNotNegative(value: number | bigint, name: string): number | bigint {
  if (isNegative(value)) throw outOfRangeError(name, 'zero or more', 'a negative number');
  return value;
}

/**
 * Returns the bytes of an integer's absolute value, without leading zeros but at least `minLength`
 * bytes long. Zero needs no bytes.
 */
export function magnitude(value: number | bigint, minLength = 0): Bytes {
  if (typeof value === 'bigint') {
    const { bytes, start } = bigIntToTemporaryBytes(absolute(value));
    if (bytes.length > ON_HEAP_LENGTH) return trim(bytes, minLength);
    const first = skipZeros(bytes, start, bytes.length);
    const length = bytes.length - first;
    return copyShort(bytes, first, length, Math.max(length, minLength));
  }
  let rest = Math.abs(value);
  let length = 0;
  for (let bound = 1; bound <= rest; bound *= 256) length++;
  const out = new Uint8Array(Math.max(length, minLength));
  for (let i = out.length; rest > 0; rest = Math.floor(rest / 256)) out[--i] = rest;
  return out;
}

/** Converts an integer to `length` bytes. Without `length`, uses as few bytes as possible, but at least one. */
export function fromInteger(
  value: number | bigint,
  length: number | undefined,
  signed: boolean,
  name: string,
): Uint8Array {
  if (length !== undefined) checkBigIntSize(length, 'length');
  // For a negative n, ~n is not negative. Encode ~n, and invert the bytes at the end.
  const negative = signed && isNegative(value);
  const bytes = magnitude(negative ? ~BigInt(value) : checkNotNegative(value, name), length ?? 1);
  // A signed number needs one more bit, for its sign.
  const needed =
    bytes.length + Number(signed && value != 0 && bitLength(bytes) === bytes.length * 8);
  const out = widen(lowBytes(bytes, checkBigIntSize(needed, name)), length, name);
  return negative ? not(out) : out;
}

export function toInteger(bytes: Uint8Array, signed: boolean): bigint {
  const value = toBigInt(bytes, 'the value');
  return signed ? BigInt.asIntN(bytes.length * 8, value) : value;
}

export function toNumber(bytes: Uint8Array): number {
  let value = 0;
  for (let i = 0; i < bytes.length; i++) {
    value = value * 256 + bytes[i];
    if (value > Number.MAX_SAFE_INTEGER) {
      throw outOfRangeError('the value', 'at most 2^53 - 1', 'more; use toBigInt');
    }
  }
  return value;
}
