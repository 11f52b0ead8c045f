// The binary formats: `11000000 11111111` and `1100000011111111`.

import { checkSize } from '../../checks/limits.js';
import type { Bytes } from '../../kernels/bytes.js';
import { decodeBits, digitAt, digitValues } from '../alphabet.js';
import { unexpectedCharacterError } from '../syntax-errors.js';
import { isWhitespace, skipWhitespace } from '../whitespace.js';
import { type ByteLayout, perByteDecoder, perByteWriter, spacedPattern } from './per-byte.js';
import type { StrictFormat, TextFormat } from './types.js';

const BIT_VALUES = digitValues('01');
const SPACED: ByteLayout = { radix: 2, digitsPerByte: 8, spaced: true };
const COMPACT: ByteLayout = { radix: 2, digitsPerByte: 8, spaced: false };

export const spacedBinary: TextFormat = { write: perByteWriter(SPACED), read: readBinary };
export const compactBinary: TextFormat = { write: perByteWriter(COMPACT), read: readBinary };

/** Allows a `0b` prefix, and whitespace and underscores anywhere. Pads with zero bits to a whole byte. */
function readBinary(text: string, name: string): Bytes {
  let start = skipWhitespace(text, 0);
  if (text.slice(start, start + 2).toLowerCase() === '0b') start += 2;

  let bitCount = 0;
  for (let i = start; i < text.length; i++) {
    if (digitAt(text, i, BIT_VALUES) >= 0) {
      bitCount++;
    } else if (text[i] !== '_' && !isWhitespace(text, i)) {
      throw unexpectedCharacterError(name, 'a binary digit', text, i);
    }
  }
  const out = new Uint8Array(checkSize(Math.ceil(bitCount / 8), name));
  decodeBits(out, text, start, BIT_VALUES, 1, out.length * 8 - bitCount);
  return out;
}

export function strictSpacedBinary(length: number): StrictFormat {
  const pattern = spacedPattern('[01]{8}', length);
  return {
    decode: perByteDecoder(SPACED, length),
    outputPattern: pattern,
    inputPattern: pattern,
    invalidCharacter: /[^ 01]/,
  };
}

export function strictCompactBinary(length: number): StrictFormat {
  const pattern = `[01]{${length * 8}}`;
  return {
    decode: perByteDecoder(COMPACT, length),
    outputPattern: pattern,
    inputPattern: pattern,
    invalidCharacter: /[^01]/,
  };
}
