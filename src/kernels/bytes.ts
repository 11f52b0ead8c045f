import { checkSize } from '../checks/limits.js';

/**
 * A `Uint8Array` over a plain `ArrayBuffer`, as `Blob` and Web Crypto ask for. Spelled this way
 * because `Uint8Array<ArrayBuffer>` is an error before TypeScript 5.7.
 */
export type Bytes = ReturnType<Uint8Array['slice']>;

/**
 * V8 keeps arrays up to this size inside its heap. Reading `buffer` or calling `subarray` moves
 * one out for good, which costs far more than any loop over it.
 */
export const ON_HEAP_LENGTH = 64;

/**
 * From this size a loop over 32-bit words repays the views it needs (bench: `word threshold`).
 * `BigInt64Array` is a little faster on V8, but on Bun ten times slower than going by bytes.
 */
export const WORD_THRESHOLD = 512;

export function dataView(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function copy(bytes: Uint8Array): Bytes {
  // Buffer#slice shares memory; the constructor copies whatever it is given.
  return new Uint8Array(bytes);
}

/** A copy of up to `ON_HEAP_LENGTH` bytes from `start` on. A view of them costs more than this loop. */
export function copyShort(bytes: Uint8Array, start: number, length: number): Bytes {
  const out = new Uint8Array(length);
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const p = bytes[start + i];
    const q = bytes[start + i + 1];
    const r = bytes[start + i + 2];
    const s = bytes[start + i + 3];
    out[i] = p;
    out[i + 1] = q;
    out[i + 2] = r;
    out[i + 3] = s;
  }
  for (; i < length; i++) out[i] = bytes[start + i];
  return out;
}

export function filled(length: number, byte: number): Bytes {
  const out = new Uint8Array(length);
  return byte === 0 ? out : out.fill(byte);
}

export function reverse(bytes: Uint8Array): Bytes {
  return copy(bytes).reverse();
}

/** `bytes` with `before` bytes of `fill` in front and `after` behind. */
export function extend(bytes: Uint8Array, before: number, after: number, fill = 0): Bytes {
  const out = filled(checkSize(before + bytes.length + after, 'the result'), fill);
  out.set(bytes, before);
  return out;
}

/** `length` bytes that begin with the first `bits` bits of `bytes`, and go on with those of `fill`. */
export function withPrefixBits(
  bytes: Uint8Array,
  bits: number,
  length: number,
  fill: number,
): Bytes {
  const out = filled(length, fill);
  for (let i = 0; i < length && i * 8 < bits; i++) {
    const rest = 0xff >> Math.min(bits - i * 8, 8);
    out[i] = (bytes[i] & ~rest) | (fill & rest);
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
