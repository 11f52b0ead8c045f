// Each byte as a number of its own: hex, binary, decimal or octal.

import { outOfRangeError } from '../../checks/errors.js';
import { unwrapOrThrow } from '../../checks/failure.js';
import { MAX_LENGTH, checkSize } from '../../checks/limits.js';
import type { Bytes } from '../../kernels/bytes.js';
import { byteDigitTable, stringFromAscii } from '../ascii.js';
import { malformedTextError, unexpectedCharacterError } from '../syntax-errors.js';
import { skipWhitespace, tryStripWrapper } from '../whitespace.js';

/** Three digits hold any byte; the fourth allows C's leading zero, as in 0377. */
const MOST_DIGITS = 4;

/** A writer of `width` digits a byte, with or without a space between bytes. */
export function byteWriter(
  radix: number,
  width: number,
  spaced: boolean,
  upper = false,
): (bytes: Uint8Array) => string {
  const gap = spaced ? 1 : 0;
  let table: Uint8Array | undefined;
  return (bytes) => {
    if (bytes.length === 0) return '';
    const digits = (table ??= byteDigitTable(radix, width, upper));
    const codes = new Uint8Array(bytes.length * (width + gap) - gap).fill(0x20);
    for (let i = 0, at = 0; i < bytes.length; i++, at += width + gap) {
      for (let j = 0; j < width; j++) codes[at + j] = digits[bytes[i] * width + j];
    }
    return stringFromAscii(codes);
  };
}

/** Decimal or octal bytes, split by blanks or commas, with or without brackets or braces. */
export function readByteList(text: string, name: string, radix: 8 | 10): Bytes {
  const [, first, end] = unwrapOrThrow(tryStripWrapper(text, name, { '[': ']', '{': '}' }));
  const out = new Uint8Array(Math.min((text.length + 1) >> 1, MAX_LENGTH));
  let length = 0;
  for (let i = first; i < end;) {
    const start = i;
    let byte = 0;
    for (; i < end; i++) {
      const digit = text.charCodeAt(i) - 0x30;
      if (digit < 0 || digit >= radix) break;
      if (i - start === MOST_DIGITS)
        throw malformedTextError(name, 'a space or a comma', i, 'a fifth digit');
      byte = byte * radix + digit;
    }
    if (i === start) {
      throw unexpectedCharacterError(
        name,
        radix === 8 ? 'an octal digit' : 'a decimal digit',
        text,
        i,
      );
    }
    if (byte > 255) {
      throw outOfRangeError(
        `${name}: the byte at index ${start}`,
        `at most ${(255).toString(radix)}`,
        'more',
      );
    }
    out[checkSize(++length, name) - 1] = byte;
    i = skipWhitespace(text, i);
    if (text[i] === ',') i = skipWhitespace(text, i + 1);
  }
  return out.slice(0, length);
}
