// Changes of width, and what each may lose.

import { mustBeMessage, outOfRangeError } from '../checks/errors.js';
import { Failure, unwrapOrThrow } from '../checks/failure.js';
import type { Bytes } from '../kernels/bytes.js';
import { toWidth, trimmed, untrimmed } from './enumerables.js';

export function effectiveLength(bytes: Uint8Array): number {
  return trimmed(bytes).length;
}

export function bitLength(bytes: Uint8Array): number {
  const { start, length } = trimmed(bytes);
  return length && length * 8 + 24 - Math.clz32(bytes[start]);
}

/** A copy without leading zeros, but of at least `least` bytes. */
export function trim(bytes: Uint8Array, least = 0): Bytes {
  const significant = trimmed(bytes);
  return toWidth(significant, Math.max(significant.length, least));
}

/** A copy that is at least `length` long, padded at the most significant end. */
export function pad(bytes: Uint8Array, length: number, fill = 0): Bytes {
  return toWidth(untrimmed(bytes), Math.max(length, bytes.length), fill);
}

/** The `length` least significant bytes, padded if there are fewer. `bytes` itself if they agree. */
export function lowBytes<T extends Uint8Array>(bytes: T, length: number): T | Bytes {
  return bytes.length === length ? bytes : toWidth(untrimmed(bytes), length);
}

/** Pads to `length`, if one is given. Longer input is refused, even where it begins with zeros. */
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
    ? wrongWidth(name, `at most ${length}`, bytes.length)
    : lowBytes(bytes, length);
}

/** Refuses any width but `length`. A refusal passes through. */
export function tryExactWidth(
  bytes: Uint8Array | Failure,
  length: number,
  name: string,
): Uint8Array | Failure {
  return bytes instanceof Failure || bytes.length === length
    ? bytes
    : wrongWidth(name, length, bytes.length);
}

function wrongWidth(name: string, expected: string | number, got: number): Failure {
  return new Failure(RangeError, () => mustBeMessage(name, `${expected} bytes`, got));
}

/** The same number in `length` bytes. Losing a set bit is refused. */
export function resize(bytes: Uint8Array, length: number, name: string): Uint8Array {
  const needed = effectiveLength(bytes);
  if (needed > length) throw outOfRangeError(name, `at most ${length} significant bytes`, needed);
  return lowBytes(bytes, length);
}
