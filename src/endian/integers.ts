// A `number` or a `bigint` at a width, unsigned or in two's complement.

import { outOfRangeError, wrongTypeError } from '../checks/errors.js';
import { MAX_INTEGER_LENGTH, checkBigIntSize, tooLongForBigIntError } from '../checks/limits.js';
import { LONG_NUMBER, bigIntToTemporaryBytes, toBigInt } from '../kernels/bigint.js';
import { not } from '../kernels/bitwise.js';
import type { Bytes } from '../kernels/bytes.js';
import { bitLength, trim, widen } from './width.js';

const absolute = (value: bigint): bigint => (value < 0n ? -value : value);

/** Checks that a value is a safe integer, or a `bigint` whose magnitude is within the limit. */
export function checkNumeric(value: unknown, name: string): number | bigint {
  if (typeof value === 'bigint') {
    const size = absolute(value);
    if (size < LONG_NUMBER || size >> BigInt(MAX_INTEGER_LENGTH * 8) === 0n) return value;
    throw tooLongForBigIntError(name, 'a longer bigint');
  }
  const expected = 'a safe integer or a bigint';
  if (typeof value !== 'number') throw wrongTypeError(name, expected, value);
  if (Number.isSafeInteger(value)) return value;
  const got = Number.isInteger(value) ? 'a number beyond 2^53 - 1' : 'a fraction';
  throw outOfRangeError(name, expected, Number.isFinite(value) ? got : value);
}

export function checkNotNegative(value: number | bigint, name: string): number | bigint {
  if (value < 0) throw outOfRangeError(name, 'zero or more', 'a negative number');
  return value;
}

/** The significant bytes of a whole number's absolute value: none for zero. */
export function magnitude(value: number | bigint): Bytes {
  if (typeof value === 'bigint') return trim(bigIntToTemporaryBytes(absolute(value)));
  let rest = Math.abs(value);
  let length = 0;
  for (let bound = 1; bound <= rest; bound *= 256) length++;
  const out = new Uint8Array(length);
  for (; length > 0; rest = Math.floor(rest / 256)) out[--length] = rest;
  return out;
}

/** Without `length`, the fewest bytes that hold the number, and at least one. */
export function fromInteger(
  value: number | bigint,
  length: number | undefined,
  signed: boolean,
  name: string,
): Uint8Array {
  if (length !== undefined) checkBigIntSize(length, 'length');
  // A negative number is the complement of ~n, which is not negative.
  const negative = signed && value < 0;
  const bytes = magnitude(negative ? ~BigInt(value) : checkNotNegative(value, name));
  const needed = signed && value != 0 ? (bitLength(bytes) >> 3) + 1 : bytes.length;
  const fewest = widen(bytes, checkBigIntSize(needed, name), name);
  const out = widen(fewest, length ?? Math.max(needed, 1), name);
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
