// The formats that list the bytes in decimal (`192 255 010`) or in octal (`300 377 012`).

import { outOfRangeError } from '../../checks/errors.js';
import { unwrapOrThrow } from '../../checks/failure.js';
import { MAX_LENGTH, checkSize } from '../../checks/limits.js';
import type { Bytes } from '../../kernels/bytes.js';
import { malformedTextError, unexpectedCharacterError } from '../syntax-errors.js';
import { skipWhitespace, tryStripWrapper } from '../whitespace.js';
import { type ByteLayout, perByteDecoder, perByteWriter, spacedPattern } from './per-byte.js';
import type { StrictFormat, TextFormat } from './types.js';

const DECIMAL: ByteLayout = { radix: 10, digitsPerByte: 3, spaced: true };
const OCTAL: ByteLayout = { radix: 8, digitsPerByte: 3, spaced: true };

/** Three digits are enough for any byte. A fourth allows the leading zero of C's octal, as in `0377`. */
const MAX_DIGITS = 4;

export const decimalBytes: TextFormat = {
  write: perByteWriter(DECIMAL),
  read: (text, name) => readByteList(text, name, 10),
};

export const octalBytes: TextFormat = {
  write: perByteWriter(OCTAL),
  read: (text, name) => readByteList(text, name, 8),
};

/** Reads numbers separated by whitespace or commas, optionally inside brackets or braces. */
function readByteList(text: string, name: string, radix: 8 | 10): Bytes {
  const [, listStart, listEnd] = unwrapOrThrow(tryStripWrapper(text, name, { '[': ']', '{': '}' }));
  const out = new Uint8Array(Math.min((text.length + 1) >> 1, MAX_LENGTH));
  let length = 0;
  for (let i = listStart; i < listEnd;) {
    const itemStart = i;
    let byte = 0;
    for (; i < listEnd; i++) {
      const digit = text.charCodeAt(i) - 0x30;
      if (digit < 0 || digit >= radix) break;
      if (i - itemStart === MAX_DIGITS)
        throw malformedTextError(name, 'a space or a comma', i, 'a fifth digit');
      byte = byte * radix + digit;
    }
    if (i === itemStart)
      throw unexpectedCharacterError(
        name,
        radix === 8 ? 'an octal digit' : 'a decimal digit',
        text,
        i,
      );
    if (byte > 255)
      throw outOfRangeError(
        `${name}: the byte at index ${itemStart}`,
        `at most ${(255).toString(radix)}`,
        'more',
      );
    checkSize(length + 1, name);
    out[length++] = byte;
    i = skipWhitespace(text, i);
    if (text[i] === ',') i = skipWhitespace(text, i + 1);
  }
  return out.slice(0, length);
}

export function strictDecimalBytes(length: number): StrictFormat {
  const pattern = spacedPattern('(?:[01][0-9]{2}|2[0-4][0-9]|25[0-5])', length);
  return {
    decode: perByteDecoder(DECIMAL, length),
    outputPattern: pattern,
    inputPattern: pattern,
    invalidCharacter: /[^ 0-9]/,
  };
}

export function strictOctalBytes(length: number): StrictFormat {
  const pattern = spacedPattern('[0-3][0-7]{2}', length);
  return {
    decode: perByteDecoder(OCTAL, length),
    outputPattern: pattern,
    inputPattern: pattern,
    invalidCharacter: /[^ 0-7]/,
  };
}
