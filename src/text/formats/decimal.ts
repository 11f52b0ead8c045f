// The formats that write the whole value as one decimal number, reading the bytes as big-endian (`I`)
// or as little-endian (`ILE`).

import { MAX_INTEGER_LENGTH, tooLongForBigIntError } from '../../checks/limits.js';
import { fromInteger, magnitude } from '../../endian/integers.js';
import { lowBytes } from '../../endian/width.js';
import { toBigInt } from '../../kernels/bigint.js';
import { reverse } from '../../kernels/bytes.js';
import { trimAndMatch } from '../whitespace.js';
import type { StrictFormat, TextFormat } from './types.js';

/** Returns the number of decimal digits in the largest number of `length` bytes. */
const maxDigits = (length: number): number => Math.ceil(length * Math.log10(256));

export const bigEndianDecimal: TextFormat = {
  write: writeDecimal,
  read: readDecimal,
  isNumber: true,
};

export const littleEndianDecimal: TextFormat = {
  write: (bytes) => writeDecimal(reverse(bytes)),
  read: (text, name, expectedLength) => reverse(readDecimal(text, name, expectedLength)),
  isNumber: true,
};

function writeDecimal(bytes: Uint8Array): string {
  return toBigInt(bytes, 'the value').toString();
}

function readDecimal(text: string, name: string, expectedLength: number | undefined): Uint8Array {
  // Validate first, because `BigInt()` would also accept an empty string, a sign or `0x`.
  const digits = trimAndMatch(text, name, 'a decimal digit', /^\d+/);
  if (digits.length > maxDigits(MAX_INTEGER_LENGTH))
    throw tooLongForBigIntError(name, `${digits.length} digits`);
  return fromInteger(BigInt(digits), expectedLength, false, name);
}

/**
 * Up to this width, `decodeShortDecimal` is much faster than `BigInt()`. It takes quadratic time, and
 * has no advantage by 32 bytes (benchmark: `text in: I`).
 */
const MAX_SHORT_LENGTH = 16;

/** Digits are processed six at a time, because 255 * 10^6 plus a carry still fits in 31 bits. */
const CHUNK_SCALE = 1_000_000;

export function strictBigEndianDecimal(length: number): StrictFormat {
  const digitLimit = Math.max(1, maxDigits(length));
  const pattern = length === 0 ? '0' : `(?:0|[1-9][0-9]{0,${digitLimit - 1}})`;
  const decodeDigits = length <= MAX_SHORT_LENGTH ? decodeShortDecimal : decodeLongDecimal;
  return {
    decode(text) {
      if (text === '0') return new Uint8Array(length);
      if (text === '' || text[0] === '0' || text.length > digitLimit || length === 0)
        return undefined;
      return decodeDigits(text, length);
    },
    outputPattern: pattern,
    inputPattern: pattern,
    invalidCharacter: /[^0-9]/,
  };
}

export function strictLittleEndianDecimal(length: number): StrictFormat {
  const bigEndian = strictBigEndianDecimal(length);
  return {
    ...bigEndian,
    decode(text) {
      const result = bigEndian.decode(text);
      return result instanceof Uint8Array ? result.reverse() : result;
    },
  };
}

/** For each chunk of digits, computes `out = out * scale + chunk`, one byte at a time. */
function decodeShortDecimal(text: string, length: number): Uint8Array | 'too large' | undefined {
  const out = new Uint8Array(length);
  for (let i = 0; i < text.length;) {
    let carry = 0;
    let scale = 1;
    for (; i < text.length && scale < CHUNK_SCALE; i++, scale *= 10) {
      const digit = text.charCodeAt(i) - 0x30;
      if (digit < 0 || digit > 9) return undefined;
      carry = carry * 10 + digit;
    }
    for (let j = length - 1; j >= 0; j--) {
      carry += out[j] * scale;
      out[j] = carry;
      carry >>= 8;
    }
    // The caller has limited the number of digits, so only the last chunk can overflow.
    if (carry !== 0) return 'too large';
  }
  return out;
}

function decodeLongDecimal(text: string, length: number): Uint8Array | 'too large' | undefined {
  if (/\D/.test(text)) return undefined;
  const bytes = magnitude(BigInt(text));
  return bytes.length > length ? 'too large' : lowBytes(bytes, length);
}
