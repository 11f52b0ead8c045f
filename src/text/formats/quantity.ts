// The `quantity` format: `0x` and a number in as few hex digits as possible, as in Ethereum's JSON-RPC.

import { trim } from '../../endian/width.js';
import { decodeHexGroup, encodeHex } from '../hex/digits.js';
import { readHex, tryReadHex } from '../hex/readers.js';
import { trimAndMatch, trimWhitespace } from '../whitespace.js';
import { hasHexPrefix } from './hex.js';
import type { StrictFormat, TextFormat } from './types.js';

/** Matches as much of the start of the text as is a valid number. Leading zeros are allowed. */
const NUMBER_START = /^0x[\da-f]+/i;

export const quantity: TextFormat = {
  write: (bytes) => `0x${encodeHex(bytes).replace(/^0+/, '') || '0'}`,
  read(text, name, expectedLength) {
    trimAndMatch(text, name, '0x and hex digits', NUMBER_START);
    // Zero needs one byte, unless the caller will pad the result anyway.
    return trim(readHex(text, name, 'allowAfter0x'), expectedLength === undefined ? 1 : 0);
  },
  isNumber: true,
};

export function strictQuantity(length: number): StrictFormat {
  const digitsPattern = (letters: string): string =>
    length === 0 ? '0' : `(?:0|[1-9${letters}][0-9${letters}]{0,${length * 2 - 1}})`;
  return {
    decode: (text) => decodeQuantity(text, length),
    outputPattern: `0[x]${digitsPattern('a-f')}`,
    inputPattern: `0[xX]${digitsPattern('a-fA-F')}`,
    invalidCharacter: /[^0-9a-fA-FxX]/,
    // `0x01b4` is the same id as `0x1b4`. Hex without `0x` is read as bytes, as it is everywhere else.
    tryReadOtherText(text, name, oddDigits, expectedLength) {
      const trimmedText = trimWhitespace(text);
      if (NUMBER_START.exec(trimmedText)?.[0] !== trimmedText)
        return tryReadHex(text, name, oddDigits, expectedLength);
      // Pads or trims to the kind's width. A number that is too large stays wider.
      return trim(readHex(text, name, 'allowAfter0x'), length);
    },
  };
}

function decodeQuantity(text: string, length: number): Uint8Array | undefined {
  const digitCount = text.length - 2;
  if (digitCount < 1 || !hasHexPrefix(text)) return undefined;
  if (text[2] === '0') return digitCount === 1 ? new Uint8Array(length) : undefined;
  const byteCount = (digitCount + 1) >> 1;
  if (byteCount > length) return undefined;
  const out = new Uint8Array(length);
  return decodeHexGroup(out, length - byteCount, text, 2, text.length) ? out : undefined;
}
