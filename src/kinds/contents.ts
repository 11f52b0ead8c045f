// Computes the `contents` property, the hex that every value of a kind with a format stores.

import { byteDigitTable } from '../text/ascii.js';
import { encodeHex } from '../text/hex/digits.js';

/** The ASCII codes of the first and the second hex digit of each byte. */
const HIGH_DIGITS = byteDigitTable(16, 2, false).filter((_, i) => i % 2 === 0);
const LOW_DIGITS = byteDigitTable(16, 2, false).filter((_, i) => i % 2 === 1);

/** Above this width, `encodeHex` is nearly as fast. */
const MAX_SHORT_LENGTH = 16;

/** A reusable argument list for `String.fromCharCode`, for each width. */
const codesByLength: (number[] | undefined)[] = [];

/**
 * Returns the same text as `encodeHex`, whose `TextDecoder` call has a high fixed cost. Using that for
 * short ids makes an operation on a kind just over 25% slower (benchmark: `on a kind: xor, 8 B`).
 */
export function contentsOf(bytes: Uint8Array): string {
  if (bytes.length > MAX_SHORT_LENGTH) return encodeHex(bytes);
  const codes = (codesByLength[bytes.length] ??= Array.from({ length: bytes.length * 2 }, () => 0));
  for (let i = 0; i < bytes.length; i++) {
    codes[i * 2] = HIGH_DIGITS[bytes[i]];
    codes[i * 2 + 1] = LOW_DIGITS[bytes[i]];
  }
  return String.fromCharCode.apply(null, codes);
}
