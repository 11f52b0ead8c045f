// Measuring and changing the width of a big-endian number.

import { mustBeMessage, outOfRangeError } from '../checks/errors.js';
import { Failure, unwrapOrThrow } from '../checks/failure.js';
import type { Bytes } from '../kernels/bytes.js';
import { copyAtWidth, trimmed, untrimmed } from './enumerables.js';

/** Returns the number of bytes, not counting leading zeros. */
export function effectiveLength(bytes: Uint8Array): number {
  return trimmed(bytes).length;
}

/** Returns the number of bits, not counting leading zeros. */
export function bitLength(bytes: Uint8Array): number {
  const { start, length } = trimmed(bytes);
  return length && length * 8 + 24 - Math.clz32(bytes[start]);
}

/** Returns a copy without leading zeros, but at least `minLength` bytes long. */
export function trim(bytes: Uint8Array, minLength = 0): Bytes {
  const significant = trimmed(bytes);
  return copyAtWidth(significant, Math.max(significant.length, minLength));
}

/** Returns a copy that is padded on the left with `fill` to at least `length` bytes. */
export function pad(bytes: Uint8Array, length: number, fill = 0): Bytes {
  return copyAtWidth(untrimmed(bytes), Math.max(length, bytes.length), fill);
}

/**
 * Returns the `length` least significant bytes, dropping or padding on the left as needed. Returns
 * `bytes` itself if it already has that length.
 */
export function lowBytes<T extends Uint8Array>(bytes: T, length: number): T | Bytes {
  return bytes.length === length ? bytes : copyAtWidth(untrimmed(bytes), length);
}

/** Pads on the left to `length`, if it is given. Throws for longer input, even if it starts with zeros. */
export function widen<T extends Uint8Array>(
  bytes: T,
  length: number | undefined,
  name: string,
): T | Bytes {
  return unwrapOrThrow(tryWiden(bytes, length, name));
}

export function tryWiden<T extends Uint8Array>(
  bytes: T,
  length: number | undefined,
  name: string,
): T | Bytes | Failure {
  if (length === undefined) return bytes;
  return bytes.length > length
    ? wrongWidthFailure(name, `at most ${length}`, bytes.length)
    : lowBytes(bytes, length);
}

/** Fails unless there are exactly `length` bytes. If `bytes` is already a `Failure`, returns it unchanged. */
export function tryExactWidth(
  bytes: Uint8Array | Failure,
  length: number,
  name: string,
): Uint8Array | Failure {
  return bytes instanceof Failure || bytes.length === length
    ? bytes
    : wrongWidthFailure(name, length, bytes.length);
}

function wrongWidthFailure(name: string, expected: string | number, actual: number): Failure {
  return new Failure(RangeError, () => mustBeMessage(name, `${expected} bytes`, actual));
}

/** Returns the same number in `length` bytes. Throws if it does not fit. */
export function resize(bytes: Uint8Array, length: number, name: string): Uint8Array {
  const needed = effectiveLength(bytes);
  if (needed > length) throw outOfRangeError(name, `at most ${length} significant bytes`, needed);
  return lowBytes(bytes, length);
}
