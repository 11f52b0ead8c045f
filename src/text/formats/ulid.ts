// The `ulid` format: 16 bytes as 26 digits of Crockford's base 32.

import { outOfRangeError } from '../../checks/errors.js';
import type { Bytes } from '../../kernels/bytes.js';
import { decodeBits, digitAt, digitValues } from '../alphabet.js';
import { stringFromAscii } from '../ascii.js';
import { malformedTextError } from '../syntax-errors.js';
import { trimAndMatch } from '../whitespace.js';
import type { StrictFormat, TextFormat } from './types.js';

const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const DIGIT_VALUES = digitValues(ALPHABET, ALPHABET.toLowerCase());
const DIGIT_COUNT = 26;
const BITS_PER_DIGIT = 5;

/** 26 digits hold 130 bits. The first two bits must be zero, so the first digit is at most 7. */
const UNUSED_BITS = 2;

export const ulid: TextFormat = { write: writeUlid, read: readUlid };

function writeUlid(bytes: Uint8Array): string {
  if (bytes.length !== 16) throw outOfRangeError('a ULID', '16 bytes', bytes.length);
  const codes = new Uint8Array(DIGIT_COUNT);
  let pending = 0;
  let pendingBits = UNUSED_BITS;
  for (let i = 0, written = 0; i < bytes.length; i++) {
    pending = (pending << 8) | bytes[i];
    for (pendingBits += 8; pendingBits >= BITS_PER_DIGIT; pendingBits -= BITS_PER_DIGIT) {
      codes[written++] = ALPHABET.charCodeAt((pending >> (pendingBits - BITS_PER_DIGIT)) & 31);
    }
  }
  return stringFromAscii(codes);
}

function readUlid(text: string, name: string): Bytes {
  const digits = trimAndMatch(text, name, 'a ULID digit', /^[\da-hjkmnp-tv-z]+/i);
  if (digits.length !== DIGIT_COUNT)
    throw malformedTextError(name, `a ULID's ${DIGIT_COUNT} digits`, 0, `${digits.length}`);
  const bytes = decodeUlid(digits);
  if (bytes === undefined) throw outOfRangeError(name, 'at most 128 bits', 'more');
  return bytes;
}

function decodeUlid(text: string): Bytes | undefined {
  if (text.length !== DIGIT_COUNT || digitAt(text, 0, DIGIT_VALUES) > 7) return undefined;
  // Every digit is needed to fill `out`, so `decodeBits` fails if any character is invalid.
  const out = new Uint8Array(16);
  return decodeBits(out, text, 0, DIGIT_VALUES, BITS_PER_DIGIT, -UNUSED_BITS) ? out : undefined;
}

export function strictUlid(): StrictFormat {
  return {
    decode: decodeUlid,
    outputPattern: '[0-7][0-9A-HJKMNP-TV-Z]{25}',
    inputPattern: '[0-7][0-9a-hjkmnp-tv-zA-HJKMNP-TV-Z]{25}',
    invalidCharacter: /[^0-9a-hjkmnp-tv-zA-HJKMNP-TV-Z]/,
  };
}
