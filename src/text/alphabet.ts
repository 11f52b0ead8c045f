// Digits of any alphabet, read by table and written.

import type { Bytes } from '../kernels/bytes.js';

/** The value of each character code below 256 in any of `alphabets`, or -1. */
export function digitValues(...alphabets: string[]): Int8Array {
  const values = new Int8Array(256).fill(-1);
  for (const alphabet of alphabets) {
    for (let i = 0; i < alphabet.length; i++) values[alphabet.charCodeAt(i)] = i;
  }
  return values;
}

/** The value of the character at `index`, or -1 if it is no digit. */
export function digitAt(text: string, index: number, values: Int8Array): number {
  const code = text.charCodeAt(index);
  return code < 256 ? values[code] : -1;
}

/**
 * Fills `length` bytes with `zeros` zero bits, and then `width` bits for each digit from `start` on.
 * Other characters are skipped. The caller has counted the digits, so there are enough. A negative
 * `zeros` drops so many bits instead.
 */
export function packDigits(
  text: string,
  start: number,
  values: Int8Array,
  width: number,
  length: number,
  zeros: number,
): Bytes {
  const out = new Uint8Array(length);
  let pending = 0;
  let bits = zeros;
  for (let i = start, at = 0; at < length; i++) {
    const digit = digitAt(text, i, values);
    if (digit < 0) continue;
    pending = (pending << width) | digit;
    bits += width;
    if (bits >= 8) {
      bits -= 8;
      out[at++] = pending >> bits;
    }
  }
  return out;
}

/** The reverse: writes the code of a digit for each `width` bits. The last is filled with zeros. */
export function unpackDigits(
  codes: Bytes,
  bytes: Uint8Array,
  alphabet: string,
  width: number,
  zeros: number,
): Bytes {
  const mask = alphabet.length - 1;
  let pending = 0;
  let bits = zeros;
  let at = 0;
  for (let i = 0; i < bytes.length; i++) {
    pending = (pending << 8) | bytes[i];
    for (bits += 8; bits >= width; bits -= width) {
      codes[at++] = alphabet.charCodeAt((pending >> (bits - width)) & mask);
    }
  }
  if (bits > 0) codes[at] = alphabet.charCodeAt((pending << (width - bits)) & mask);
  return codes;
}
