// Creating, copying and joining byte arrays.

import { checkSize } from '../checks/limits.js';

/**
 * A `Uint8Array` backed by an ordinary `ArrayBuffer`, as `Blob` and Web Crypto require. It is defined
 * indirectly because `Uint8Array<ArrayBuffer>` does not compile before TypeScript 5.7.
 */
export type Bytes = ReturnType<Uint8Array['slice']>;

/**
 * V8 stores typed arrays of up to this many bytes inside its heap. Reading `buffer` or calling
 * `subarray` moves the array out of the heap permanently, which costs far more than looping over it.
 */
export const ON_HEAP_LENGTH = 64;

/**
 * From this many bytes, a loop over 32-bit words saves more time than creating its `DataView`s costs
 * (benchmark: `word threshold`). `BigInt64Array` is slightly faster on V8, but on Bun it is ten times
 * slower than a byte loop.
 */
export const WORD_THRESHOLD = 512;

export function dataView(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function copy(bytes: Uint8Array): Bytes {
  // Buffer#slice shares memory, so copy with the constructor instead.
  return new Uint8Array(bytes);
}

/**
 * Copies a range of at most `ON_HEAP_LENGTH` bytes to the end of a new array of `outLength` bytes.
 * This unrolled loop is cheaper than creating a view (benchmark: `copyFrom`).
 */
export function copyShort(
  bytes: Uint8Array,
  start: number,
  length: number,
  outLength = length,
): Bytes {
  const out = new Uint8Array(outLength);
  let from = start;
  let to = outLength - length;
  for (; to + 4 <= outLength; from += 4, to += 4) {
    const p = bytes[from];
    const q = bytes[from + 1];
    const r = bytes[from + 2];
    const s = bytes[from + 3];
    out[to] = p;
    out[to + 1] = q;
    out[to + 2] = r;
    out[to + 3] = s;
  }
  while (to < outLength) out[to++] = bytes[from++];
  return out;
}

export function filled(length: number, byte: number): Bytes {
  const out = new Uint8Array(length);
  return byte === 0 ? out : out.fill(byte);
}

export function reverse(bytes: Uint8Array): Bytes {
  return copy(bytes).reverse();
}

/** Returns a copy with `before` bytes of `fill` added at the start, and `after` bytes at the end. */
export function extend(bytes: Uint8Array, before: number, after: number, fill = 0): Bytes {
  const out = filled(checkSize(before + bytes.length + after, 'the result'), fill);
  out.set(bytes, before);
  return out;
}

/** Returns `length` bytes of `fill` whose first `bits` bits are replaced by the first bits of `bytes`. */
export function withPrefixBits(
  bytes: Uint8Array,
  bits: number,
  length: number,
  fill: number,
): Bytes {
  const out = filled(length, fill);
  for (let i = 0; i < length && i * 8 < bits; i++) {
    const fillMask = 0xff >> Math.min(bits - i * 8, 8);
    out[i] = (bytes[i] & ~fillMask) | (fill & fillMask);
  }
  return out;
}

export function concat(parts: readonly Uint8Array[]): Bytes {
  const out = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    out.set(part, offset);
    offset += part.length;
  }
  return out;
}
