import { outOfRange } from '../../checks/arguments.js';
import { asciiText } from '../ascii.js';
import type { Bytes } from '../../kernels/bytes.js';
import { digitValues, packDigits, spellDigits } from '../alphabet.js';
import { bareText, malformed } from '../whitespace.js';

/** Crockford's base 32. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const VALUES = digitValues(ALPHABET);
const DIGITS = 26;
/** The digits hold 130 bits. */
const SPARE_BITS = 2;

export function writeUlid(bytes: Uint8Array): string {
  if (bytes.length !== 16) throw outOfRange('a ULID', '16 bytes', bytes.length);
  return asciiText(spellDigits(new Uint8Array(DIGITS), bytes, ALPHABET, 5, SPARE_BITS));
}

export function readUlid(text: string, name: string): Bytes {
  const digits = bareText(text, name, 'a ULID digit', /^[\da-hjkmnp-tv-z]+/i).toUpperCase();
  if (digits.length !== DIGITS)
    throw malformed(name, `a ULID's ${DIGITS} digits`, 0, `${digits.length}`);
  if (digits >= '8') throw outOfRange(name, 'at most 128 bits', 'more');
  return packDigits(digits, 0, VALUES, 5, 16, -SPARE_BITS);
}
