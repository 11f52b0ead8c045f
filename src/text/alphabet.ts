// Decodes any alphabet in which each digit stands for a fixed number of bits, such as
// binary, base 32 and base 64.

import type { Bytes } from '../kernels/bytes.js';

/** Returns a table from character code (below 256) to digit value. Other characters map to -1. */
export function digitValues(...alphabets: string[]): Int8Array {
  const values = new Int8Array(256).fill(-1);
  for (const alphabet of alphabets) {
    for (let i = 0; i < alphabet.length; i++) values[alphabet.charCodeAt(i)] = i;
  }
  return values;
}

/** Returns the value of the digit at `index`, or -1 if that character is not a digit. */
export function digitAt(text: string, index: number, values: Int8Array): number {
  const code = text.charCodeAt(index);
  return code < 256 ? values[code] : -1;
}

/**
 * Fills `out` with the bits of the digits from index `start` on, skipping any other characters.
 * Returns `false` if the text ends before `out` is full.
 *
 * `paddingBits` zero bits are written before the first digit. If it is negative, that many bits of the
 * first digit are dropped instead.
 */
export function decodeBits(
  out: Bytes,
  text: string,
  start: number,
  values: Int8Array,
  bitsPerDigit: number,
  paddingBits: number,
): boolean {
  let pending = 0;
  let pendingBits = paddingBits;
  let written = 0;
  for (let i = start; i < text.length && written < out.length; i++) {
    const digit = digitAt(text, i, values);
    if (digit < 0) continue;
    pending = (pending << bitsPerDigit) | digit;
    pendingBits += bitsPerDigit;
    if (pendingBits >= 8) {
      pendingBits -= 8;
      out[written++] = pending >> pendingBits;
    }
  }
  return written === out.length;
}
