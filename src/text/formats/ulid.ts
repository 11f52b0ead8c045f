import { outOfRangeError } from '../../checks/errors.js';
import type { Bytes } from '../../kernels/bytes.js';
import { digitValues, packDigits, unpackDigits } from '../alphabet.js';
import { stringFromAscii } from '../ascii.js';
import { malformedTextError } from '../syntax-errors.js';
import { trimAndMatch } from '../whitespace.js';

/** Crockford's base 32. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const VALUES = digitValues(ALPHABET);
const DIGITS = 26;
/** The digits hold 130 bits. */
const SPARE_BITS = 2;

export function writeUlid(bytes: Uint8Array): string {
  if (bytes.length !== 16) throw outOfRangeError('a ULID', '16 bytes', bytes.length);
  return stringFromAscii(unpackDigits(new Uint8Array(DIGITS), bytes, ALPHABET, 5, SPARE_BITS));
}

export function readUlid(text: string, name: string): Bytes {
  const digits = trimAndMatch(text, name, 'a ULID digit', /^[\da-hjkmnp-tv-z]+/i).toUpperCase();
  if (digits.length !== DIGITS)
    throw malformedTextError(name, `a ULID's ${DIGITS} digits`, 0, `${digits.length}`);
  if (digits >= '8') throw outOfRangeError(name, 'at most 128 bits', 'more');
  return packDigits(digits, 0, VALUES, 5, 16, -SPARE_BITS);
}
