// The hex formats: `C0 FF` (the default), `c0 ff`, `C0FF`, `c0ff` and `0xc0ff`.
// They differ only in what they write. All of them read any hex, using the code in `../hex/`.

import { decodeHexText, encodeHex } from '../hex/digits.js';
import { readHex } from '../hex/readers.js';
import { type ByteLayout, perByteDecoder, perByteWriter, spacedPattern } from './per-byte.js';
import type { StrictFormat, StrictFormatFactory, TextFormat } from './types.js';

const SPACED: ByteLayout = { radix: 16, digitsPerByte: 2, spaced: true };

function hexFormat(write: TextFormat['write']): TextFormat {
  return {
    write,
    read(text, name, expectedLength, exactWidth) {
      const willBePadded = expectedLength !== undefined && !exactWidth;
      return readHex(text, name, willBePadded ? 'allow' : 'reject', expectedLength);
    },
  };
}

export const spacedUpperHex = hexFormat(perByteWriter({ ...SPACED, upperCase: true }));
export const spacedLowerHex = hexFormat(perByteWriter(SPACED));
export const upperHex = hexFormat(perByteWriter({ ...SPACED, spaced: false, upperCase: true }));
export const lowerHex = hexFormat(encodeHex);
export const prefixedHex = hexFormat((bytes) => `0x${encodeHex(bytes)}`);

export const strictSpacedUpperHex: StrictFormatFactory = (length) =>
  strictSpacedHex(length, '[0-9A-F]');
export const strictSpacedLowerHex: StrictFormatFactory = (length) =>
  strictSpacedHex(length, '[0-9a-f]');
export const strictUpperHex: StrictFormatFactory = (length) => strictCompactHex(length, '[0-9A-F]');
export const strictLowerHex: StrictFormatFactory = (length) => strictCompactHex(length, '[0-9a-f]');

function strictSpacedHex(length: number, writtenDigit: string): StrictFormat {
  return {
    decode: perByteDecoder(SPACED, length),
    outputPattern: spacedPattern(`${writtenDigit}{2}`, length),
    inputPattern: spacedPattern('[0-9a-fA-F]{2}', length),
    invalidCharacter: /[^ 0-9a-fA-F]/,
    isHex: true,
  };
}

function strictCompactHex(length: number, writtenDigit: string): StrictFormat {
  return {
    decode: (text) => (text.length === length * 2 ? decodeHexText(text, 0, length) : undefined),
    outputPattern: `${writtenDigit}{${length * 2}}`,
    inputPattern: `[0-9a-fA-F]{${length * 2}}`,
    invalidCharacter: /[^0-9a-fA-F]/,
    isHex: true,
  };
}

export function strictPrefixedHex(length: number): StrictFormat {
  return {
    decode: (text) =>
      text.length === 2 + length * 2 && hasHexPrefix(text)
        ? decodeHexText(text, 2, length)
        : undefined,
    outputPattern: `0[x][0-9a-f]{${length * 2}}`,
    inputPattern: `0[xX][0-9a-fA-F]{${length * 2}}`,
    invalidCharacter: /[^0-9a-fA-FxX]/,
    isHex: true,
  };
}

export function hasHexPrefix(text: string): boolean {
  return text[0] === '0' && (text[1] === 'x' || text[1] === 'X');
}
