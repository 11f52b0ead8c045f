// Zero-skipping and length alignment, for big-endian bytes. Little-endian callers reverse first.

import { outOfRange } from '../checks.js';
import { type Operator, bitwise } from '../kernels/bitwise.js';
import { type Bytes, extend } from '../kernels/bytes.js';

/** The index of the first byte that is not zero, or `end`. */
export function skipZeros(bytes: Uint8Array, start = 0, end = bytes.length): number {
  let i = start;
  while (i < end && bytes[i] === 0) i++;
  return i;
}

export function effectiveLength(bytes: Uint8Array): number {
  return bytes.length - skipZeros(bytes);
}

export function bitLength(bytes: Uint8Array): number {
  const first = skipZeros(bytes);
  return first === bytes.length ? 0 : (bytes.length - first) * 8 + 24 - Math.clz32(bytes[first]);
}

/** A copy without leading zeros. */
export function trim(bytes: Uint8Array): Bytes {
  return bytes.slice(skipZeros(bytes));
}

/** A copy that is at least `length` long, padded at the most significant end. */
export function pad(bytes: Uint8Array, length: number, fill = 0): Bytes {
  return extend(bytes, Math.max(0, length - bytes.length), 0, fill);
}

/** The `length` least significant bytes, padded if there are fewer. `bytes` itself if they agree. */
export function lowBytes<T extends Uint8Array>(bytes: T, length: number): T | Bytes {
  if (bytes.length === length) return bytes;
  return bytes.length < length ? pad(bytes, length) : bytes.slice(bytes.length - length);
}

/** Pads to `length`, if one is given. Longer input is refused, even where it begins with zeros. */
export function widen<T extends Uint8Array>(
  bytes: T,
  length: number | undefined,
  name: string,
): T | Bytes {
  if (length === undefined) return bytes;
  if (bytes.length > length) throw outOfRange(name, `at most ${length} bytes`, bytes.length);
  return lowBytes(bytes, length);
}

/** The same number in `length` bytes. Losing a set bit is refused. */
export function resize(bytes: Uint8Array, length: number, name: string): Uint8Array {
  const needed = effectiveLength(bytes);
  if (needed > length) throw outOfRange(name, `at most ${length} significant bytes`, needed);
  return lowBytes(bytes, length);
}

/** Zeros, as wide as the wider operand. */
export function resultFor(a: Uint8Array, b: Uint8Array): Bytes {
  return new Uint8Array(Math.max(a.length, b.length));
}

/**
 * Lines an operand up with the `out` from {@link resultFor}. At most one operand is shorter, so it
 * is padded inside `out` itself, and mixed widths cost no second array.
 */
export function alignedIn(out: Bytes, operand: Uint8Array): Uint8Array {
  if (operand.length === out.length) return operand;
  out.set(operand, out.length - operand.length);
  return out;
}

export function combine(operator: Operator, a: Uint8Array, b: Uint8Array): Bytes {
  const out = resultFor(a, b);
  return bitwise(operator, out, alignedIn(out, a), alignedIn(out, b));
}
